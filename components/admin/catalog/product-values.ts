import type { ProductRecord } from "@/modules/goods/catalog/product-record";
import type { PropertyValues } from "@/modules/goods/catalog/properties/types";
import { type SeoFields, seoFieldsOf } from "@/modules/goods/catalog/seo-values";
import type { Picture } from "@/modules/base/media/picture";
import type { OwnLimits } from "@/modules/goods/quantity/input";
import { isStockChange } from "@/modules/goods/stock/figures";
import { type PlainValues, plainValuesOf } from "@/modules/goods/catalog/product-fields";
import { changesBetween } from "../form/paths";

export interface VariantValues {
  id?: number;
  options: Record<string, string>;
  sku: string | null;
  barcode: string | null;
  /** Null inherits the product's value, as does a null cost. */
  price: string | null;
  compareAtPrice: string | null;
  cost: string | null;
  stock: string | null;
  backorder: boolean;
  weightGrams: string | null;
  content: string;
  image: Picture | null;
  quantityRule: OwnLimits;
  properties: PropertyValues;
}

type SameAsRecord =
  | "name"
  | "description"
  | "tags"
  | "listPrice"
  | "cost"
  | "categoryId"
  | "siteId"
  | "taxIds"
  | "properties"
  | "relatedIds"
  | "quantityRule";

export interface ProductValues extends Pick<ProductRecord, SameAsRecord>, PlainValues, SeoFields {
  images: Picture[];
  variants: VariantValues[];
}

const NO_LIMITS = { min: null, step: null, max: null };

export const BLANK_VARIANT: VariantValues = {
  options: {},
  sku: null,
  barcode: null,
  price: null,
  compareAtPrice: null,
  cost: null,
  stock: null,
  backorder: false,
  weightGrams: null,
  content: "",
  image: null,
  quantityRule: NO_LIMITS,
  properties: {},
};

/** A new variant sells on its sibling's terms, but has its own codes and none of its stock. */
export function variantBeside({
  price,
  compareAtPrice,
  cost,
  quantityRule,
  weightGrams,
  stock,
}: VariantValues): VariantValues {
  return {
    ...BLANK_VARIANT,
    price,
    compareAtPrice,
    cost,
    quantityRule,
    weightGrams,
    stock: stock === null ? null : "0",
  };
}

export function variantLabel({ options }: Pick<VariantValues, "options">): string {
  return Object.values(options).join(" / ");
}

export function productValues(record: ProductRecord | null, pictures: Picture[]): ProductValues {
  const pictureOf = (id: number | null): Picture | null =>
    pictures.find((picture) => picture.id === id) ?? null;
  return {
    name: record?.name ?? "",
    description: record?.description ?? "",
    tags: record?.tags ?? [],
    ...seoFieldsOf(record),
    ...plainValuesOf(record),
    // The form publishes a new product by default, unlike the API.
    published: record?.published ?? true,
    listPrice: record?.listPrice ?? "",
    cost: record?.cost ?? "",
    siteId: record?.siteId ?? null,
    taxIds: record?.taxIds ?? [],
    properties: record?.properties ?? {},
    relatedIds: record?.relatedIds ?? [],
    categoryId: record?.categoryId ?? null,
    quantityRule: record?.quantityRule ?? { ...NO_LIMITS, countBy: null },
    images: record?.imageIds.flatMap((id) => pictureOf(id) ?? []) ?? [],
    variants: record?.variants.map(({ inheritsPrice, imageId, onHand, committed, ...variant }) => ({
      ...variant,
      price: inheritsPrice ? null : variant.price,
      weightGrams: variant.weightGrams?.toString() ?? null,
      image: pictureOf(imageId),
    })) ?? [BLANK_VARIANT],
  };
}

/** Sends only a variant's changed fields. Sending an untouched stock figure would undo the sales made meanwhile. */
function variantInput(variant: VariantValues, stored: VariantValues | undefined): object {
  const { image, weightGrams, stock, ...fields } = stored ? changesBetween(stored, variant) : variant;
  return {
    ...fields,
    [isStockChange(stock) ? "stockChange" : "stock"]: stock,
    id: variant.id,
    imageId: image && image.id,
    weightGrams: weightGrams && /^\d+$/.test(weightGrams) ? Number(weightGrams) : weightGrams,
  };
}

export function productInput(
  { images, variants, cost, ...fields }: Partial<ProductValues>,
  before: ProductValues,
): object {
  const stored = new Map(before.variants.map((variant) => [variant.id, variant]));
  return {
    ...fields,
    cost: cost === "" ? "0" : cost,
    imageIds: images?.map(({ id }) => id),
    variants: variants?.map((variant) =>
      variantInput(variant, variant.id ? stored.get(variant.id) : undefined),
    ),
  };
}
