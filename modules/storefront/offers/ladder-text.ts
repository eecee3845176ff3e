import type { Rung } from "@/modules/goods/pricing/ladder";
import { validTotals } from "@/modules/goods/quantity/range";
import { decimalText, type Decimal } from "@/platform/numbers/decimal";
import { moneyText, type Currency } from "@/platform/numbers/money";
import type { Sellable } from "./sellable";

export interface RungText {
  from: string;
  /** Null on a last rung that the rule's maximum does not end. */
  to: string | null;
  unitPrice: string;
  /** Whole percent below the regular price, rounded down so that it never overstates. */
  saving: number;
  endsAtCeiling: boolean;
}

export function ladderText(rungs: Rung[], item: Sellable, regular: Decimal, currency: Currency): RungText[] {
  const largest = item.rule.max && validTotals(item.rule)?.last;
  return rungs.map(({ from, to, unitPrice, endsAtCeiling }, index) => ({
    from: decimalText(from),
    to: index < rungs.length - 1 || largest?.eq(to) ? decimalText(to) : null,
    unitPrice: moneyText(unitPrice, currency),
    saving:
      unitPrice.lt(regular) && regular.gt(0)
        ? regular.minus(unitPrice).times(100).divToInt(regular).toNumber()
        : 0,
    endsAtCeiling,
  }));
}
