import {
  limitsFromRow,
  NO_LIMITS,
  NO_RULE,
  type OwnLimits,
  type OwnRuleText,
  ruleFromRow,
} from "@/modules/goods/quantity/input";
import type { Prisma, Row } from "@/platform/db/client";
import { decimalText } from "@/platform/numbers/decimal";
import type { PropertyValues } from "./properties/types";
import { type SeoFields, seoFieldsOf } from "./seo-values";
import { type PlainValues, plainValuesOf } from "./product-fields";

/** A variant's editable state, with numbers as their shortest text so that states can be compared. */
export interface VariantDraft {
  /** Null until it is saved. */
  id: number | null;
  sku: string | null;
  barcode: string | null;
  options: Record<string, string>;
  price: string | null;
  /** Shown struck through beside a lower price. */
  compareAtPrice: string | null;
  cost: string | null;
  stock: string | null;
  backorder: boolean;
  weightGrams: number | null;
  /** Blank follows the product. */
  content: string;
  imageId: number | null;
  quantityRule: OwnLimits;
  properties: PropertyValues;
}

export interface ProductDraft extends PlainValues, SeoFields {
  name: string;
  handle: string | null;
  externalIds: string[];
  oldPaths: string[];
  description: string;
  tags: string[];
  listPrice: string;
  cost: string;
  /** Null sells on every site. */
  siteId: number | null;
  categoryId: number | null;
  imageIds: number[];
  taxIds: number[];
  properties: PropertyValues;
  relatedIds: number[];
  quantityRule: OwnRuleText;
  variants: VariantDraft[];
}

export const BLANK_VARIANT: VariantDraft = {
  id: null,
  sku: null,
  barcode: null,
  options: {},
  price: null,
  compareAtPrice: null,
  cost: null,
  stock: null,
  backorder: false,
  weightGrams: null,
  content: "",
  imageId: null,
  quantityRule: NO_LIMITS,
  properties: {},
};

export const BLANK_PRODUCT: ProductDraft = {
  ...seoFieldsOf(null),
  name: "",
  handle: null,
  externalIds: [],
  oldPaths: [],
  description: "",
  tags: [],
  ...plainValuesOf(null),
  listPrice: "0",
  cost: "0",
  siteId: null,
  categoryId: null,
  imageIds: [],
  taxIds: [],
  properties: {},
  relatedIds: [],
  quantityRule: NO_RULE,
  variants: [BLANK_VARIANT],
};

export const WITH_PARTS = {
  variants: { orderBy: { position: "asc" } },
  images: { orderBy: { position: "asc" } },
} as const;

export type ProductRow = Prisma.ProductGetPayload<{ include: typeof WITH_PARTS }>;

export function optionsOf(names: string[], values: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name, index) => [name, values[index] ?? ""]));
}

function toVariantDraft(variant: Row.Variant, optionNames: string[]): VariantDraft {
  return {
    id: variant.id,
    sku: variant.sku,
    barcode: variant.barcode,
    options: optionsOf(optionNames, variant.optionValues),
    price: decimalText(variant.price),
    compareAtPrice: decimalText(variant.compareAtPrice),
    cost: decimalText(variant.cost),
    stock: decimalText(variant.stock),
    backorder: variant.backorder,
    weightGrams: variant.weightGrams,
    content: variant.content,
    imageId: variant.imageId,
    quantityRule: limitsFromRow(variant),
    properties: variant.properties as PropertyValues,
  };
}

export function toDraft(row: ProductRow): ProductDraft {
  const { name, handle, description, siteId, categoryId } = row;
  return {
    name,
    handle,
    description,
    tags: row.tags,
    ...plainValuesOf(row),
    ...seoFieldsOf(row),
    listPrice: decimalText(row.listPrice),
    cost: decimalText(row.cost),
    siteId,
    categoryId,
    imageIds: row.images.map((image) => image.mediaId),
    externalIds: row.externalIds,
    oldPaths: row.oldPaths,
    taxIds: row.taxIds,
    properties: row.properties as PropertyValues,
    relatedIds: row.relatedIds,
    quantityRule: ruleFromRow(row),
    variants: row.variants.map((variant) => toVariantDraft(variant, row.optionNames)),
  };
}
