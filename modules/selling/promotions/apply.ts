import { distinct } from "@/platform/values/collections";
import { Decimal, sum } from "@/platform/numbers/decimal";
import { roundMoney, spread } from "@/platform/numbers/money";
import type { PromotionFields } from "./promotions";

/** A promotion with its amounts in the buyer's currency. */
export interface Deal {
  id: number;
  name: string;
  isCoupon: boolean;
  kind: PromotionFields["kind"];
  amount: Decimal;
  minimum: Decimal;
}

export interface Discounts {
  /** One for each line. */
  lines: Decimal[];
  applied: Deal[];
  freeDelivery: Deal | null;
}

/** The best automatic discount comes off first, and the coupon off what is left. Minimums go by the full amount. */
export function applyDeals(deals: Deal[], amounts: Decimal[], decimals: number): Discounts {
  const full = sum(amounts);
  const earned = deals.filter(({ minimum }) => full.gte(minimum));
  const worth = ({ kind, amount }: Deal, base: Decimal): Decimal =>
    Decimal.min(base, kind === "percent" ? roundMoney(base.times(amount).div(100), decimals) : amount);
  const reductions = earned.filter(({ kind }) => kind !== "freeDelivery");
  const [best] = reductions
    .filter(({ isCoupon }) => !isCoupon)
    .sort((a, b) => worth(b, full).comparedTo(worth(a, full)));
  const applied: Deal[] = [];
  let left = full;
  for (const deal of distinct([best, reductions.find(({ isCoupon }) => isCoupon)])) {
    const off = worth(deal, left);
    if (off.gt(0)) applied.push(deal);
    left = left.minus(off);
  }
  // A coupon is not used up on delivery that an automatic promotion already makes free.
  const free = earned.filter(({ kind }) => kind === "freeDelivery");
  return {
    lines: spread(full.minus(left), amounts, decimals),
    applied,
    freeDelivery: free.find(({ isCoupon }) => !isCoupon) ?? free[0] ?? null,
  };
}
