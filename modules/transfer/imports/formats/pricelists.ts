import { RULE_NUMBERS } from "@/modules/goods/pricing/types";
import { at, groupBy } from "@/platform/values/collections";
import { decimal } from "@/platform/numbers/decimal";
import type { RowReader } from "../row-reader";
import type { FileFormat } from "../file-format";
import type { Contents, FilePricelist, FileRule, FileTarget } from "../types";
import { headingLookup, inEveryLanguage, nested, splitList, withContinuations } from "./headings";
import { odooCategory } from "./odoo";
import words from "./odoo-words.json";

/** The first heading is the one that exports write. */
export const PRICELIST_HEADINGS = {
  externalId: ["External ID"],
  name: ["Pricelist", "Price list", "Pricelist name"],
  code: ["Code"],
  currency: ["Currency"],
  selectable: ["Selectable"],
  countries: ["Countries"],
  appliesTo: ["Applies to"],
  categoryId: ["Category"],
  productExternalId: ["Product ID"],
  productId: ["Product"],
  sku: ["SKU"],
  variantId: ["Variant"],
  minQuantity: ["Minimum quantity", "Min quantity", "Min qty", "Floor", "From"],
  maxQuantity: ["Maximum quantity", "Max quantity", "Max qty", "Ceiling", "Up to"],
  startsAt: ["Starts", "Start date"],
  endsAt: ["Ends", "End date"],
  compute: ["Computation"],
  fixedPrice: ["Fixed price", "Price"],
  percent: ["Percent off", "Percent"],
  base: ["Based on"],
  basePricelistId: ["Base pricelist"],
  discount: ["Formula discount"],
  round: ["Rounding"],
  surcharge: ["Surcharge"],
  minMargin: ["Minimum margin"],
  maxMargin: ["Maximum margin"],
};

export type PricelistField = keyof typeof PRICELIST_HEADINGS;
type Field = PricelistField | "markup";
type Reader = RowReader<Field>;

const said = inEveryLanguage(words.pricelist);
const value = inEveryLanguage(words.values);
const ID = [...inEveryLanguage(words.product)("External ID"), "id"];
const inRule = (...children: string[]): string[] =>
  nested([...said("Pricelist Rules"), "Pricelist Items", "item_ids"], children);

const odooHeadings = (): Partial<Record<Field, string[]>> => ({
  externalId: ID,
  name: [...said("Pricelist Name"), "name"],
  code: [...said("E-commerce Promotional Code"), "code"],
  currency: [...said("Currency"), "currency_id"],
  selectable: ["selectable"],
  appliesTo: inRule(...said("Apply On"), "applied_on"),
  categoryId: inRule(...said("Product Category"), "Category", "categ_id"),
  productExternalId: inRule(...nested([...said("Product"), "product_tmpl_id"], ID)),
  productId: inRule(...said("Product"), "product_tmpl_id"),
  variantId: inRule(...said("Product Variant"), "Variant", "product_id"),
  minQuantity: inRule(...said("Min. Quantity"), "min_quantity"),
  maxQuantity: inRule("Max. Quantity", "max_quantity"),
  startsAt: inRule(...said("Start Date"), "date_start"),
  endsAt: inRule(...said("End Date"), "date_end"),
  compute: inRule(...said("Compute Price"), "compute_price"),
  fixedPrice: inRule(...said("Fixed Price"), "fixed_price"),
  percent: inRule(...said("Percentage Price"), "percent_price"),
  base: inRule(...said("Based on"), "base"),
  basePricelistId: inRule(...said("Other Pricelist"), "base_pricelist_id"),
  discount: inRule(...said("Price Discount"), "price_discount"),
  markup: inRule(...said("Markup"), "price_markup"),
  round: inRule(...said("Price Rounding"), "price_round"),
  surcharge: inRule(...said("Price Surcharge"), "Extra Fee", "price_surcharge"),
  minMargin: inRule(...said("Min. Price Margin"), "price_min_margin"),
  maxMargin: inRule(...said("Max. Price Margin"), "price_max_margin"),
});

const scopeOf = headingLookup({
  all: [...value("All Products"), "all", "Global", "3_global"],
  category: [...value("Product Category"), "category", "2_product_category"],
  product: [...value("Product"), "1_product"],
  variant: [...value("Product Variant"), "variant", "0_product_variant"],
});
const computationOf = headingLookup({
  fixed: [...value("Fixed Price"), "Fix Price", "fixed"],
  percentage: [...value("Discount"), "percentage", "Percentage (discount)"],
  formula: value("Formula"),
});
const baseOf = headingLookup({
  listPrice: [...value("Sales Price"), "Public Price", "list_price"],
  cost: [...value("Cost"), "standard_price"],
  pricelist: [...value("Other Pricelist"), "pricelist"],
});

