import { MAX_VARIANTS } from "@/modules/goods/catalog/limits";
import { distinct, groupBy, patched } from "@/platform/values/collections";
import { decimal } from "@/platform/numbers/decimal";
import { escapeXml } from "@/platform/text/html";
import { headingKey } from "@/platform/tables/csv";
import type { RowReader } from "../row-reader";
import type { FileFormat } from "../file-format";
import type { FileProduct, FileVariant } from "../types";
import {
  externalIdOf,
  headingLookup,
  inEveryLanguage,
  nested,
  oldSlug,
  paragraphs,
  splitList,
  withContinuations,
} from "./headings";
import words from "./odoo-words.json";

const said = inEveryLanguage(words.product);
const VARIANTS = [...said("Products"), "Product", "Variants", "product_variant_ids"];
const ATTRIBUTE_LINES = [...said("Product Attributes"), "attribute_line_ids"];
const NAMES = [...said("Name"), "name"];
const named = (parents: string[]): string[] => [
  ...parents,
  ...nested(parents, [...NAMES, "display_name", "complete_name"]),
];
const TEMPLATE = [...said("Product Template"), "product_tmpl_id"];

const SKU = [...said("Internal Reference"), "Reference", "default_code"];
const BARCODE = said("Barcode");
const PRICE = [...said("Sales Price"), "Sale Price", "Public Price", "list_price", "lst_price"];
const COST = [...said("Cost"), "Cost Price", "standard_price"];
const STOCK = [...said("Quantity On Hand"), "On Hand", "qty_available"];
const values = (): string[] =>
  named([
    ...said("Variant Values", "Attribute Values"),
    "product_template_variant_value_ids",
    "product_template_attribute_value_ids",
  ]);

const headings = () => ({
  id: [...said("External ID"), "id"],
  name: NAMES,
  sku: SKU,
  barcode: BARCODE,
  price: PRICE,
  cost: COST,
  stock: STOCK,
  values: values(),
  weightGrams: said("Weight"),
  categoryId: named([...said("Product Category"), "Category", "Internal Category", "categ_id"]),
  type: [...said("Product Type"), "type", "detailed_type"],
  isTracked: ["Track Inventory", "is_storable"],
  plainDescription: [...said("Sales Description"), "Sale Description", "description_sale"],
  description: [...said("eCommerce Description"), "description_ecommerce"],
  published: [
    ...said("Is Published"),
    "Published",
    "is_published",
    "website_published",
    "Visible on current website",
  ],
  isSold: [...said("Can be Sold"), "Sales", "sale_ok"],
  isActive: said("Active"),
  url: said("Website URL"),
  min: ["min_qty", "sale_min_qty"],
  step: ["multiple_qty", "sale_multiple_qty"],
  max: ["max_qty", "sale_max_qty"],
  template: named(TEMPLATE),
  templateId: nested(TEMPLATE, [...said("External ID"), "id"]),
  attribute: named(nested(ATTRIBUTE_LINES, [...said("Attribute"), "attribute_id"])),
  attributeValues: named(nested(ATTRIBUTE_LINES, [...said("Values"), "value_ids"])),
  "variant sku": nested(VARIANTS, SKU),
  "variant barcode": nested(VARIANTS, BARCODE),
  "variant price": nested(VARIANTS, PRICE),
  "variant cost": nested(VARIANTS, COST),
  "variant stock": nested(VARIANTS, STOCK),
  "variant values": nested(VARIANTS, values()),
});

type Field = keyof ReturnType<typeof headings> | "databaseId";
type Reader = RowReader<Field>;
type Rows = [Reader, ...Reader[]];

const labelled = headingLookup(headings);
const SERVICES = new Set(inEveryLanguage(words.values)("Service").map(headingKey));

/** Splits a category's path, and drops Odoo's root category "All", which holds everything. */
export function odooCategory(text: string): string[] {
  const path = text.split(/\s+\/\s+/).filter(Boolean);
  return /^(all|alle|tous|tout|todos?|tutti|tudo|все|wszystkie|tümü)$/i.test(path[0] ?? "")
    ? path.slice(1)
    : path;
}

