import { distinct, groupBy, patched } from "@/platform/values/collections";
import { refuse } from "@/platform/errors/refusal";
import { BLANK_VARIANT, type ProductDraft, type VariantDraft } from "./product-draft";
import { MAX_OPTIONS } from "./limits";
import type { ProductPatch, VariantPatch } from "./product-input";
import { stockAfterPatch } from "./stock-patch";

type Identity = Partial<Pick<VariantDraft, "id" | "sku" | "options">>;

/** A key that is equal for two sets of options that a shopper could not tell apart. Empty with no options. */
export function combinationKey(options: Record<string, string> = {}): string {
  const pairs = Object.entries(options).map((pair) => JSON.stringify(pair).toLowerCase());
  return pairs.sort().join();
}

/**
 * Matches each given variant to a stored one: by id, else by options, else by SKU, else because it is the only
 * variant.
 */
export function matchVariants<Stored extends Identity>(
  stored: Stored[],
  given: Identity[],
): (Stored | undefined)[] {
  const matches = given.map((): Stored | undefined => undefined);
  const free = new Set(stored);
  const keys: ((variant: Identity) => unknown)[] = [
    (variant: Identity) => variant.id,
    (variant: Identity) => combinationKey(variant.options),
    (variant: Identity) => variant.sku,
    () => stored.length === 1 && given.length === 1,
  ];
  keys.forEach((keyOf, pass) => {
    const candidates = groupBy(free, keyOf);
    given.forEach((variant, index) => {
      if (matches[index] || !keyOf(variant)) return;
      const match = candidates.get(keyOf(variant))?.shift();
      if (!match && pass === 0) refuse("UNKNOWN_REFERENCE", `variants.${index}.id`);
      matches[index] = match;
      if (match) free.delete(match);
    });
  });
  return matches;
}

function mergeVariants(
  stored: VariantDraft[],
  given: VariantPatch[],
  listPrices: Record<"before" | "after", string>,
): VariantDraft[] {
  const matches = matchVariants(stored, given);
  return given.map((patch, index) => {
    const base = matches[index] ?? BLANK_VARIANT;
    const merged = patched(base, {
      ...patch,
      stock: stockAfterPatch(base.stock, patch, `variants.${index}.stock`),
      quantityRule: patched(base.quantityRule, patch.quantityRule ?? {}),
    });
    // API responses show the inherited price. Sending that price back must not make it the variant's own.
    const isEcho =
      merged.price === listPrices.after ||
      (patch.inheritsPrice === true && merged.price === listPrices.before);
    const stillInherits = base.id !== null && base.price === null && isEcho;
    return stillInherits ? { ...merged, price: null } : merged;
  });
}

export function optionNamesOf(draft: Pick<ProductDraft, "variants">): string[] {
  return Object.keys(draft.variants[0]?.options ?? {});
}

function checkOptions(draft: ProductDraft): void {
  const names = optionNamesOf(draft);
  if (names.length > MAX_OPTIONS) refuse("TOO_MANY", "variants.0.options", { max: MAX_OPTIONS });
  const seen = new Set<string>();
  draft.variants.forEach(({ options }, index) => {
    const field = `variants.${index}.options`;
    const hasSameNames =
      Object.keys(options).length === names.length && names.every((name) => Object.hasOwn(options, name));
    if (!hasSameNames) refuse("OPTIONS_DIFFER", field);
    const key = combinationKey(options);
    if (key && seen.has(key))
      refuse("DUPLICATE_VARIANT", field, { options: Object.values(options).join(" / ") });
    seen.add(key);
  });
}

/** The product as it would be after a patch. A list of variants replaces the stored list. */
export function mergeProduct(
  before: ProductDraft,
  { variants, quantityRule, ...fields }: ProductPatch,
): ProductDraft {
  const after = patched(before, fields);
  after.imageIds = distinct(after.imageIds);
  after.quantityRule = patched(before.quantityRule, quantityRule ?? {});
  if (variants)
    after.variants = mergeVariants(before.variants, variants.length > 0 ? variants : [{}], {
      before: before.listPrice,
      after: after.listPrice,
    });
  checkOptions(after);
  return after;
}
