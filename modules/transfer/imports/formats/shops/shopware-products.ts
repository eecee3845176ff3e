import { decimal } from "@/platform/numbers/decimal";
import { at, distinct, groupBy } from "@/platform/values/collections";
import type { FileFormat } from "../../file-format";
import type { RowReader } from "../../row-reader";
import type { FileProduct, FileTax, FileVariant } from "../../types";
import { oldSlug } from "../headings";
import { requiredPrice, unlessZero } from "./amounts";
import { allOn, draftIfBlank, noneIfBlank, soldOut } from "./availability";
import { type Limits, quantityLimits, shareLimits } from "./limits";
import { shopFormat, warnIfSet } from "./shop-format";
import { deepest, joinDescriptions, listIn, withoutAltTexts } from "./texts";
import { readGrams, WEIGHT_FIELDS, weightHeadings } from "./weight";

/** The default profile's headings, and for fields that a merchant adds to it, their names in Shopware. */
const HEADINGS = {
  id: ["id"],
  parent: ["parent_id"],
  sku: ["product_number"],
  published: ["active"],
  stock: ["stock"],
  name: ["name", "translations.DEFAULT.name"],
  description: ["description", "translations.DEFAULT.description"],
  netPrice: ["price_net", "price.DEFAULT.net"],
  grossPrice: ["price_gross", "price.DEFAULT.gross"],
  compareAtNetPrice: ["list_price_net", "price.DEFAULT.listPrice.net"],
  compareAtGrossPrice: ["list_price_gross", "price.DEFAULT.listPrice.gross"],
  cost: ["purchase_prices_net", "purchasePrices.DEFAULT.net"],
  taxRate: ["tax_rate", "tax.taxRate"],
  taxName: ["tax_name"],
  cover: ["cover_media_url"],
  coverAlt: ["cover_media_alt"],
  images: ["media"],
  brand: ["manufacturer_name"],
  categoryIds: ["categories"],
  categoryId: ["category_paths"],
  salesChannel: ["sales_channel"],
  propertyIds: ["propertyIds"],
  optionIds: ["optionIds"],
  variantRecipe: ["variants"],
  barcode: ["ean"],
  min: ["min_purchase"],
  step: ["purchase_steps"],
  max: ["max_purchase"],
  closeout: ["is_closeout"],
  seoTitle: ["meta_title", "translations.DEFAULT.metaTitle"],
  seoDescription: ["meta_description", "translations.DEFAULT.metaDescription"],
  ...weightHeadings("weight"),
  // Shopware always weighs in kilograms.
  weight: [],
  "weight kg": ["weight", "weight (kg)"],
};

type Field = keyof typeof HEADINGS;
type Row = RowReader<Field>;

export function shopwareId(id: string): string {
  return `shopware-id:${id.toLowerCase().replaceAll("-", "")}`;
}

/** The gross price is what buyers paid. Shopware's net price is worked out from it, to many places. */
export function priceFieldOf<Other>(
  row: RowReader<Other | "netPrice" | "grossPrice">,
): "netPrice" | "grossPrice" {
  const field = row.heading("grossPrice") ? "grossPrice" : "netPrice";
  if (row.text(field))
    row.warnings.push(row.problem(field, field === "grossPrice" ? "GROSS_PRICES_USED" : "NET_PRICES_USED"));
  return field;
}

export function roundedPrice(price: string | null | undefined): string | undefined {
  return price ? decimal(price).toDecimalPlaces(6).toFixed() : undefined;
}

/** A variant's blank cell means "as the parent". */
const owner = (field: Field, row: Row, parent: Row): Row => (row.text(field) ? row : parent);

/** Shopware counts its steps up from the minimum, and Caselot from zero. */
function readLimits(row: Row, parent: Row): Limits {
  const limits = quantityLimits({
    min: owner("min", row, parent).number("min"),
    step: owner("step", row, parent).number("step"),
    max: owner("max", row, parent).number("max"),
  });
  if (
    limits.step &&
    !decimal(limits.min ?? 1)
      .mod(limits.step)
      .isZero()
  )
    row.warnings.push({ ...row.problem("step", "STEPS_FROM_ZERO"), params: { value: limits.step } });
  return limits;
}