/** "Colour: White", several to a cell or one to a row. */
function optionsIn(rows: Reader[], field: Field): Record<string, string> {
  const values = rows.flatMap((row) => (row.text(field) ?? "").split(/,(?=[^,:]+: )/)).filter(Boolean);
  return Object.fromEntries(
    values.map((value, index) => {
      const [, name = `Option ${index + 1}`, text = value] = /^\s*(.+?): (.+)$/.exec(value) ?? [];
      return [name, text];
    }),
  );
}

function readVariant(rows: Rows, main: Reader, prefix: "" | "variant "): FileVariant {
  const [row] = rows;
  const options = optionsIn(rows, `${prefix}values`);
  const type = headingKey(main.text("type") ?? "");
  const isCounted =
    main.boolean("isTracked") ?? !(SERVICES.has(type) || type.startsWith("consum") || type === "consu");
  const stock = row.number(`${prefix}stock`);
  const kilograms = main.number("weightGrams");
  const hasOptions = Object.keys(options).length > 0;
  return {
    row: row.row.number,
    isUntracked: !isCounted && stock !== undefined,
    fields: {
      options: hasOptions ? options : undefined,
      sku: row.code(`${prefix}sku`),
      barcode: row.code(`${prefix}barcode`),
      price: row.number(`${prefix}price`) ?? undefined,
      cost: prefix || hasOptions ? row.number(`${prefix}cost`) : undefined,
      stock,
      weightGrams: kilograms == null ? kilograms : decimal(kilograms).times(1000).round().toNumber() || null,
    },
  };
}

/** Every combination of the product's attribute values, as Odoo makes them. */
function combine(rows: Rows): FileVariant[] {
  let combinations: Record<string, string>[] = [{}];
  for (const line of withContinuations(rows, (row) => row.text("attribute"))) {
    const name = line[0].text("attribute") ?? "";
    const values = distinct(
      line
        .flatMap((row) => splitList(row.text("attributeValues") ?? "", ","))
        .map((value) => value.replace(`${name}: `, "")),
    );
    if (!name || values.length === 0) continue;
    if (combinations.length * values.length > MAX_VARIANTS) {
      line[0].errors.push({
        ...line[0].problem("attributeValues", "TOO_MANY"),
        params: { max: MAX_VARIANTS },
      });
      break;
    }
    combinations = combinations.flatMap((options) => values.map((value) => ({ ...options, [name]: value })));
  }
  return combinations.map((options) => ({ row: rows[0].row.number, fields: { options } }));
}

/** A variant's values may take several rows. The next variant starts with a cell of its own, or an option again. */
function subRecords(rows: Rows): Rows[] {
  const own = ["sku", "barcode", "price", "cost", "stock"] as const;
  const hasOwn = (row: Reader): boolean => own.some((field) => row.text(`variant ${field}`));
  let seen: string[] = [];
  return withContinuations(
    rows.filter((row) => hasOwn(row) || row.text("variant values")),
    (row) => {
      const names = Object.keys(optionsIn([row], "variant values"));
      const isNext = hasOwn(row) || names.some((name) => seen.includes(name));
      seen = isNext ? names : [...seen, ...names];
      return isNext;
    },
  );
}

function readVariants(records: Rows[]): FileVariant[] {
  const [rows] = records as [Rows];
  if (rows[0].text("values")) return records.map((one) => readVariant(one, one[0], ""));
  const listed = subRecords(rows).map((one) => readVariant(one, rows[0], "variant "));
  if (listed.length > 1) return listed;
  // An only variant shares its codes and stock with its template, in whose columns they may be.
  if (listed[0])
    return [{ ...listed[0], fields: patched(readVariant(rows, rows[0], "").fields, listed[0].fields) }];
  const combinations = combine(rows);
  return combinations.length > 1 ? combinations : [readVariant(rows, rows[0], "")];
}

