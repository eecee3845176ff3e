import type { RowReader } from "../../row-reader";
import { numbered } from "./shop-format";
import { weightHeadings } from "./weight";

export const WIX_SETS = 6;

/** The older layout's heading first, then the newer one's. */
const OWN = {
  handle: ["handleId", "handle"],
  fieldType: ["fieldType"],
  name: ["name"],
  description: ["description", "plainDescription"],
  images: ["productImageUrl", "media"],
  imageAlt: ["mediaAltText"],
  collections: ["collection"],
  categorySlugs: ["categorySlugs"],
  mainCategorySlug: ["primaryCategorySlug"],
  sku: ["sku"],
  barcode: ["barcode"],
  ribbon: ["ribbon"],
  brand: ["brand"],
  price: ["price"],
  surcharge: ["surcharge"],
  compareAtPrice: ["strikethroughPrice"],
  cost: ["cost"],
  published: ["visible"],
  discountMode: ["discountMode"],
  discount: ["discountValue"],
  stock: ["inventory"],
  backorder: ["preOrderEnabled"],
  content: ["totalUnits"],
  contentUnit: ["totalUnitsMeasurement"],
  modifier: ["customTextField1", "modifierName1"],
  ...numbered("option", WIX_SETS, (place) => [`productOptionName${place}`]),
  ...numbered("optionType", WIX_SETS, (place) => [`productOptionType${place}`]),
  ...numbered("choices", WIX_SETS, (place) => [
    `productOptionDescription${place}`,
    `productOptionChoices${place}`,
  ]),
  ...numbered("infoTitle", WIX_SETS, (place) => [`additionalInfoTitle${place}`]),
  ...numbered("info", WIX_SETS, (place) => [`additionalInfoDescription${place}`]),
  ...weightHeadings("weight"),
};

export type WixField =
  keyof typeof OWN | `${"option" | "optionType" | "choices" | "infoTitle" | "info"} ${number}`;
export type WixRow = RowReader<WixField>;

export const WIX_HEADINGS: Record<WixField, string[]> = OWN;
