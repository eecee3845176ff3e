import { z } from "zod";
import { checkAmount, moneyAmount } from "@/modules/selling/orders/step-input";
import { Decimal, decimal, sum } from "@/platform/numbers/decimal";
import { id } from "@/platform/input/fields";
import type { Currency } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { type BookedOrder, type Debt, firstOrderOf } from "./debts";

export const MAX_ALLOTMENTS = 1000;

export const allotmentsInput = z
  .array(z.strictObject({ invoiceId: id.nullish(), orderId: id.nullish(), amount: moneyAmount }))
  .max(MAX_ALLOTMENTS)
  .optional()
  .describe(
    "What goes to each invoice, or to each order that has no open invoice. By default, oldest due first",
  );

type Allotments = z.output<typeof allotmentsInput>;

/** What one order gets. */
export interface Share extends BookedOrder {
  invoiceId: number | null;
  amount: Decimal;
}

/** Fills each in turn, until the amount runs out. */
export function fillInTurn<Item extends { open: Decimal }>(
  items: Item[],
  amount: Decimal,
): (Item & { amount: Decimal })[] {
  let left = amount;
  return items.flatMap((item) => {
    const taken = Decimal.min(left, item.open);
    left = left.minus(taken);
    return taken.gt(0) ? [{ ...item, amount: taken }] : [];
  });
}

function sharesOf({ parts, invoiceId }: Debt, amount: Decimal): Share[] {
  return fillInTurn(parts, amount).map((part) => ({ ...part, invoiceId }));
}

export function oldestFirst(debts: Debt[], amount: Decimal): Share[] {
  const confirmed = debts.filter(({ needsReview }) => !needsReview);
  return fillInTurn(confirmed, amount).flatMap((debt) => sharesOf(debt, debt.amount));
}

export function asAllotted(
  debts: Debt[],
  allotments: NonNullable<Allotments>,
  most: Decimal,
  currency: Currency,
): Share[] {
  const named = new Set<Debt>();
  const shares = allotments.flatMap(({ invoiceId, orderId, amount }, index) => {
    if (decimal(amount).isZero()) return [];
    const field = `allotments.${index}.amount`;
    checkAmount(amount, currency, field);
    const debt = debts.find((one) =>
      invoiceId ? one.invoiceId === invoiceId : !one.invoiceId && firstOrderOf(one).id === orderId,
    );
    if (!debt || named.has(debt)) refuse("NOT_AN_OPEN_DEBT", field);
    if (debt.open.lt(amount)) refuse("TOO_LARGE", field, { max: debt.open.toNumber() });
    named.add(debt);
    return sharesOf(debt, decimal(amount));
  });
  if (sum(shares.map(({ amount }) => amount)).gt(most)) refuse("ALLOTTED_TOO_MUCH");
  return shares;
}
