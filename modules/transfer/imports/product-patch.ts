import { MAX_OLD_NAMES, MAX_TAG_LENGTH, MAX_TAGS } from "@/modules/goods/catalog/limits";
import type { ProductDraft, VariantDraft } from "@/modules/goods/catalog/product-draft";
import type { ProductInput, VariantInput } from "@/modules/goods/catalog/product-input";
import { combinationKey, matchVariants, optionNamesOf } from "@/modules/goods/catalog/product-merge";
import { oldPathKeys } from "@/modules/website/redirects/old-product-paths";
import type { OwnRuleText } from "@/modules/goods/quantity/input";
import { at, distinct, distinctWords, groupBy } from "@/platform/values/collections";
import { keepingLineEnds } from "./line-ends";
import { ownIdIn } from "./own-ids";
import { withPriceImpacts } from "./price-impacts";
import { withNamePlaced, withRowFieldsPlaced } from "./row-fields";
import type { FileProblem, FileProduct, FileVariant } from "./types";

export interface ProductPlan {
  input: ProductInput;
  /** Where each of the file's variants stands among the product's; -1 for one that stands for the product itself. */
  places: number[];
}

function variantFields({ fields, compareAtPrice }: FileVariant): FileVariant["fields"] {
  // Some shops write zero for none.
  return { ...fields, compareAtPrice: Number(compareAtPrice) === 0 ? null : compareAtPrice };
}

function newVariantFields(variant: FileVariant): FileVariant["fields"] {
  const { fields, isUntracked, startingStock } = variant;
  return { ...variantFields(variant), stock: isUntracked ? null : (fields.stock ?? startingStock) };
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
      variants: variants.map(newVariantFields).map((variant) => ({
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
  const isOther = (one: VariantDraft, { id, options, sku }: FileVariant["fields"]): boolean =>
    id === undefined &&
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
function editedFields(variant: FileVariant): FileVariant["fields"] {
  const fields = variantFields(variant);
  return fields.stock === variant.exportedStock ? { ...fields, stock: undefined } : fields;
}

/** Variants that the file does not mention stay, and new ones join at the end. */
function changePlan(product: FileProduct, stored: ProductDraft, ownPrefix: string): ProductPlan {
  const given = product.variants.map(variantFields);
  const hasOptions = optionNamesOf(stored).length > 0;
  const matches = hasOptions && product.hasVariantsElsewhere ? [] : matchInOrder(stored.variants, given);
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
    return variants.push(newVariantFields(at(product.variants, index))) - 1;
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

export function planProduct(given: FileProduct, stored: ProductDraft | null, ownPrefix: string): ProductPlan {
  const product = withNamePlaced(withRowFieldsPlaced(withPriceImpacts(given, stored), stored), stored);
  return stored ? changePlan(product, stored, ownPrefix) : newProductPlan(product);
}

/** The tags that fit the catalogue's limits, with a warning if some do not. */
export function fittingTags({ row, tags }: FileProduct): { tags?: string[]; warnings: FileProblem[] } {
  if (!tags) return { warnings: [] };
  const given = distinctWords(tags.map((tag) => tag.replace(/\p{Control}+/gu, " ").trim()).filter(Boolean));
  const fitting = given.filter((tag) => tag.length <= MAX_TAG_LENGTH).slice(0, MAX_TAGS);
  const params = { count: given.length - fitting.length, max: MAX_TAGS, length: MAX_TAG_LENGTH };
  return {
    tags: fitting,
    warnings: params.count > 0 ? [{ code: "TAGS_SKIPPED", row, field: "tags", params }] : [],
  };
}

/** Taxes belong to the whole product, so its variants must agree on them. */
export function agreedTaxes(
  stated: FileProduct["taxes"][],
  row: number,
  warnings: FileProblem[],
): FileProduct["taxes"] {
  const given = distinct(stated);
  if (distinct(given.map((taxes) => JSON.stringify(taxes))).length <= 1) return given[0];
  warnings.push({ code: "TAXES_DIFFER", row, field: "taxes" });
  return undefined;
}

function joinAttributes(lines: FileProduct[]): FileProduct["attributes"] {
  const pairs = lines.flatMap(({ attributes = {} }) => Object.entries(attributes));
  const joined = [...groupBy(pairs, ([name]) => name)].map(
    ([name, all]) => [name, distinctWords(all.flatMap(([, values]) => values))] as const,
  );
  return Object.fromEntries(joined.filter(([, values]) => values.length > 0));
}

/**
 * Lines that each name one of a product's several variants say nothing about the product as a whole, apart from what
 * only a product can have: tags, attributes and taxes.
 */
export function joinVariantLines(lines: FileProduct[], warnings: FileProblem[]): FileProduct {
  const { row } = at(lines, 0);
  const tags = lines.flatMap((line) => line.tags ?? []);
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
        rowFields: undefined,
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
    row,
    tags: tags.length > 0 ? tags : undefined,
    attributes: joinAttributes(lines),
    hiddenAttributes: distinct(lines.flatMap((line) => line.hiddenAttributes ?? [])),
    taxes: agreedTaxes(
      lines.map((line) => line.taxes),
      row,
      warnings,
    ),
    externalIds: [],
    oldPaths: [],
    fields: {},
    images: [],
    errors: [],
    variants,
  };
}
