import { type Decimal, ZERO } from "@/platform/numbers/decimal";
import { type Currency, moneyText, roundMoney } from "@/platform/numbers/money";

export interface MarginSums {
  net: Decimal;
  /** The part of `net` whose cost is known. */
  netWithCost: Decimal;
  /** The part of `net` that is goods of unknown cost. What is left of `net` after these two is delivery. */
  netWithoutCost: Decimal;
  /** Null until a line with a known cost is added. */
  cost: Decimal | null;
}

export interface MarginFigures {
  /** Without tax, after discounts. */
  net: string;
  /** These three cover only the goods whose cost is known, and are null if there are none. */
  cost: string | null;
  margin: string | null;
  marginPercent: string | null;
  /** Sales of goods whose cost is not known. */
  netWithoutCost: string;
}

export const NO_SUMS: MarginSums = { net: ZERO, netWithCost: ZERO, netWithoutCost: ZERO, cost: null };

export function plusSums(a: MarginSums, b: MarginSums): MarginSums {
  return {
    net: a.net.plus(b.net),
    netWithCost: a.netWithCost.plus(b.netWithCost),
    netWithoutCost: a.netWithoutCost.plus(b.netWithoutCost),
    cost: b.cost ? b.cost.plus(a.cost ?? 0) : a.cost,
  };
}

export function marginFigures(sums: MarginSums, currency: Currency): MarginFigures {
  const { net, netWithCost, netWithoutCost, cost } = sums;
  const margin = cost && netWithCost.minus(cost);
  const percent = margin && netWithCost.gt(0) ? roundMoney(margin.times(100).div(netWithCost), 1) : null;
  return {
    net: moneyText(net, currency),
    cost: cost && moneyText(cost, currency),
    margin: margin && moneyText(margin, currency),
    marginPercent: percent && percent.toFixed(1),
    netWithoutCost: moneyText(netWithoutCost, currency),
  };
}