function readVariant(
  row: Row,
  parent: Row,
  quantityRule: Limits,
  options?: Record<string, string>,
): FileVariant {
  const priced = row.text("netPrice") || row.text("grossPrice") ? row : parent;
  const field = priceFieldOf(priced);
  const isCloseout = owner("closeout", row, parent).boolean("closeout");
  const compareAt = unlessZero(
    priced.number(field === "grossPrice" ? "compareAtGrossPrice" : "compareAtNetPrice"),
  );
  const variant = {
    row: row.row.number,
    imageUrl: row === parent ? undefined : row.url("cover"),
    startingStock: noneIfBlank(row),
    compareAtPrice: compareAt && roundedPrice(compareAt),
    fields: {
      options,
      sku: row.code("sku"),
      barcode: row.code("barcode"),
      price: roundedPrice(requiredPrice(priced, field)),
      cost: roundedPrice(unlessZero(owner("cost", row, parent).number("cost"))),
      stock: row.number("stock") ?? undefined,
      backorder: isCloseout === undefined ? undefined : !isCloseout,
      weightGrams: readGrams(row) ?? readGrams(parent),
      quantityRule,
    },
  };
  return row !== parent && row.boolean("published") === false ? soldOut(row, variant) : variant;
}

/** The file has only the ids of options, so buyers tell variants apart by their names, or else by their numbers. */
function optionsOf(children: Row[]): (Record<string, string> | undefined)[] {
  if (children.length < 2) return [];
  const first = at(children, 0);
  first.warnings.push(first.problem("optionIds", "OPTIONS_UNNAMED"));
  const names = distinct(children.map((row) => row.text("name")?.toLowerCase() || null));
  const field = names.length === children.length ? "name" : "sku";
  return children.map((row) => ({ Variant: row.text(field) ?? "" }));
}

function readTaxes(main: Row): FileTax[] | undefined {
  const percent = main.percent("taxRate");
  if (!percent) return undefined;
  return [
    { name: main.text("taxName") || undefined, percent, included: main.heading("grossPrice") !== undefined },
  ];
}

function readImages(main: Row): FileProduct["images"] {
  const cover = main.url("cover");
  const others = main.urls("images", listIn(main.text("images"), "|") ?? []).filter((url) => url !== cover);
  return [...(cover ? [{ url: cover, alt: main.text("coverAlt") ?? "" }] : []), ...withoutAltTexts(others)];
}

function readProduct(main: Row, children: Row[], hasChannels: boolean): FileProduct {
  for (const field of ["categoryIds", "propertyIds"] as const) {
    if (main.text(field)) main.warnings.push(main.problem(field, "IDS_LEFT_OUT"));
  }
  warnIfSet(main, "variantRecipe");
  const sold = children.length > 0 ? children : [main];
  const limits = shareLimits(sold.map((row) => readLimits(row, main)));
  const options = optionsOf(children);
  const id = main.text("id");
  const name = main.text("name") || undefined;
  const product = {
    row: main.row.number,
    externalIds: id ? [shopwareId(id)] : [],
    oldPaths: name
      ? distinct([main, ...children.slice(0, 15)].map((row) => `/${oldSlug(name)}/${row.text("sku")}`))
      : [],
    fields: {
      name,
      description: joinDescriptions(main.text("description")),
      brand: main.text("brand"),
      seoTitle: main.text("seoTitle"),
      seoDescription: main.text("seoDescription"),
      published: allOn(main.boolean("published"), !hasChannels || Boolean(main.text("salesChannel"))),
      quantityRule: limits.product,
    },
    defaults: draftIfBlank(main, "published"),
    category: deepest(listIn(main.text("categoryId"), "|")?.map((path) => listIn(path, ">")?.slice(1) ?? [])),
    taxes: readTaxes(main),
    variants: sold.map((row, index) => readVariant(row, main, at(limits.variants, index), options[index])),
    images: readImages(main),
  };
  return { ...product, errors: [main, ...children].flatMap((row) => row.errors) };
}

export const shopwareProducts: FileFormat<Field> = shopFormat<Field>({
  name: "shopware",
  source: "Shopware",
  kind: "products",
  headings: HEADINGS,
  recognises: (has) =>
    has("sku") &&
    ((has("parent") && (has("netPrice") || has("grossPrice"))) ||
      (["cover", "propertyIds", "optionIds", "cost", "step", "closeout"] as const).some(has)),
  ignores: /^(purchase_prices_gross|tax_id)$/i,
  numbers: [
    "netPrice",
    "grossPrice",
    "compareAtNetPrice",
    "compareAtGrossPrice",
    "cost",
    "taxRate",
    "stock",
    "min",
    "step",
    "max",
    ...WEIGHT_FIELDS,
  ],
  read(rows) {
    const waiting = groupBy(rows, (row) => row.text("parent") ?? "");
    const mains = waiting.get("") ?? [];
    waiting.delete("");
    const hasChannels = mains.some((row) => row.text("salesChannel"));
    const items = mains.map((main) => {
      const children = waiting.get(main.text("id") ?? "") ?? [];
      waiting.delete(main.text("id") ?? "");
      return readProduct(main, children, hasChannels);
    });
    const errors = [...waiting.values()].flat().map((row) => row.problem("parent", "ROW_WITHOUT_PRODUCT"));
    return { kind: "products", items, errors };
  },
});
