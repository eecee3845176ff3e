import { z } from "zod";
import { quantityBound } from "@/modules/goods/quantity/input";
import { patched } from "@/platform/values/collections";
import { decimal } from "@/platform/numbers/decimal";
import { decimalField, type DecimalField, id, instant, lastInstant, price } from "@/platform/input/fields";
import { MAX_PRICE, MAX_PRICE_DECIMALS } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import type { RuleDraft } from "./rule-record";
import { BASES, COMPUTATIONS, SCOPES } from "./types";

const signedAmount = decimalField({ min: `-${MAX_PRICE}`, max: MAX_PRICE, places: MAX_PRICE_DECIMALS });
const percentage = decimalField({ min: "-1000000", max: "1000000", places: MAX_PRICE_DECIMALS });

const offWhenEmpty = (field: DecimalField) =>
  z.preprocess((value) => (value === null || value === "" ? 0 : value), field);

export const rulePatch = z
  .strictObject({
    id,
    appliesTo: z.enum(SCOPES),
    categoryId: id.nullable(),
    productId: id.nullable(),
    variantId: id.nullable(),
    minQuantity: offWhenEmpty(quantityBound),
    maxQuantity: offWhenEmpty(quantityBound),
    startsAt: instant.nullable(),
    endsAt: lastInstant.nullable(),
    compute: z.enum(COMPUTATIONS),
    base: z.enum(BASES),
    basePricelistId: id.nullable(),
    fixedPrice: price,
    percent: percentage,
    discount: offWhenEmpty(percentage),
    round: offWhenEmpty(price),
    surcharge: offWhenEmpty(signedAmount),
    minMargin: offWhenEmpty(signedAmount),
    maxMargin: offWhenEmpty(signedAmount),
  })
  .partial();

export type RulePatch = z.output<typeof rulePatch>;

export const BLANK_RULE: RuleDraft = {
  appliesTo: "all",
  categoryId: null,
  productId: null,
  variantId: null,
  minQuantity: "0",
  maxQuantity: "0",
  startsAt: null,
  endsAt: null,
  compute: "fixed",
  base: "listPrice",
  basePricelistId: null,
  fixedPrice: "0",
  percent: "0",
  discount: "0",
  round: "0",
  surcharge: "0",
  minMargin: "0",
  maxMargin: "0",
};

export const TARGET_FIELDS = { variant: "variantId", product: "productId", category: "categoryId" } as const;

/**
 * Infers a new rule's scope and base from the ids that it names, so that omitting `scope` never applies it to
 * every product.
 */
function impliedBy(patch: RulePatch): RuleDraft {
  const scope = SCOPES.find((name) => name === "all" || patch[TARGET_FIELDS[name]]) ?? "all";
  return { ...BLANK_RULE, appliesTo: scope, base: patch.basePricelistId ? "pricelist" : "listPrice" };
}

/** The rule as it would be after a patch, or a refusal under `path`. */
export function mergeRule(stored: RuleDraft | undefined, patch: RulePatch, path: string): RuleDraft {
  const rule = patched(stored ?? impliedBy(patch), patch);
  if (!stored && !patch.compute) refuse("REQUIRED", `${path}.compute`);
  // A missing price would otherwise count as zero, and the goods would be free.
  if (rule.compute === "fixed" && stored?.compute !== "fixed" && patch.fixedPrice === undefined) {
    refuse("REQUIRED", `${path}.fixedPrice`);
  }
  // Each computation has its own percentage field. Refuse the wrong one, which would otherwise be silently ignored.
  const [own, other] =
    rule.compute === "percentage" ? (["percent", "discount"] as const) : (["discount", "percent"] as const);
  if (rule.compute !== "fixed" && patch[own] === undefined && (patch[other] ?? "0") !== "0")
    refuse("REQUIRED", `${path}.${own}`);
  for (const [scope, field] of Object.entries(TARGET_FIELDS)) {
    // Dropping this target would widen the rule to the whole shop.
    if (rule.appliesTo === "all" && patch[field] && patch[field] !== stored?.[field])
      refuse("RULE_TARGET_UNUSED", `${path}.${field}`);
    if (scope !== rule.appliesTo) rule[field] = null;
    else if (rule[field] === null) refuse("RULE_WITHOUT_TARGET", `${path}.${field}`);
  }
  if (rule.compute === "fixed") rule.base = "listPrice";
  if (rule.base !== "pricelist") rule.basePricelistId = null;
  else if (rule.basePricelistId === null) refuse("REQUIRED", `${path}.basePricelistId`);
  if (rule.maxQuantity !== "0" && decimal(rule.maxQuantity).lt(rule.minQuantity)) {
    refuse("CEILING_BELOW_FLOOR", `${path}.maxQuantity`, {
      floor: rule.minQuantity,
      ceiling: rule.maxQuantity,
    });
  }
  if (rule.startsAt && rule.endsAt && rule.endsAt < rule.startsAt)
    refuse("END_BEFORE_START", `${path}.endsAt`);
  return rule;
}