/** Odoo writes "[reference] name", and a variant's values after it in brackets. */
function odooTarget(row: Reader): FileTarget {
  const [, sku, name = ""] =
    /^(?:\[(.+?)\] ?)?(.*)$/s.exec(row.text("variantId") || row.text("productId") || "") ?? [];
  const [, template = name, values] = (row.text("variantId") && /^(.*) \((.+)\)$/.exec(name)) || [];
  return { externalId: row.text("productExternalId"), sku, name: template, options: values?.split(", ") };
}

function ownTarget(row: Reader): FileTarget {
  return {
    externalId: row.text("productExternalId"),
    sku: row.code("sku"),
    name: row.text("productId"),
    options: row.text("variantId")?.split(" / "),
  };
}

function readRule(row: Reader, isOdoo: boolean): FileRule {
  const given = (...fields: Field[]): boolean => fields.some((field) => row.text(field));
  const category = (isOdoo ? odooCategory : (text: string) => splitList(text, ">"))(
    row.text("categoryId") ?? "",
  );
  const scope =
    row.choice("appliesTo", scopeOf) ??
    (given("variantId", "sku")
      ? "variant"
      : given("productId", "productExternalId")
        ? "product"
        : given("categoryId")
          ? "category"
          : "all");
  const appliesTo = scope === "category" && given("categoryId") && category.length === 0 ? "all" : scope;
  const compute =
    row.choice("compute", computationOf) ??
    (given("fixedPrice") ? "fixed" : given("percent") ? "percentage" : "formula");
  if (compute === "fixed" && row.text("fixedPrice") === "")
    row.errors.push(row.problem("fixedPrice", "REQUIRED"));
  if (!given("compute", "fixedPrice", "percent", "discount", "markup", "surcharge", "basePricelistId"))
    row.errors.push(row.problem("fixedPrice", "REQUIRED"));
  const numbers = Object.fromEntries(
    RULE_NUMBERS.map((field) => [
      field,
      row.text(field) === ""
        ? "0"
        : field === "percent" || field === "discount"
          ? row.percent(field)
          : row.number(field),
    ]),
  );
  const markup = row.percent("markup");
  return {
    row: row.row.number,
    fields: {
      ...numbers,
      ...(markup && markup !== "0" && { discount: decimal(markup).negated().toFixed() }),
      appliesTo,
      compute,
      base: row.choice("base", baseOf),
      startsAt: row.instant("startsAt"),
      endsAt: row.instant("endsAt"),
    },
    category: appliesTo === "category" ? category : undefined,
    product:
      appliesTo === "product" || appliesTo === "variant" ? (isOdoo ? odooTarget : ownTarget)(row) : undefined,
    basePricelist: row.text("basePricelistId") || undefined,
  };
}

const RULE_FIELDS: Field[] = [
  "appliesTo",
  "compute",
  "categoryId",
  "productId",
  "variantId",
  "sku",
  "fixedPrice",
  "percent",
  "discount",
];

function readLists(rows: Reader[], isOdoo: boolean): Contents {
  const records = withContinuations(rows, (row) => row.text("externalId") || row.text("name"));
  const items = [...groupBy(records, ([row]) => row.text("externalId") || row.text("name")).values()].map(
    (parts): FilePricelist => {
      const main = at(parts, 0)[0];
      const all = parts.flat();
      const rules = all
        .filter((row) => RULE_FIELDS.some((field) => row.text(field)))
        .map((row) => readRule(row, isOdoo));
      return {
        row: main.row.number,
        externalId: main.text("externalId") || undefined,
        fields: {
          name: main.text("name") || undefined,
          code: main.text("code"),
          currency: main.text("currency")?.replace(/^base\./, "") || undefined,
          selectable: main.boolean("selectable"),
          countries: main
            .text("countries")
            ?.split(/[\s,]+/)
            .filter(Boolean),
        },
        // Odoo lists its newest rule first, and age settles a tie between rules.
        rules: RULE_FIELDS.some((field) => main.heading(field))
          ? isOdoo
            ? rules.reverse()
            : rules
          : undefined,
        errors: all.flatMap((row) => row.errors),
      };
    },
  );
  return { kind: "pricelists", items };
}

export const pricelistTable: FileFormat<Field> = {
  name: "pricelists",
  fieldOf: headingLookup(PRICELIST_HEADINGS),
  recognises: (has) => has("name") && RULE_FIELDS.some(has),
  numbers: [...RULE_NUMBERS],
  dates: ["startsAt", "endsAt"],
  read: (rows) => readLists(rows, false),
};

export const odooPricelist: FileFormat<Field> = {
  name: "odoo-pricelist",
  fieldOf: headingLookup(odooHeadings as () => Record<Field, string[]>),
  recognises: (has) => (has("name") || has("externalId")) && RULE_FIELDS.some(has),
  numbers: [...RULE_NUMBERS, "markup"],
  dates: ["startsAt", "endsAt"],
  allowsRepeats: true,
  read: (rows) => readLists(rows, true),
};
