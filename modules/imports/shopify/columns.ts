import { refuse } from "@/platform/refusal";
import { headingKey } from "@/platform/tables/csv";

/** Shopify's headings for each field: the older one first, then the current ones. */
const HEADINGS = {
  handle: ["Handle", "URL handle"],
  name: ["Title"],
  description: ["Body (HTML)", "Description"],
  brand: ["Vendor"],
  type: ["Type", "Custom Product Type"],
  taxonomy: ["Product Category"],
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
  cost: ["Cost per item"],
  weightGrams: ["Variant Grams", "Weight value (grams)"],
  tracker: ["Variant Inventory Tracker", "Inventory tracker"],
  stock: ["Variant Inventory Qty", "Inventory quantity"],
  backorder: ["Variant Inventory Policy", "Continue selling when out of stock"],
  image: ["Image Src", "Product image URL"],
  imagePosition: ["Image Position"],
  imageAlt: ["Image Alt Text"],
  variantImage: ["Variant Image", "Variant image URL"],
};

export type Field = keyof typeof HEADINGS;

const FIELD_BY_KEY = new Map(
  Object.entries(HEADINGS).flatMap(([field, headings]) =>
    headings.map((heading) => [headingKey(heading), field as Field] as const),
  ),
);

export function isShopifyHeadings(keys: string[]): boolean {
  const fields = new Set(keys.map((key) => FIELD_BY_KEY.get(key)));
  fields.delete(undefined);
  return fields.has("handle") && fields.size > 1;
}

/** Where each field stands in this file. */
export function locateColumns(headings: string[]): Map<Field, number> {
  const columns = new Map<Field, number>();
  headings.forEach((heading, index) => {
    const field = FIELD_BY_KEY.get(headingKey(heading));
    if (field && columns.has(field)) refuse("DUPLICATE_COLUMN", undefined, { column: heading });
    if (field) columns.set(field, index);
  });
  return columns;
}
