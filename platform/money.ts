import { Decimal, decimal, type DecimalSource } from "./decimal";

export interface Currency {
  code: string;
  decimals: number;
}

export const MAX_PRICE = "100000000000";
export const MAX_PRICE_DECIMALS = 6;

/** All rounding of money happens in this file, with ties away from zero. */
export function roundMoney(amount: Decimal, decimals: number): Decimal {
  const rounded = amount.toDecimalPlaces(decimals, Decimal.ROUND_HALF_UP);
  return rounded.isZero() ? rounded.abs() : rounded;
}

export function roundToMultiple(amount: Decimal, multiple: Decimal): Decimal {
  return amount.toNearest(multiple, Decimal.ROUND_HALF_UP);
}

export function lineTotal(unitPrice: Decimal, quantity: Decimal, currency: Currency): Decimal {
  return roundMoney(unitPrice.times(quantity), currency.decimals);
}

/** Pads to the currency's decimals and never cuts: 1.5 is "1.50", and 0.035 stays "0.035". */
export function moneyText(amount: DecimalSource, currency: Pick<Currency, "decimals">): string {
  const value = decimal(amount);
  return value.toFixed(Math.max(currency.decimals, value.decimalPlaces()));
}

export function minorUnits(amount: Decimal, currency: Currency): number {
  return roundMoney(amount, currency.decimals).times(Decimal.pow(10, currency.decimals)).toNumber();
}
