import { clip, neighbours, type QuantityRange } from "@/modules/goods/quantity/range";
import { chooseRule, hasCeiling, whyLoses } from "./choose-rule";
import type { PricedItem, Pricelist, PriceRule } from "./types";

/** The quantities of a range that lie between a rule's minimum and maximum quantity. */
export function quantitiesWithin(rule: PriceRule, range: QuantityRange): QuantityRange | null {
  return clip(range, rule.minQuantity, hasCeiling(rule) ? rule.maxQuantity : range.last);
}

/** Whether a rule wins for this item at some quantity of the range, now or later. */
export function canWin(
  rule: PriceRule,
  list: Pricelist,
  item: PricedItem,
  range: QuantityRange,
  now: Date,
): boolean {
  const own = quantitiesWithin(rule, range);
  if (!own) return false;
  const stronger = list.rules.filter((rival) => whyLoses(rule, rival, item.categoryIds));
  // A rule can start to win only where it begins, or just after a stronger rule stops, so only those points are tried.
  const quantities = [
    own.first,
    ...stronger.flatMap((rival) => (hasCeiling(rival) && neighbours(own, rival.maxQuantity).above) || []),
  ];
  const start = Math.max(now.getTime(), rule.startsAt?.getTime() ?? 0);
  const times = new Set([
    start,
    ...stronger.map((rival) => Math.max(start, (rival.endsAt?.getTime() ?? 0) + 1)),
  ]);
  const contest = { ...list, rules: [rule, ...stronger] };
  return [...times].some((time) =>
    quantities.some((quantity) => chooseRule(contest, item, quantity, new Date(time)).winner === rule),
  );
}
