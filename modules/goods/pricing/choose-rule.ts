import type { Decimal } from "@/platform/numbers/decimal";
import {
  SCOPES,
  type PricedItem,
  type Pricelist,
  type PriceRule,
  type Ruling,
  type SkipReason,
} from "./types";

export function targets(rule: PriceRule, item: PricedItem): boolean {
  switch (rule.appliesTo) {
    case "variant":
      return rule.variantId === item.variantId;
    case "product":
      return rule.productId === item.productId;
    case "category":
      return rule.categoryId !== null && item.categoryIds.includes(rule.categoryId);
    case "all":
      return true;
  }
}

export function hasCeiling(rule: PriceRule): boolean {
  return !rule.maxQuantity.isZero();
}

function whyNotCandidate(rule: PriceRule, item: PricedItem, quantity: Decimal, now: Date): SkipReason | null {
  if (!targets(rule, item)) return "OTHER_PRODUCT";
  if (rule.startsAt && now < rule.startsAt) return "NOT_STARTED";
  if (rule.endsAt && now > rule.endsAt) return "ENDED";
  if (quantity.lt(rule.minQuantity)) return "BELOW_FLOOR";
  if (hasCeiling(rule) && quantity.gt(rule.maxQuantity)) return "ABOVE_CEILING";
  return null;
}

/** Why a candidate loses to a rival, by the first tie-break that separates them; null if it wins. */
export function whyLoses(rule: PriceRule, rival: PriceRule, categoryIds: number[]): SkipReason | null {
  const distance = ({ categoryId }: PriceRule): number => (categoryId ? categoryIds.indexOf(categoryId) : 0);
  const tieBreaks: [SkipReason, number][] = [
    ["LESS_SPECIFIC", SCOPES.indexOf(rule.appliesTo) - SCOPES.indexOf(rival.appliesTo)],
    ["LOWER_FLOOR", rival.minQuantity.comparedTo(rule.minQuantity)],
    ["WIDER_CATEGORY", distance(rule) - distance(rival)],
    ["OLDER", rival.id - rule.id],
  ];
  const deciding = tieBreaks.find(([, disadvantage]) => disadvantage !== 0);
  return deciding && deciding[1] > 0 ? deciding[0] : null;
}

export function chooseRule(list: Pricelist, item: PricedItem, quantity: Decimal, now: Date): Ruling {
  const excuses = list.rules.map((rule) => whyNotCandidate(rule, item, quantity, now));
  const winner = list.rules.reduce<PriceRule | null>(
    (best, rule, index) => (excuses[index] || (best && whyLoses(rule, best, item.categoryIds)) ? best : rule),
    null,
  );
  const skipped = list.rules.flatMap((rule, index) => {
    const reason = excuses[index] ?? (winner && whyLoses(rule, winner, item.categoryIds));
    return reason ? [{ ruleId: rule.id, reason }] : [];
  });
  return { list, winner, skipped };
}
