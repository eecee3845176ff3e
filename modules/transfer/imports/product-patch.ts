import { MAX_OLD_NAMES } from "@/modules/goods/catalog/limits";
import type { ProductDraft, VariantDraft } from "@/modules/goods/catalog/product-draft";
import type { ProductInput, VariantInput } from "@/modules/goods/catalog/product-input";
import { combinationKey, matchVariants, optionNamesOf } from "@/modules/goods/catalog/product-merge";
import { oldPathKeys } from "@/modules/website/redirects/old-product-paths";
import type { OwnRuleText } from "@/modules/goods/quantity/input";
import { at, distinct } from "@/platform/values/collections";
import { keepingLineEnds } from "./line-ends";
import { ownIdIn } from "./own-ids";
import type { FileProduct, FileVariant } from "./types";

export interface ProductPlan {
  input: ProductInput;
  /** Where each of the file's variants stands among the product's; -1 for one that stands for the product itself. */
  places: number[];
}

function newProductPlan({
  variants,
  fields,
  defaults,
  handle,
  externalIds,
  oldPaths,
}: FileProduct): ProductPlan {
  const listPrice = fields.listPrice ?? variants[0]?.fields.price ?? defaults?.listPrice;
  return {
    input: {
      ...fields,
      handle,
      externalIds,
      oldPaths: oldPaths.flatMap(oldPathKeys),
      listPrice,
      published: fields.published ?? defaults?.published ?? true,
      variants: variants.map(({ fields: variant }) => ({
        ...variant,
        price: variant.price === listPrice ? null : variant.price,
      })),
    },
    places: variants.map((_, index) => index),
  };
}

/** Variants with nothing to tell them apart are taken in order. */
function matchInOrder(stored: VariantDraft[], given: FileVariant["fields"][]): (VariantDraft | undefined)[] {
  // Two single variants are different ones if both their options and their SKUs differ.
  const isOther = (one: VariantDraft, { options, sku }: FileVariant["fields"]): boolean =>
    distinct([combinationKey(one.options), combinationKey(options)]).filter(Boolean).length === 2 &&
    !(sku && sku === one.sku);
  const matches = matchVariants(stored, given).map((match, index) =>
    match && !isOther(match, at(given, index)) ? match : undefined,
  );
  const plain = stored.filter(
    (variant) => !matches.includes(variant) && !variant.sku && !combinationKey(variant.options),
  );
  return matches.map(
    (match, index) =>
      match ?? (given[index]?.sku || combinationKey(given[index]?.options) ? undefined : plain.shift()),
  );
}

/** Skip a stock figure that is unchanged since this shop exported it, or the import would undo sales made meanwhile. */
function editedFields({ fields, exportedStock }: FileVariant): FileVariant["fields"] {
  return fields.stock === exportedStock ? { ...fields, stock: undefined } : fields;
}

/** Variants that the file does not mention stay, and new ones join at the end. */
function changePlan(product: FileProduct, stored: ProductDraft, ownPrefix: string): ProductPlan {
  const given = product.variants.map((variant) => variant.fields);
  const matches = matchInOrder(stored.variants, given);
  const hasOptions = optionNamesOf(stored).length > 0;
  const isReplaced =
    stored.variants.length === 1 && !hasOptions && given.some(({ options }) => combinationKey(options));
  const kept = stored.variants.filter((variant) => !isReplaced || matches.includes(variant));
  const variants: VariantInput[] = kept.map(({ id }) => ({ id: Number(id) }));
  const isOwnFile = product.externalIds.every((id) => ownIdIn(id, ownPrefix));
  const edits = isOwnFile ? product.variants.map(editedFields) : given;
  const places = given.map((variant, index) => {
    const place = kept.findIndex((candidate) => candidate === matches[index]);
    if (place >= 0) variants[place] = { ...variants[place], ...edits[index] };
    if (place >= 0 || (hasOptions && given.length === 1 && !combinationKey(variant.options))) return place;
    return variants.push(variant) - 1;
  });
  const isPriceOfAll = variants.length === 1 || places[0] === -1;
  return {
    input: {
      ...keepingLineEnds(product.fields, stored),
      listPrice: product.fields.listPrice ?? (isPriceOfAll ? given[0]?.price : null) ?? undefined,
      handle: product.handle,
      externalIds: distinct([
        ...stored.externalIds,
        ...product.externalIds.filter((id) => !ownIdIn(id, ownPrefix)),
      ]).slice(-MAX_OLD_NAMES),
      oldPaths: distinct([...stored.oldPaths, ...product.oldPaths.flatMap(oldPathKeys)]).slice(
        -MAX_OLD_NAMES,
      ),
      variants,
    },
    places,
  };
}

export function planProduct(
  product: FileProduct,
  stored: ProductDraft | null,
  ownPrefix: string,
): ProductPlan {
  return stored ? changePlan(product, stored, ownPrefix) : newProductPlan(product);
}

/** Lines that each name one of a product's several variants say nothing about the product as a whole. */
export function joinVariantLines(lines: FileProduct[]): FileProduct {
  const variants = lines.flatMap(({ variants: own, fields: { listPrice, cost, quantityRule } }) =>
    own.map((variant) => {
      const { countBy, ...limits } = (quantityRule ?? {}) as Partial<OwnRuleText>;
      const rule = {
        ...limits,
        ...Object.fromEntries(
          Object.entries(variant.fields.quantityRule ?? {}).filter(([, limit]) => limit !== undefined),
        ),
      };
      return {
        ...variant,
        fields: {
          ...variant.fields,
          price: variant.fields.price ?? (listPrice as string | undefined),
          cost: variant.fields.cost ?? cost,
          quantityRule: rule,
        },
      };
    }),
  );
  return {
    row: at(lines, 0).row,
    externalIds: [],
    oldPaths: [],
    fields: {},
    images: [],
    errors: [],
    variants,
  };
}
