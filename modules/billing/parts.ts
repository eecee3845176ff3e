import type { Assessment } from "@/modules/offers/assess";
import { fromShopCurrency } from "@/modules/offers/taxing";
import type { Visit } from "@/modules/offers/visit";
import type { Deal } from "@/modules/promotions/apply";
import { type Claimant, eligiblePromotions } from "@/modules/promotions/eligible";
import type { Parcel } from "@/modules/shipping/rate";
import type { Row } from "@/platform/db/client";
import { type Decimal, decimal, type DecimalSource, sum, ZERO } from "@/platform/decimal";
import { formatMoney } from "@/platform/format";
import { translated } from "@/platform/languages";
import { type Currency, moneyText, roundMoney } from "@/platform/money";
import type { Destination } from "@/platform/places";
import type { Problem } from "@/platform/refusal";

/** Null when nothing has to be carried. */
export function parcelOf(lines: Assessment["lines"], destination: Destination): Parcel | null {
  const carried = lines.filter(({ item, price }) => price && item.needsDelivery);
  const grams = sum(carried.map(({ item, quantity }) => quantity.times(item.weightGrams)));
  return carried.length > 0 ? { destination, kilograms: grams.div(1000), value: ZERO } : null;
}

/** The promotions within a buyer's reach, and why their coupon does not count for goods of this value. */
export async function dealsFor(
  { site, shop, language, now }: Visit,
  choices: Claimant & { keptPromotions?: Row.Promotion[] },
  currency: Currency,
  value: Decimal,
): Promise<{ deals: Deal[]; problem: Problem | null }> {
  const toMoney = (amount: DecimalSource): Decimal =>
    roundMoney(fromShopCurrency(shop, amount, currency), currency.decimals);
  const found = choices.keptPromotions
    ? { promotions: choices.keptPromotions, problem: null }
    : await eligiblePromotions(site, choices, now);
  const deals = found.promotions.map((row) => ({
    ...{ id: row.id, name: translated(row, "name", language), isCoupon: row.code !== null, kind: row.kind },
    amount: row.kind === "percent" ? decimal(row.amount) : toMoney(row.amount),
    minimum: toMoney(row.minimum),
  }));
  const short =
    !choices.keptPromotions && deals.find(({ isCoupon, minimum }) => isCoupon && value.lt(minimum));
  if (!short) return { deals, problem: found.problem };
  const minimum = formatMoney(moneyText(short.minimum, currency), currency.code, language);
  return { deals, problem: { code: "COUPON_BELOW_MINIMUM", field: "couponCode", params: { minimum } } };
}
