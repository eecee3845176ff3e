import { groupBy } from "@/platform/values/collections";
import { decimal } from "@/platform/numbers/decimal";
import type { RowReader } from "../row-reader";
import { agreedTaxes } from "../product-patch";
import type { FileFormat } from "../file-format";
import type { FileProduct, FileVariant } from "../types";
import { readContentCell } from "./content-cell";
import { headingLookup } from "./headings";
import { readTags, taxedAsUsual } from "./product-cells";
import { propertyField, type PropertyField, readProperties } from "./property-columns";

/** Shopify's headings for each field: the older one first, then the current ones. */
const HEADINGS = {
  handle: ["Handle", "URL handle"],
  name: ["Title"],
  description: ["Body (HTML)", "Description"],
  brand: ["Vendor"],
  type: ["Type", "Custom Product Type"],
  taxonomy: ["Product Category"],
  tags: ["Tags"],
  published: ["Published", "Published on online store"],
  status: ["Status"],
  option1Name: ["Option1 Name"],
  option1Value: ["Option1 Value"],
  option2Name: ["Option2 Name"],
  option2Value: ["Option2 Value"],
  option3Name: ["Option3 Name"],
  option3Value: ["Option3 Value"],
  sku: ["Variant SKU", "SKU"],
  barcode: ["Variant Barcode", "Barcode"],
  price: ["Variant Price", "Price"],
  compareAtPrice: ["Variant Compare At Price", "Compare-at price"],
  taxes: ["Variant Taxable", "Charge tax"],
  cost: ["Cost per item"],
  weightGrams: ["Variant Grams", "Weight value (grams)"],
  measure: ["Unit Price Total Measure"],
  measureUnit: ["Unit Price Total Measure Unit"],
  tracker: ["Variant Inventory Tracker", "Inventory tracker"],
  stock: ["Variant Inventory Qty", "Inventory quantity", "On hand", "On hand (current)"],
  backorder: ["Variant Inventory Policy", "Continue selling when out of stock"],
  image: ["Image Src", "Product image URL"],
  imagePosition: ["Image Position"],
  imageAlt: ["Image Alt Text"],
  seoTitle: ["SEO Title"],
  seoDescription: ["SEO Description"],
  variantImage: ["Variant Image", "Variant image URL"],
};

type Field = keyof typeof HEADINGS | PropertyField;
type Reader = RowReader<Field>;

const OPTIONS = [
  ["option1Name", "option1Value"],
  ["option2Name", "option2Value"],
  ["option3Name", "option3Value"],
] as const;

const STATUSES = { active: true, unlisted: false, draft: false, archived: false };

/** The namespaces of metafields that describe goods. Apps keep their own data in others, which shoppers never saw. */
const SHOWN_NAMESPACES = ["custom", "shopify", "descriptors", "facts", "my_fields"];

const ownFieldOf = headingLookup(HEADINGS);

/** "Material (product.metafields.custom.material)", or the part in brackets alone. */
function metafieldOf(heading: string): PropertyField | undefined {
  const [label = "", path = ""] = heading.split(/\(?product\.metafields\./i);
  const [, namespace = "", key] = /^([^.]+)\.([^)]+)\)?\s*$/.exec(path) ?? [];
  return key ? propertyField(label.trim() || key, SHOWN_NAMESPACES.includes(namespace)) : undefined;
}

/** A list is written with semicolons or line breaks between short items, each perhaps with its type before it. */
function metafieldValues(text: string): string[] {
  const items = text.split(/[;\n]/).map((item) => item.trim().replace(/^shopify--[\w-]+\./, ""));
  return items.every((item) => item.length <= 60) ? items : [text];
}

/** A metafield that an option is linked to only repeats the option's values. */
function readMetafields(main: Reader): Pick<FileProduct, "attributes" | "hiddenAttributes"> {
  const { attributes, hiddenAttributes } = readProperties([main], metafieldValues);
  const options = OPTIONS.map(([field]) => main.text(field)?.toLowerCase());
  const own = Object.entries(attributes ?? {}).filter(([name]) => !options.includes(name.toLowerCase()));
  return { attributes: attributes && Object.fromEntries(own), hiddenAttributes };
}

/** A row that holds only an image is no variant. */
function isVariantRow(row: Reader): boolean {
  return (["option1Value", "sku", "price", "stock"] as const).some((field) => row.text(field));
}

function readOptions(row: Reader, main: Reader, isOnlyVariant: boolean): Record<string, string> | undefined {
  if (row.text("option1Value") === undefined) return undefined;
  const pairs = OPTIONS.flatMap(([nameField, valueField]) => {
    const name = main.text(nameField) || row.text(nameField);
    const value = row.text(valueField);
    if (name && !value && !isOnlyVariant) row.errors.push(row.problem(valueField, "REQUIRED"));
    if (value && !name) row.errors.push(row.problem(nameField, "REQUIRED"));
    return name && value ? [[name, value] as const] : [];
  });
  // Shopify gives a product with no options a single one, called "Title".
  const isPlaceholder = isOnlyVariant && pairs.length === 1 && pairs[0]?.[0].toLowerCase() === "title";
  return isPlaceholder ? {} : Object.fromEntries(pairs);
}

