import {
  limitsFromRow,
  NO_LIMITS,
  NO_RULE,
  type OwnLimits,
  type OwnRuleText,
  ruleFromRow,
} from "@/modules/goods/quantity/input";
import type { Prisma } from "@/platform/db/client";
import { decimalText } from "@/platform/numbers/decimal";
import type { PropertyValues } from "./properties/types";
import { type SeoFields, seoFieldsOf } from "./seo-values";
import type { Unit } from "./units";

/** A variant's editable state, with numbers as their shortest text so that states can be compared. */
export interface VariantDraft {
  /** Null until it is saved. */
  id: number | null;
  sku: string | null;
  barcode: string | null;
  options: Record<string, string>;
  price: string | null;
  cost: string | null;
  stock: string | null;
  backorder: boolean;
  weightGrams: number | null;
  imageId: number | null;
  quantityRule: OwnLimits;
  properties: PropertyValues;
}

export interface ProductDraft extends SeoFields {
  name: string;
  handle: string | null;
  externalIds: string[];
  oldPaths: string[];
  description: string;
  brand: string;
  unit: Unit;
  published: boolean;
  featured: boolean;
  listPrice: string;
  cost: string;
  /** Null sells on every site. */
  siteId: number | null;
  categoryId: number | null;
  imageIds: number[];
  taxIds: number[];
  needsDelivery: boolean;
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
  cost: null,
  stock: null,
  backorder: false,
  weightGrams: null,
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
  brand: "",
  unit: "piece",
  published: false,
  featured: false,
  listPrice: "0",
  cost: "0",
  siteId: null,
  categoryId: null,
  imageIds: [],
  taxIds: [],
  needsDelivery: true,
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

export function toDraft(row: ProductRow): ProductDraft {
  const { name, handle, description, brand, published, featured, siteId, categoryId } = row;
  return {
    name,
    handle,
    description,
    brand,
    ...seoFieldsOf(row),
    unit: row.unit as Unit,
    published,
    featured,
    listPrice: decimalText(row.listPrice),
    cost: decimalText(row.cost),
    siteId,
    categoryId,
    imageIds: row.images.map((image) => image.mediaId),
    externalIds: row.externalIds,
    oldPaths: row.oldPaths,
    taxIds: row.taxIds,
    needsDelivery: row.needsDelivery,
    properties: row.properties as PropertyValues,
    relatedIds: row.relatedIds,
    quantityRule: ruleFromRow(row),
    variants: row.variants.map((variant) => ({
      id: variant.id,
      sku: variant.sku,
      barcode: variant.barcode,
      options: optionsOf(row.optionNames, variant.optionValues),
      price: decimalText(variant.price),
      cost: decimalText(variant.cost),
      stock: decimalText(variant.stock),
      backorder: variant.backorder,
      weightGrams: variant.weightGrams,
      imageId: variant.imageId,
      quantityRule: limitsFromRow(variant),
      properties: variant.properties as PropertyValues,
    })),
  };
}
