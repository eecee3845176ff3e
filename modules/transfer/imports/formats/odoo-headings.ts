import { headingLookup, inEveryLanguage, nested } from "./headings";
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
const VARIANT_VALUES = [
  ...said("Variant Values", "Attribute Values"),
  "product_template_variant_value_ids",
  "product_template_attribute_value_ids",
];
const values = (): string[] => named(VARIANT_VALUES);
const EXTRA = [
  "Variant Price Extra",
  "Value Price Extra",
  "Attribute Price Extra",
  "Extra Price",
  "price_extra",
];
const TAGS = ["Tags", "Product Tags", "Product Template Tags", "product_tag_ids"];
const TAXES = ["Customer Taxes", "Sales Taxes", "taxes_id"];
const lineValues = (): string[] => nested(ATTRIBUTE_LINES, [...said("Values"), "value_ids"]);
const pricedValues = (): string[] =>
  nested(ATTRIBUTE_LINES, ["Product Attribute Values", "product_template_value_ids"]);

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
  attributeValues: named(lineValues()),
  pricedValue: [
    ...named(pricedValues()),
    ...nested(pricedValues(), ["Value", "Attribute Value", "product_attribute_value_id"]),
  ],
  valueExtraPrice: nested(pricedValues(), EXTRA),
  defaultExtraPrice: nested(lineValues(), [...EXTRA, "Default Extra Price", "default_extra_price"]),
  extraPrice: [...EXTRA, ...nested(VARIANT_VALUES, EXTRA)],
  compareAtPrice: ["Compare to Price", "compare_list_price"],
  tags: named(TAGS),
  taxes: [...named(TAXES), ...nested(TAXES, ["Tax Name"])],
  taxAmount: nested(TAXES, ["Amount"]),
  isTaxIncluded: nested(TAXES, ["Included in Price", "price_include"]),
  "variant extraPrice": nested(VARIANTS, EXTRA),
  "variant sku": nested(VARIANTS, SKU),
  "variant barcode": nested(VARIANTS, BARCODE),
  "variant price": nested(VARIANTS, PRICE),
  "variant cost": nested(VARIANTS, COST),
  "variant stock": nested(VARIANTS, STOCK),
  "variant values": nested(VARIANTS, values()),
});

export type Field = keyof ReturnType<typeof headings> | "databaseId";

export const labelled: (heading: string) => Field | undefined = headingLookup(headings);
