import { taxingOf } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { NamedRate } from "@/modules/base/tax/book";
import { computeTaxes, type Rounding, type TaxedLine } from "@/modules/base/tax/compute";
import { isInPrices } from "@/modules/base/tax/display";
import { at } from "@/platform/values/collections";
import { Decimal, decimal, ZERO } from "@/platform/numbers/decimal";
import { type Currency, lineTotal, moneyText, roundMoney } from "@/platform/numbers/money";
import { chargeShown } from "./charges";
import type { AgreedRate, Charge, ChargeBasis, ShownCharge, TaxedPrice } from "./types";

export interface ChargeableLine {
  basis: TaxedPrice;
  quantity: Decimal;
  /** Given by staff. It comes off what the promotions leave. */
  discountPercent?: Decimal;
}

export interface GoodsLine extends ChargeableLine {
  basis: ChargeBasis;
}

type Rate = NamedRate & Pick<AgreedRate, "isInPrices">;

/** The basis for a price as the catalogue has it, under the taxes that this buyer pays today. */
export function basisOf(visit: Visit, currency: Currency, taxIds: number[], price: Decimal): ChargeBasis {
  const taxing = taxingOf(visit, currency, taxIds);
  return {
    taxIds,
    enteredPrice: price.toFixed(),
    unitPrice: taxing.charged(price).toFixed(),
    shownPrice: moneyText(taxing.shownPrice(price), currency),
    rates: taxing.rates.map((rate) => ({
      ...rate,
      amount: rate.amount.toFixed(),
      isInPrices: isInPrices(rate, visit.taxDisplay),
    })),
    promotionShare: "0",
  };
}

/** The same taxes on a price as the buyer sees it, which is how staff state one. */
export function atShownPrice(basis: ChargeBasis, price: string, currency: Currency): ChargeBasis {
  return {
    ...basis,
    enteredPrice: null,
    unitPrice: price,
    shownPrice: moneyText(price, currency),
    rates: basis.rates.map((rate) => ({ ...rate, included: rate.isInPrices })),
  };
}

export function ratesOf({ rates }: Pick<ChargeBasis, "rates">): Rate[] {
  return rates.map((rate) => ({ ...rate, amount: decimal(rate.amount) }));
}

/** What the line comes to before discounts and before the taxes that go on top. */
export function askedFor({ basis, quantity }: ChargeableLine, currency: Currency): Decimal {
  return lineTotal(decimal(basis.unitPrice), quantity, currency);
}

export function discountOn(line: ChargeableLine, currency: Currency): Decimal {
  const asked = askedFor(line, currency);
  const byPromotions = Decimal.min(asked, line.basis.promotionShare);
  const byStaff = asked
    .minus(byPromotions)
    .times(line.discountPercent ?? 0)
    .div(100);
  return byPromotions.plus(roundMoney(byStaff, currency.decimals));
}

function toCharge({ net, taxes }: TaxedLine<Rate>, currency: Currency): Charge {
  return {
    net: moneyText(net, currency),
    taxes: taxes.map(({ tax, amount }) => ({
      id: tax.id,
      name: tax.name,
      rate: tax.kind === "percent" ? tax.amount.toFixed() : null,
      amount: moneyText(amount, currency),
      isInPrices: tax.isInPrices,
    })),
  };
}

/** Works out the charges of lines that are billed together, since rounding may look across them. */
export function chargeLines(lines: ChargeableLine[], rounding: Rounding, currency: Currency): ShownCharge[] {
  const taxable = lines.map(({ basis, quantity }) => ({
    unitPrice: decimal(basis.unitPrice),
    quantity,
    taxes: ratesOf(basis),
  }));
  const chargesAfter = (discounts: Decimal[]): Charge[] =>
    computeTaxes(
      taxable.map((line, index) => ({ ...line, discount: discounts[index] ?? ZERO })),
      rounding,
      currency.decimals,
    ).map((line) => toCharge(line, currency));
  const discounts = lines.map((line) => discountOn(line, currency));
  const undiscounted = chargesAfter([]);
  const charges = discounts.some((discount) => discount.gt(0)) ? chargesAfter(discounts) : undiscounted;
  return charges.map((charge, index) => ({
    ...charge,
    total: moneyText(chargeShown(at(undiscounted, index)), currency),
  }));
}
