import type { RowReader } from "../../row-reader";
import { numbered } from "./shop-format";
import { weightHeadings } from "./weight";

export const MAX_IMAGE_COLUMNS = 50;

/** The modern export's heading first, then those of the older Bulk Edit and Default templates. */
const OWN = {
  item: ["Item"],
  itemType: ["Item Type"],
  id: ["ID", "Product ID"],
  name: ["Name", "Product Name"],
  type: ["Type", "Product Type"],
  sku: ["SKU", "Code", "Product SKU"],
  bulkEditSku: ["Product Code/SKU"],
  options: ["Options"],
  optionSet: ["Option Set"],
  tracking: ["Inventory Tracking", "Track Inventory"],
  inventoried: ["Product Inventoried"],
  stock: ["Current Stock", "Current Stock Level", "Stock Level"],
  price: ["Price"],
  calculatedPrice: ["Calculated Price"],
  cost: ["Cost Price"],
  compareAtPrice: ["Retail Price"],
  salePrice: ["Sale Price"],
  brand: ["Brand Name", "Brand"],
  brandId: ["Brand ID"],
  categoryIds: ["Categories"],
  categoryId: ["Category", "Category String"],
  categoryDetails: ["Category Details"],
  description: ["Description", "Product Description"],
  customFields: ["Custom Fields", "Product Custom Fields"],
  seoTitle: ["Page Title"],
  seoDescription: ["Meta Description"],
  tags: ["Search Keywords"],
  oldUrl: ["Product URL"],
  barcode: ["UPC/EAN", "Product UPC/EAN"],
  gtin: ["Global Trade Number", "Global Trade Item Number", "GPS Global Trade Item Number"],
  deliveryCharge: ["Fixed Shipping Cost", "Fixed Shipping Price"],
  published: ["Is Visible", "Product Visible?"],
  orderable: ["Allow Purchases?"],
  featured: ["Is Featured"],
  taxClass: ["Tax Class", "Product Tax Class"],
  min: ["Minimum Purchase Quantity"],
  max: ["Maximum Purchase Quantity"],
  stopsRules: ["Stop Processing Rules"],
  variantImage: ["Variant Image URL"],
  exportedImage: ["Internal Image URL (Export)"],
  importedImage: ["Image URL (Import)"],
  imageAlt: ["Image Description"],
  isThumbnail: ["Image is Thumbnail"],
  imagePosition: ["Image Sort Order"],
  images: ["Product Images"],
  ...numbered("imageUrl", MAX_IMAGE_COLUMNS, (place) => [`Product Image URL - ${place}`]),
  ...numbered("imageFile", MAX_IMAGE_COLUMNS, (place) => [`Product Image File - ${place}`]),
  ...numbered("imageAlt", MAX_IMAGE_COLUMNS, (place) => [`Product Image Description - ${place}`]),
  ...weightHeadings("Weight", "Product Weight"),
};

export type BigCommerceField = keyof typeof OWN | `${"imageUrl" | "imageFile" | "imageAlt"} ${number}`;
export type BigCommerceRow = RowReader<BigCommerceField>;

export const BIGCOMMERCE_HEADINGS: Record<BigCommerceField, string[]> = OWN;

/** "product", "variant", "image" or "video"; in the older export "product", "sku" or "rule". */
export function itemOf(row: BigCommerceRow): string {
  return (row.text("item") ?? row.text("itemType") ?? "").toLowerCase();
}

export function skuOf(row: BigCommerceRow): string | undefined {
  return row.code("sku") ?? row.code("bulkEditSku");
}
