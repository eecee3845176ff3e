import { Decimal, decimal, type DecimalSource, sum, ZERO } from "./decimal";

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

/** Rounds amounts one by one so that, under each key, they add up to their exact sum rounded once. */
export function runningRounder(decimals: number): (key: string, amount: Decimal) => Decimal {
  const sums = new Map<string, Decimal>();
  // Thirds add up to …4999, which is a tie and must round like one.
  const round = (amount: Decimal): Decimal => roundMoney(roundMoney(amount, 30), decimals);
  return (key, amount) => {
    const before = sums.get(key) ?? ZERO;
    sums.set(key, before.plus(amount));
    return round(before.plus(amount)).minus(round(before));
  };
}

/** Shares a rounded amount out by weight. The odd cents go to the largest remainders, so none is lost. */
export function spread(amount: Decimal, weights: Decimal[], decimals: number): Decimal[] {
  const whole = sum(weights);
  const cent = Decimal.pow(10, -decimals);
  if (whole.isZero()) return weights.map(() => ZERO);
  const shares = weights.map((weight) => {
    const exact = amount.times(weight).div(whole);
    return { exact, share: exact.toDecimalPlaces(decimals, Decimal.ROUND_DOWN) };
  });
  const odd = amount
    .minus(sum(shares.map(({ share }) => share)))
    .div(cent)
    .toNumber();
  const byRemainder = shares.toSorted((a, b) => b.exact.minus(b.share).comparedTo(a.exact.minus(a.share)));
  for (const lucky of byRemainder.slice(0, odd)) lucky.share = lucky.share.plus(cent);
  return shares.map(({ share }) => share);
}

/** How many decimals an amount was written with, which are its currency's. */
export function decimalsOf(amount: string): number {
  return amount.split(".")[1]?.length ?? 0;
}
