import { Decimal, ZERO } from "@/platform/numbers/decimal";
import { MAX_QUANTITY, type QuantityRule } from "./rule";

/** The quantities first, first + step, … last. Never empty. */
export interface QuantityRange {
  first: Decimal;
  step: Decimal;
  last: Decimal;
}

/** What else bears on one variant's quantity. */
export interface Situation {
  /** Null where stock sets no cap. */
  stock?: Decimal | null;
  /** The total of the product's other variants in the same cart or order. */
  otherVariants?: Decimal;
  /** In a cart, a pooled total may stay below the minimum for now. */
  mayWait?: boolean;
  /** For a quantity that is stored already, and so can no longer be nudged onto a valid one. */
  exact?: boolean;
}

/** How much of the other variants counts towards this one's limits and price. */
export function pooledWith(rule: QuantityRule, { otherVariants = ZERO }: Situation): Decimal {
  return rule.countBy === "product" ? otherVariants : ZERO;
}

/** The part of a range between two bounds, both included. */
export function clip(range: QuantityRange, low: Decimal, high: Decimal): QuantityRange | null {
  const onStep = (
    bound: Decimal,
    rounding: typeof Decimal.ROUND_CEIL | typeof Decimal.ROUND_FLOOR,
  ): Decimal => bound.minus(range.first).toNearest(range.step, rounding).plus(range.first);
  const first = Decimal.max(range.first, onStep(low, Decimal.ROUND_CEIL));
  const last = Decimal.min(range.last, onStep(high, Decimal.ROUND_FLOOR));
  return first.lte(last) ? { first, step: range.step, last } : null;
}

/** The totals that one variant may have, or null if there are none. */
export function validTotals(rule: QuantityRule, situation: Situation = {}): QuantityRange | null {
  const pooled = pooledWith(rule, situation);
  const limit = new Decimal(MAX_QUANTITY);
  const multiples = {
    first: rule.step,
    step: rule.step,
    last: limit.toNearest(rule.step, Decimal.ROUND_FLOOR),
  };
  const low = rule.countBy === "product" && situation.mayWait ? ZERO : rule.min.minus(pooled);
  return clip(multiples, low, Decimal.min(rule.max?.minus(pooled) ?? limit, situation.stock ?? limit));
}

/** The amounts that can go on top of what is already held, to give a valid total. */
export function amountsOnTop(totals: QuantityRange | null, held: Decimal): QuantityRange | null {
  if (!totals || held.gte(totals.last)) return null;
  const first = neighbours(totals, held).above ?? totals.last;
  return { first: first.minus(held), step: totals.step, last: totals.last.minus(held) };
}

/** The closest members on either side of a quantity, never the quantity itself. */
export function neighbours(range: QuantityRange, quantity: Decimal): { below?: Decimal; above?: Decimal } {
  const atMost = clip(range, range.first, quantity)?.last;
  const atLeast = clip(range, quantity, range.last)?.first;
  const below = atMost?.eq(quantity) ? quantity.minus(range.step) : atMost;
  const above = atLeast?.eq(quantity) ? quantity.plus(range.step) : atLeast;
  return {
    below: below?.gte(range.first) ? below : undefined,
    above: above?.lte(range.last) ? above : undefined,
  };
}

/** The nearest member, with ties going up. */
export function nearestIn(range: QuantityRange, quantity: Decimal): Decimal {
  const onStep = quantity.minus(range.first).toNearest(range.step, Decimal.ROUND_HALF_CEIL).plus(range.first);
  return onStep.clampedTo(range.first, range.last);
}
