import type { Assessment } from "@/modules/storefront/offers/assess";
import { fieldLimits, situationOf } from "@/modules/storefront/offers/holdings";
import { taxingOf } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import { isSellablePrice } from "@/modules/goods/pricing/engine";
import { priceLadder } from "@/modules/goods/pricing/ladder";
import { fieldRange } from "@/modules/goods/quantity/field";
import { pooledWith } from "@/modules/goods/quantity/range";
import { Decimal } from "@/platform/numbers/decimal";
import { moneyText } from "@/platform/numbers/money";

export interface LineHints {
  /** A little more costs less for each unit. */
  more: { add: string; total: string; unitPrice: string } | null;
  /** A little more costs more for each unit, because a discount ends. */
  ceiling: { upTo: string; unitPrice: string } | null;
}

/** Hints at a price change that is near: within 50% more, or within two steps of quantity. */
export function hintsFor(
  visit: Visit,
  { book, holdings, currency }: Assessment,
  { item, quantity, price, problem, agreedPrice }: Assessment["lines"][number],
): LineHints {
  const range =
    price && !problem && !agreedPrice && book.list ? fieldRange(fieldLimits(item, holdings)) : null;
  if (!price || !range) return { more: null, ceiling: null };
  const counted = holdings.of(item).plus(pooledWith(item.rule, situationOf(item, holdings, true)));
  const reach = Decimal.max(counted.div(2), range.step.times(2));
  const next = priceLadder(book, item, range, visit.now, counted).find(
    ({ unitPrice }) => !unitPrice.eq(price.unitPrice),
  );
  if (!next || next.from.gt(reach) || !isSellablePrice(next.unitPrice)) return { more: null, ceiling: null };
  const unitPrice = moneyText(taxingOf(visit, currency, item.taxIds).shownPrice(next.unitPrice), currency);
  if (next.unitPrice.lt(price.unitPrice))
    return {
      more: { add: next.from.toFixed(), total: quantity.plus(next.from).toFixed(), unitPrice },
      ceiling: null,
    };
  return { more: null, ceiling: { upTo: counted.plus(next.from).minus(range.step).toFixed(), unitPrice } };
}