/** Shopify marks stock that it does not count by a blank tracker, and still writes a figure beside it. */
function readStock(
  row: Reader,
): Pick<FileVariant, "isUntracked" | "startingStock"> & { stock?: string | null } {
  if (row.text("tracker") === "") return { isUntracked: row.text("stock") !== "" };
  const stock = row.number("stock");
  return { stock, startingStock: row.text("tracker") && !stock ? "0" : undefined };
}

function readMeasure(row: Reader): string | undefined {
  const measure = row.text("measure");
  return readContentCell(row, "measure", measure && `${measure} ${row.text("measureUnit") ?? ""}`);
}

function readVariant(row: Reader, main: Reader, isOnlyVariant: boolean): FileVariant {
  if (row.text("price") === "") row.errors.push(row.problem("price", "REQUIRED"));
  const grams = row.number("weightGrams");
  const { stock, ...tracking } = readStock(row);
  return {
    row: row.row.number,
    ...tracking,
    compareAtPrice: row.number("compareAtPrice"),
    imageUrl: row.url("variantImage"),
    fields: {
      options: readOptions(row, main, isOnlyVariant),
      sku: row.code("sku"),
      barcode: row.code("barcode"),
      price: row.number("price") ?? undefined,
      cost: row.number("cost"),
      stock,
      backorder: row.boolean("backorder", { continue: true, deny: false }),
      weightGrams: grams == null ? grams : decimal(grams).round().toNumber(),
      content: readMeasure(row),
    },
  };
}

/** The merchant's own product type, or else the last step of Shopify's standard category. */
function readCategory(main: Reader): string[] | undefined {
  const name = main.text("type") || main.text("taxonomy")?.split(">").at(-1)?.trim();
  return name ? [name] : undefined;
}

function readProduct(handle: string, rows: Reader[]): FileProduct[] {
  const main = rows.find((row) => row.text("name")) ?? rows[0];
  if (!main) return [];
  const variantRows = rows.filter(isVariantRow);
  const switches = [main.boolean("published"), main.boolean("status", STATUSES)].filter(
    (on) => on !== undefined,
  );
  const images = rows
    .map((row) => ({
      url: row.url("image"),
      alt: row.text("imageAlt") ?? "",
      position: Number(row.text("imagePosition")) || 1e6,
    }))
    .sort((a, b) => a.position - b.position)
    .flatMap(({ url, alt }) => (url ? [{ url, alt }] : []));
  const variants = variantRows.map((row) => readVariant(row, main, variantRows.length === 1));
  const fields = {
    name: main.text("name") || undefined,
    // A row with no title carries variants only, and its blanks mean nothing.
    ...(main.text("name") !== "" && {
      description: main.text("description"),
      brand: main.text("brand"),
      seoTitle: main.text("seoTitle"),
      seoDescription: main.text("seoDescription"),
    }),
    published: switches.length > 0 ? switches.every(Boolean) : undefined,
  };
  const taxes = agreedTaxes(
    variantRows.map((row) => taxedAsUsual(row.boolean("taxes"))),
    main.row.number,
    main.warnings,
  );
  const errors = rows.flatMap((row) => row.errors);
  return [
    {
      row: main.row.number,
      handle,
      externalIds: [],
      oldPaths: [`/products/${handle}`],
      fields,
      ...(main.text("name") !== "" && { tags: readTags(main, "tags"), ...readMetafields(main) }),
      taxes,
      category: readCategory(main),
      variants,
      images,
      errors,
    },
  ];
}

/** As in Shopify, a product with no handle takes one from its title. */
function handleOf(row: Reader): string {
  const fromTitle = row
    .text("name")
    ?.replace(/[^\p{Letter}\p{Number}]+/gu, "-")
    .replace(/^-|-$/g, "");
  return (row.text("handle") || fromTitle || "").normalize("NFC").toLowerCase();
}

export const shopify: FileFormat<Field> = {
  name: "shopify",
  kind: "products",
  source: "Shopify",
  sharesHeadings: true,
  fieldOf: (heading) => metafieldOf(heading) ?? ownFieldOf(heading),
  recognises: (has) => has("handle"),
  numbers: ["price", "compareAtPrice", "cost", "stock", "weightGrams"],
  read(rows) {
    // A shop with several locations exports its products without their stock.
    const counted = rows.find((row) => row.text("tracker") && !row.heading("stock"));
    counted?.warnings.push(counted.problem("tracker", "STOCK_NOT_GIVEN"));
    const byHandle = groupBy(rows, handleOf);
    const errors = (byHandle.get("") ?? []).map((row) => row.problem("handle", "REQUIRED"));
    byHandle.delete("");
    return {
      kind: "products",
      items: [...byHandle].flatMap(([handle, group]) => readProduct(handle, group)),
      errors,
    };
  },
};