/** The product's addresses in the Odoo shop, which become redirects. */
function oldPathsOf(main: Reader, name: string | undefined, databaseId: string | undefined): string[] {
  return distinct([
    URL.parse(main.text("url") || "/", "http://shop")?.pathname.replace(/^\/$/, "") || null,
    name && databaseId ? `/shop/${oldSlug(name)}-${databaseId}` : null,
    name && databaseId && main.text("sku")
      ? `/shop/${oldSlug(`${main.text("sku")} ${name}`)}-${databaseId}`
      : null,
  ]);
}

/** In an export of variants, the id columns are the variant's, so only the template's id names the product. */
function readIds(
  main: Reader,
  isVariantExport: boolean,
): { externalIds: string[]; databaseId: string | undefined } {
  const externalId = main.text("templateId") || (isVariantExport ? "" : main.text("id"));
  const databaseId =
    /product_template_(\d+)_[\da-f]{8}$/.exec(externalId ?? "")?.[1] ??
    (isVariantExport ? "" : main.text("databaseId"));
  return { externalIds: externalIdOf("odoo", externalId || databaseId), databaseId };
}

/** The web shop's HTML description, or else the plain sales description. */
function readDescription(main: Reader): string | undefined {
  const plain = main.text("plainDescription");
  const html = main.text("description");
  return html || plain === undefined ? html : paragraphs(escapeXml(plain));
}

function readPublished(main: Reader): boolean | undefined {
  if (main.boolean("isActive") === false || main.boolean("isSold") === false) return false;
  return main.text("published") === "" ? false : main.boolean("published");
}

/** Odoo's modules write "no limit" as zero. */
function readQuantityLimit(main: Reader, field: "min" | "step" | "max"): string | null | undefined {
  const limit = main.number(field);
  return limit === "0" ? null : (limit ?? undefined);
}

function readProduct(records: Rows[]): FileProduct {
  const [[main]] = records as [Rows];
  const isVariantExport = Boolean(main.text("values"));
  const name = main.text("name") || main.text("template") || undefined;
  const variants = readVariants(records);
  const { externalIds, databaseId } = readIds(main, isVariantExport);
  const type = main.text("type");
  const quantityRule = {
    min: readQuantityLimit(main, "min"),
    step: readQuantityLimit(main, "step"),
    max: readQuantityLimit(main, "max"),
  };
  return {
    row: main.row.number,
    externalIds,
    liftsLimits: true,
    oldPaths: oldPathsOf(main, name, databaseId),
    fields: {
      name,
      description: readDescription(main),
      listPrice: isVariantExport ? undefined : (main.number("price") ?? undefined),
      cost: isVariantExport ? undefined : (main.number("cost") ?? undefined),
      published: readPublished(main),
      needsDelivery: type ? !SERVICES.has(headingKey(type)) : undefined,
      quantityRule,
    },
    category: main.text("categoryId") === undefined ? undefined : odooCategory(main.text("categoryId") ?? ""),
    variants,
    images: [],
    errors: records.flat().flatMap((row) => row.errors),
  };
}

export const odoo: FileFormat<Field> = {
  name: "odoo",
  kind: "products",
  source: "Odoo",
  sharesHeadings: true,
  fieldOf: (heading) =>
    heading.trim() === ".id" ? "databaseId" : heading.endsWith("/.id") ? undefined : labelled(heading),
  recognises: (has) =>
    (has("name") || has("id") || has("sku")) &&
    (["price", "sku", "stock", "published", "min", "max", "attribute"] as const).some(has),
  hallmark: "list_price",
  numbers: [
    "price",
    "cost",
    "stock",
    "weightGrams",
    "min",
    "step",
    "max",
    "variant price",
    "variant cost",
    "variant stock",
  ],
  allowsRepeats: true,
  read(rows) {
    const records = withContinuations(rows, (row) =>
      (["id", "name", "sku", "price"] as const).some((field) => row.text(field)),
    );
    // An export of variants has a record for each, and their template's name holds them together.
    const groups = groupBy(records, ([row]) =>
      row.text("values") ? row.text("templateId") || row.text("template") || row.text("name") : row,
    );
    return { kind: "products", items: [...groups.values()].map(readProduct) };
  },
};
