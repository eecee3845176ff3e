import type { Sellable } from "@/modules/storefront/offers/sellable";
import { targets } from "@/modules/goods/pricing/choose-rule";
import type { PriceBook } from "@/modules/goods/pricing/types";
import { Decimal, decimal, ZERO } from "@/platform/numbers/decimal";

/** With this many multiples in stock, a product's page does not give the figure. The cart still holds to it. */
const PLENTY = 1000;

/**
 * The powers of two on either side of a stock. A write that leaves the stock between them is announced apart from
 * other writes to a product, so that pages on which it cannot show are kept. See the trigger `stock_changed`.
 */
function bandOf(stock: Decimal): { low: Decimal; high: Decimal } {
  if (stock.lt(1)) return { low: ZERO, high: decimal(1) };
  const low = Decimal.pow(2, stock.floor().toNumber().toString(2).length - 1);
  return { low, high: low.times(2) };
}

/** Whether another stock in the same band could change what can be bought, or which price tiers are in reach. */
export function stockDecidesTiers(book: PriceBook, item: Sellable): boolean {
  if (!item.stock) return false;
  const { low, high } = bandOf(item.stock);
  const { min, step, max, countBy } = item.rule;
  const rules = [book.list, ...book.baseLists.values()].flatMap((list) => list?.rules ?? []);
  const limits = rules
    .filter((rule) => targets(rule, item))
    .flatMap(({ minQuantity, maxQuantity }) => [minQuantity, maxQuantity]);
  // A limit takes effect at the next multiple. Variants that count together can reach one that is above each stock.
  return [min, max ?? min, ...limits].some(
    (limit) => limit.plus(step).gt(low) && (countBy === "product" || limit.lt(high)),
  );
}

/** Whether the quantity field needs to know the stock. */
export function stockLimitsField({ stock, rule }: Sellable): boolean {
  if (!stock) return false;
  const { low } = bandOf(stock);
  return low.lt(rule.step.times(PLENTY).plus(rule.min)) && !rule.max?.lte(low);
}
