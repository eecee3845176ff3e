import { type Decimal, decimal, type DecimalSource, sum } from "@/platform/numbers/decimal";
import { type Currency, lineTotal, moneyText } from "@/platform/numbers/money";
import type { PastLine, PastOrderFields } from "./types";

export interface AmountRow {
  kind: "subtotal" | "discount" | "shipping" | "duties" | "tax" | "other";
  /** The code, the method or the tax, where the old shop named it. */
  name: string;
  amount: string;
}

export interface PastAmounts {
  /** They add up to the order's total. */
  rows: AmountRow[];
  /** Taxes that were part of the prices. */
  included: AmountRow[];
}

type Charged = Pick<
  PastOrderFields,
  | "currency"
  | "lines"
  | "discount"
  | "discountCode"
  | "shipping"
  | "shippingMethod"
  | "duties"
  | "tax"
  | "taxes"
  | "total"
>;

/** This shop need not sell in the currency, so its decimals are the usual ones. */
function currencyOf(code: string): Currency {
  const format = new Intl.NumberFormat("en", { style: "currency", currency: code });
  return { code, decimals: format.resolvedOptions().maximumFractionDigits ?? 2 };
}

/** Gives the function that pads an amount to a currency's decimals. */
export function amountWriter(code: string): (amount: DecimalSource) => string {
  const currency = currencyOf(code);
  return (amount) => moneyText(amount, currency);
}

/** What each line came to before any discount. */
export function lineTotals(lines: PastLine[], code: string): Decimal[] {
  const currency = currencyOf(code);
  return lines.map(({ unitPrice, quantity }) => lineTotal(decimal(unitPrice), decimal(quantity), currency));
}

/**
 * An export says neither whether its prices include tax, nor whether the order's discount covers those on its lines.
 * The reading that comes nearest to its total is taken. What is left, such as a tip or a later edit, is "other".
 */
export function pastAmounts(order: Charged): PastAmounts {
  const goods = sum(lineTotals(order.lines, order.currency));
  const onLines = sum(order.lines.map(({ discount }) => decimal(discount)));
  const unexplained = decimal(order.total).minus(goods).minus(order.shipping).minus(order.duties);
  const { discount, isTaxAdded, other } = [decimal(order.discount), onLines.plus(order.discount)]
    .flatMap((discount) =>
      [true, false].map((isTaxAdded) => ({
        discount,
        isTaxAdded,
        other: unexplained.plus(discount).minus(isTaxAdded ? order.tax : 0),
      })),
    )
    .reduce((best, reading) => (reading.other.abs().lt(best.other.abs()) ? reading : best));
  const write = amountWriter(order.currency);
  const row = (kind: AmountRow["kind"], amount: DecimalSource, name = ""): AmountRow[] =>
    decimal(amount).isZero() && kind !== "subtotal" ? [] : [{ kind, name, amount: write(amount) }];
  const isItemised = sum(order.taxes.map(({ amount }) => decimal(amount))).eq(order.tax);
  const taxes = isItemised
    ? order.taxes.flatMap(({ name, amount }) => row("tax", amount, name))
    : row("tax", order.tax);
  return {
    rows: [
      ...row("subtotal", goods),
      ...row("discount", discount.negated(), order.discountCode),
      ...row("shipping", order.shipping, order.shippingMethod),
      ...row("duties", order.duties),
      ...(isTaxAdded ? taxes : []),
      ...row("other", other),
    ],
    included: isTaxAdded ? [] : taxes,
  };
}
