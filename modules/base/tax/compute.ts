import { Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { roundMoney, runningRounder } from "@/platform/numbers/money";

export interface TaxRate {
  id: number;
  kind: "percent" | "fixed";
  amount: Decimal;
  included: boolean;
}

export interface TaxableLine<Rate extends TaxRate = TaxRate> {
  unitPrice: Decimal;
  quantity: Decimal;
  discount?: Decimal;
  taxes: Rate[];
}

export interface TaxedLine<Rate extends TaxRate = TaxRate> {
  net: Decimal;
  taxes: { tax: Rate; amount: Decimal }[];
}

export const ROUNDINGS = ["line", "global"] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** Splits what is asked for a line into its net and its taxes. */
export function splitGross<Rate extends TaxRate>(
  gross: Decimal,
  quantity: Decimal,
  rates: Rate[],
  round: (amount: Decimal) => Decimal = (amount) => amount,
): TaxedLine<Rate> {
  const included = rates.filter((rate) => rate.included);
  const fixed = (rate: Rate): Decimal => round(rate.amount.times(quantity));
  const base = gross.minus(sum(included.filter(({ kind }) => kind === "fixed").map(fixed)));
  const whole = sum(included.filter(({ kind }) => kind === "percent").map(({ amount }) => amount)).plus(100);
  const within = (rate: Rate): Decimal =>
    rate.kind === "fixed" ? fixed(rate) : round(base.times(rate.amount).div(whole));
  const net = gross.minus(sum(included.map(within)));
  const onTop = (rate: Rate): Decimal =>
    rate.kind === "fixed" ? fixed(rate) : round(net.times(rate.amount).div(100));
  return { net, taxes: rates.map((tax) => ({ tax, amount: tax.included ? within(tax) : onTop(tax) })) };
}

/**
 * The one tax function. Every amount that it returns is rounded, and an order's totals are their plain sums.
 * With global rounding that holds because each line takes what it adds to the rounded running total.
 */
export function computeTaxes<Rate extends TaxRate>(
  lines: TaxableLine<Rate>[],
  rounding: Rounding,
  decimals: number,
): TaxedLine<Rate>[] {
  const round = (amount: Decimal): Decimal => roundMoney(amount, decimals);
  const running = runningRounder(decimals);
  const isAllIncluded = (rates: Rate[]): boolean => rates.every((rate) => rate.included);

  function taxLine({
    unitPrice,
    quantity,
    discount = ZERO,
    taxes: rates,
  }: TaxableLine<Rate>): TaxedLine<Rate> {
    const asked = unitPrice.times(quantity);
    // A line that is wholly discounted must not leave a fraction of a cent behind.
    const gross = discount.gt(0) && round(discount).eq(round(asked)) ? ZERO : asked.minus(round(discount));
    if (rounding === "line") return splitGross(round(gross), quantity, rates, round);
    const exact = splitGross(gross, quantity, rates);
    const taxes = exact.taxes.map(({ tax, amount }) => ({ tax, amount: running(`tax ${tax.id}`, amount) }));
    const set = `set ${rates.map(({ id }) => id).sort()}`;
    const net = isAllIncluded(rates)
      ? running(set, gross).minus(sum(taxes.map(({ amount }) => amount)))
      : running(set, exact.net);
    return { net, taxes };
  }

  // Lines with tax included in their price are rounded first, or the total would depend on the order of the lines.
  const early = lines.map((line) => (isAllIncluded(line.taxes) ? taxLine(line) : null));
  return lines.map((line, index) => early[index] ?? taxLine(line));
}

/** Whether a price includes the same taxes under both sets of rates, and so needs no restating. */
export function includeSameTaxes(a: TaxRate[], b: TaxRate[]): boolean {
  const includedIds = (rates: TaxRate[]): string =>
    rates.flatMap(({ id, included }) => (included ? [id] : [])).join();
  return includedIds(a) === includedIds(b);
}

/** A price that includes some taxes, restated to include others instead. The seller's net stays as it was. */
export function restatePrice(unitPrice: Decimal, from: TaxRate[], to: TaxRate[]): Decimal {
  const one = decimal(1);
  const added = to.filter((rate) => rate.included).map((rate) => ({ ...rate, included: false }));
  const { net, taxes } = splitGross(splitGross(unitPrice, one, from).net, one, added);
  return Decimal.max(0, net.plus(sum(taxes.map(({ amount }) => amount))));
}
