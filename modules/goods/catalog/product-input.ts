import { z } from "zod";
import { limitsInput, ruleInput } from "@/modules/goods/quantity/input";
import { STOCK_LIMITS, stockChange } from "@/modules/goods/stock/input";
import { taxIds } from "@/modules/base/tax/taxes";
import { distinct } from "@/platform/values/collections";
import { sanitizeHtml } from "@/platform/text/html";
import { decimalField, id, price, readOnly, requiredText, text, textOrNull } from "@/platform/input/fields";
import { contentInput } from "./content-input";
import { MAX_IMAGES, MAX_OLD_NAMES, MAX_RELATED, MAX_VARIANTS } from "./limits";
import { propertyInput } from "./properties/assign";
import { seoFields } from "./seo-fields";
import { PLAIN_SCHEMAS } from "./product-fields";
import { tagsInput } from "./tags";

export const variantPatch = z
  .strictObject({
    ...readOnly("inheritsPrice", "onHand", "committed"),
    id,
    sku: textOrNull(255),
    barcode: textOrNull(100),
    options: z.record(requiredText(100), requiredText(255)),
    price: price.nullable(),
    compareAtPrice: price.nullable(),
    cost: price.nullable(),
    stock: decimalField({ ...STOCK_LIMITS, keepsPlus: true }).nullable(),
    stockChange,
    backorder: z.boolean(),
    weightGrams: z.number().int().min(0).max(1_000_000_000).nullable(),
    content: contentInput,
    imageId: id.nullable(),
    quantityRule: limitsInput,
    properties: propertyInput,
  })
  .partial();

export const productPatch = z
  .strictObject({
    ...readOnly("id", "url", "createdAt", "updatedAt"),
    version: z.number(),
    name: requiredText(255),
    handle: textOrNull(255),
    externalIds: z.array(requiredText(300)).max(MAX_OLD_NAMES),
    oldPaths: z.array(requiredText(600)).max(MAX_OLD_NAMES),
    description: text(200_000).transform(sanitizeHtml),
    ...seoFields,
    ...PLAIN_SCHEMAS,
    tags: tagsInput,
    listPrice: price,
    cost: price,
    siteId: id.nullable(),
    categoryId: id.nullable(),
    imageIds: z.array(id).max(MAX_IMAGES),
    taxIds,
    properties: propertyInput,
    relatedIds: z
      .array(id)
      .max(MAX_RELATED)
      .transform((ids) => distinct(ids)),
    quantityRule: ruleInput,
    variants: z.array(variantPatch).max(MAX_VARIANTS),
  })
  .partial();

export const newProduct = productPatch.required({ name: true, listPrice: true });

/** The patch for updating a single variant. */
export const singleVariantPatch = variantPatch.extend(readOnly("id", "productId"));

export type ProductPatch = z.output<typeof productPatch>;
export type VariantPatch = z.output<typeof variantPatch>;
export type ProductInput = z.input<typeof productPatch>;
export type VariantInput = z.input<typeof variantPatch>;
