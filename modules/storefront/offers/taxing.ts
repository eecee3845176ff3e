import { convert } from "@/modules/goods/pricing/engine";
import type { Shop } from "@/modules/base/sites/shop";
import { mappedTaxIds, type NamedRate, regionFor } from "@/modules/base/tax/book";
import { computeTaxes, includeSameTaxes, restatePrice, splitGross } from "@/modules/base/tax/compute";
import { isInPrices, shownAmount } from "@/modules/base/tax/display";
import { type Decimal, decimal, type DecimalSource, sum } from "@/platform/numbers/decimal";
import { translated } from "@/platform/language/languages";
import { type Currency, roundMoney } from "@/platform/numbers/money";
import type { Visit } from "@/modules/storefront/visits/visit";

export type TaxNote = "included" | "excluded" | null;

/** How one kind of goods is taxed and shown for one visitor. */
export interface Taxing {
  rates: NamedRate[];
  /** A price as it was entered, restated if the taxes in it are not this buyer's. */
  charged(unitPrice: Decimal): Decimal;
  shownPrice(unitPrice: Decimal): Decimal;
  /** `shownPrice` as a series of linear steps, so that SQL can repeat it. The price is rounded after each. */
  shownSteps: ((unitPrice: Decimal) => Decimal)[];
  shownTotal(unitPrice: Decimal, quantity: Decimal): Decimal;
  /** What to say beside the price. Null for goods with no tax. */
  note: TaxNote;
}

function roundUnit({ shop }: Visit, currency: Currency, amount: Decimal): Decimal {
  return roundMoney(amount, Math.max(currency.decimals, shop.priceDecimals));
}

function ratesOf({ taxBook, language, shop }: Visit, currency: Currency, ids: number[]): NamedRate[] {
  return taxBook.taxes
    .filter(({ id }) => ids.includes(id))
    .map((tax) => ({
      id: tax.id,
      name: translated(tax, "name", language),
      kind: tax.kind,
      included: tax.included,
      amount: tax.kind === "fixed" ? fromShopCurrency(shop, tax.amount, currency) : decimal(tax.amount),
    }));
}

/** Null for goods with no tax. A price that lacks any of its taxes counts as one without tax. */
export function taxNoteFor(rates: { amount: DecimalSource; isInPrices: boolean }[]): TaxNote {
  const due = rates.filter(({ amount }) => !decimal(amount).isZero());
  if (due.length === 0) return null;
  return due.every((rate) => rate.isInPrices) ? "included" : "excluded";
}

export function taxingOf(visit: Visit, currency: Currency, ownIds: number[]): Taxing {
  const { taxBook, taxpayer, taxDisplay, shop } = visit;
  const own = ratesOf(visit, currency, ownIds);
  const rates =
    taxpayer.isExempt || own.length === 0
      ? []
      : ratesOf(visit, currency, mappedTaxIds(ownIds, regionFor(taxBook, taxpayer)));
  const isRestated = !includeSameTaxes(own, rates);
  const restated = (unitPrice: Decimal): Decimal => restatePrice(unitPrice, own, rates);
  const charged = (unitPrice: Decimal): Decimal =>
    isRestated ? roundUnit(visit, currency, restated(unitPrice)) : unitPrice;
  const shown = (unitPrice: Decimal): Decimal =>
    shownAmount(splitGross(unitPrice, decimal(1), rates), taxDisplay);
  return {
    rates,
    charged,
    shownPrice: (unitPrice) =>
      rates.length === 0 ? charged(unitPrice) : roundUnit(visit, currency, shown(charged(unitPrice))),
    shownSteps: isRestated ? [restated, shown] : [shown],
    shownTotal(unitPrice, quantity) {
      const lines = computeTaxes(
        [{ unitPrice: charged(unitPrice), quantity, taxes: rates }],
        shop.taxRounding,
        currency.decimals,
      );
      return sum(lines.map((line) => shownAmount(line, taxDisplay)));
    },
    note: taxNoteFor(
      rates.map((rate) => ({ amount: rate.amount, isInPrices: isInPrices(rate, taxDisplay) })),
    ),
  };
}

/** For the amounts that merchants type in the shop's currency: fixed taxes, delivery prices and discounts. */
export function fromShopCurrency(shop: Shop, amount: DecimalSource, currency: Currency): Decimal {
  return convert(
    { shopCurrency: shop.currency, rates: shop.rates },
    decimal(amount),
    shop.currency,
    currency,
  );
}
