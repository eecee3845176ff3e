import { Decimal, ZERO } from "@/platform/numbers/decimal";
import { MAX_QUANTITY, type QuantityRule } from "./rule";

/** The quantities first, first + step, … last. Never empty. */
export interface QuantityRange {
  first: Decimal;
  step: Decimal;
  last: Decimal;
}

/** What limits a variant's quantity besides its rule: stock, and the other lines. */
export interface Situation {
  /** Null where stock sets no cap. */
  stock?: Decimal | null;
  /** The total of the product's other variants in the same cart or order. */
  otherVariants?: Decimal;
  /** In a cart, the total of a product's variants may stay below the minimum until checkout. */
  mayWait?: boolean;
  /** Turns the tolerance off, for a quantity that is already stored and can no longer be rounded. */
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

/** The closest quantities of the range on either side of this one, never the quantity itself. */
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

/** The nearest quantity of the range, with ties going up. */
export function nearestIn(range: QuantityRange, quantity: Decimal): Decimal {
  const onStep = quantity.minus(range.first).toNearest(range.step, Decimal.ROUND_HALF_CEIL).plus(range.first);
  return onStep.clampedTo(range.first, range.last);
}
