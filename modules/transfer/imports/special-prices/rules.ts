import type { ImportedDraft, ImportedRule } from "@/modules/goods/pricing/imported-rules";
import { BLANK_RULE, mergeRule, rulePatch } from "@/modules/goods/pricing/rule-input";
import type { RuleDraft } from "@/modules/goods/pricing/rule-record";
import { parseInput } from "@/platform/input/parse";
import { type Decimal, decimal } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";
import { distinct } from "@/platform/values/collections";
import type { FileSpecialPrice } from "../types";

export const MAX_SPECIAL_PRICES = 100;

const TERMS = Object.keys(BLANK_RULE) as (keyof RuleDraft)[];

/** A sale is for everyone and for any quantity. Every other special price counts as a tier. */
export function kindOf({ pricelist, minQuantity, maxQuantity }: FileSpecialPrice): "sale" | "tier" {
  return pricelist || minQuantity || maxQuantity ? "tier" : "sale";
}

/** The rule that a special price stands for, still without its variant, or a refusal. */
export function toRule({ row, pricelist, ...terms }: FileSpecialPrice): RuleDraft {
  const isFixed = terms.fixedPrice !== undefined || terms.percent === undefined;
  const patch = parseInput(rulePatch, {
    ...terms,
    compute: isFixed ? "fixed" : "percentage",
    percent: isFixed ? undefined : terms.percent,
  });
  if (decimal(patch.percent ?? 0).gt(100)) refuse("TOO_LARGE", "percent", { max: 100 });
  return { ...mergeRule(undefined, patch, "specialPrices"), appliesTo: "variant" };
}

export function termsKey(rule: RuleDraft): string {
  return JSON.stringify(TERMS.map((name) => rule[name]));
}

export function ruleKey(rule: RuleDraft & { pricelistId: number }): string {
  return `${rule.pricelistId} ${termsKey(rule)}`;
}

export function priceUnder(rule: RuleDraft, regular: string): Decimal {
  return rule.compute === "fixed"
    ? decimal(rule.fixedPrice)
    : decimal(regular).times(decimal(100).minus(rule.percent)).div(100);
}

function covers({ minQuantity, maxQuantity }: RuleDraft, quantity: string): boolean {
  return decimal(minQuantity).lte(quantity) && (maxQuantity === "0" || decimal(maxQuantity).gte(quantity));
}

/**
 * Other shops charge the lowest of a variant's special prices. Here the highest tier on the buyer's own list wins,
 * so a cheaper sale or public tier is copied to each place where it would lose. The cheapest copy comes last.
 */
export function cheaperCopies(rules: ImportedDraft[], publicIds: number[], regular: string): ImportedDraft[] {
  return distinct(rules.map(({ pricelistId }) => pricelistId)).flatMap((pricelistId) => {
    const own = rules.filter((rule) => rule.pricelistId === pricelistId);
    const offers = publicIds.includes(pricelistId)
      ? own.filter(({ importedAs }) => importedAs === "sale")
      : rules.filter((rule) => rule.pricelistId === publicIds[0]);
    const dearestFirst = offers.toSorted((a, b) => priceUnder(b, regular).comparedTo(priceUnder(a, regular)));
    const floors = distinct([...own, ...offers].map(({ minQuantity }) => minQuantity));
    return floors.flatMap((minQuantity) => {
      const rivals = own.filter((rule) => rule.importedAs === "tier" && covers(rule, minQuantity));
      const highest = rivals.filter((rule) =>
        rivals.every((one) => decimal(one.minQuantity).lte(rule.minQuantity)),
      );
      return dearestFirst
        .filter((offer) => covers(offer, minQuantity))
        .filter((offer) => highest.some((rule) => priceUnder(offer, regular).lt(priceUnder(rule, regular))))
        .map((offer): ImportedDraft => ({ ...offer, pricelistId, minQuantity, importedAs: "copy" }));
    });
  });
}

export interface RuleChanges {
  removed: ImportedRule[];
  added: ImportedDraft[];
}

/** What turns one variant's stored rules into the wanted ones. A rule that is in both keeps its id. */
export function ruleChanges(
  stored: ImportedRule[],
  wanted: ImportedDraft[],
  copies: ImportedDraft[],
): RuleChanges {
  const storedKeys = new Set(stored.filter(({ importedAs }) => importedAs !== "copy").map(ruleKey));
  const wantedKeys = new Set(wanted.map(ruleKey));
  const storedCopies = stored.filter(({ importedAs }) => importedAs === "copy");
  const removed = stored.filter((rule) => rule.importedAs !== "copy" && !wantedKeys.has(ruleKey(rule)));
  const added = wanted.filter((rule) => !storedKeys.has(ruleKey(rule)));
  const keysOf = (rules: ImportedDraft[]): string => rules.map(ruleKey).sort().join();
  if (removed.length + added.length === 0 && keysOf(storedCopies) === keysOf(copies))
    return { removed, added };
  // A copy wins by being the newest, so any change makes the copies afresh.
  return { removed: [...removed, ...storedCopies], added: [...added, ...copies] };
}
