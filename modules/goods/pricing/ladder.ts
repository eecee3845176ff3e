import { clip, neighbours, type QuantityRange } from "@/modules/goods/quantity/range";
import { ZERO, type Decimal } from "@/platform/numbers/decimal";
import { hasCeiling } from "./choose-rule";
import { priceOf } from "./engine";
import { bookForItem } from "./item-rules";
import type { PriceBook, PricedItem, PriceRule } from "./types";

/** One price tier: the buyable quantities `from` to `to`, which all have one unit price. */
export interface Rung {
  from: Decimal;
  to: Decimal;
  unitPrice: Decimal;
  ruleId: number | null;
  /** The next rung costs more, because it is past the ceiling of a rule that made this price. */
  endsAtCeiling: boolean;
}

/** A price can change only at a rule's minimum quantity, or just past its maximum. */
function tierBoundaries(rules: PriceRule[], range: QuantityRange, held: Decimal): Decimal[] {
  const points = rules.flatMap((rule) => [
    clip(range, rule.minQuantity.minus(held), range.last)?.first,
    hasCeiling(rule) ? neighbours(range, rule.maxQuantity.minus(held)).above : undefined,
  ]);
  return [range.first, ...points.filter((point) => point !== undefined)]
    .sort((a, b) => a.comparedTo(b))
    .filter((point, index, sorted) => !sorted[index - 1]?.eq(point));
}

/** The unit prices over a range of quantities, each counted together with what is already `held`. */
export function priceLadder(
  fullBook: PriceBook,
  item: PricedItem,
  range: QuantityRange,
  now: Date,
  held: Decimal = ZERO,
): Rung[] {
  const book = bookForItem(fullBook, item);
  const rules = [book.list, ...book.baseLists.values()].flatMap((list) => list?.rules ?? []);
  const rungs: Rung[] = [];
  let ceilings: Decimal[] = [];
  for (const from of tierBoundaries(rules, range, held)) {
    const counted = from.plus(held);
    const { unitPrice, rulings } = priceOf(book, item, counted, now);
    const previous = rungs.at(-1);
    if (!previous?.unitPrice.eq(unitPrice)) {
      if (previous) {
        previous.to = from.minus(range.step);
        previous.endsAtCeiling =
          unitPrice.gt(previous.unitPrice) && ceilings.some((ceiling) => counted.gt(ceiling));
      }
      rungs.push({
        from,
        to: range.last,
        unitPrice,
        ruleId: rulings[0]?.winner?.id ?? null,
        endsAtCeiling: false,
      });
    }
    ceilings = rulings.flatMap(({ winner }) => (winner && hasCeiling(winner) ? [winner.maxQuantity] : []));
  }
  return rungs;
}
