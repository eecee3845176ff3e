import { fromShopCurrency } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import { applyDeals, type Deal, type Discounts } from "@/modules/selling/promotions/apply";
import { type Claimant, eligiblePromotions } from "@/modules/selling/promotions/eligible";
import type { Row } from "@/platform/db/client";
import { type Decimal, decimal, type DecimalSource, sum } from "@/platform/numbers/decimal";
import { formatMoney } from "@/platform/language/format";
import { translated } from "@/platform/language/languages";
import { type Currency, moneyText, roundMoney } from "@/platform/numbers/money";
import type { Problem } from "@/platform/errors/refusal";

export interface PromotionChoices extends Claimant {
  /** The promotions that an order already has, in place of those that it could get today. */
  keptPromotions?: Row.Promotion[];
}

function toDeal({ shop, language }: Visit, row: Row.Promotion, currency: Currency): Deal {
  const toMoney = (amount: DecimalSource): Decimal =>
    roundMoney(fromShopCurrency(shop, amount, currency), currency.decimals);
  return {
    id: row.id,
    name: translated(row, "name", language),
    isCoupon: row.code !== null,
    kind: row.kind,
    amount: row.kind === "percent" ? decimal(row.amount) : toMoney(row.amount),
    minimum: toMoney(row.minimum),
  };
}

function belowMinimum(visit: Visit, deals: Deal[], value: Decimal, currency: Currency): Problem | null {
  const coupon = deals.find(({ isCoupon, minimum }) => isCoupon && value.lt(minimum));
  if (!coupon) return null;
  const minimum = formatMoney(moneyText(coupon.minimum, currency), currency.code, visit.language);
  return { code: "COUPON_BELOW_MINIMUM", field: "couponCode", params: { minimum } };
}

/** What promotions take off lines of these amounts and, if the buyer's coupon does not apply, why not. */
export async function discountsFor(
  visit: Visit,
  choices: PromotionChoices,
  amounts: Decimal[],
  currency: Currency,
): Promise<Discounts & { problem: Problem | null }> {
  const found = choices.keptPromotions
    ? { promotions: choices.keptPromotions, problem: null }
    : await eligiblePromotions(visit.site, choices, visit.now);
  const deals = found.promotions.map((row) => toDeal(visit, row, currency));
  const shortfall = choices.keptPromotions ? null : belowMinimum(visit, deals, sum(amounts), currency);
  return { ...applyDeals(deals, amounts, currency.decimals), problem: shortfall ?? found.problem };
}
