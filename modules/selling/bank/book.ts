import { z } from "zod";
import { type Debtor, DEBTOR_KINDS, lockDebtor } from "@/modules/base/sites/account-credit";
import { recordPayment } from "@/modules/selling/orders/pay";
import { currencyOfOrder, lockedOrders } from "@/modules/selling/orders/row";
import { checkAmount, moneyAmount, stepFields } from "@/modules/selling/orders/step-input";
import { enteredBy } from "@/modules/selling/orders/store";
import { OPERATIONS } from "@/modules/selling/payments/ledger";
import { asAllotted, MAX_ALLOTMENTS, type Share } from "@/modules/selling/receivables/allot";
import { standingBooks } from "@/modules/selling/receivables/books-on";
import { debtorOf } from "@/modules/selling/receivables/debtor";
import { type Debt, firstOrderOf, openInvoices, unpaidOrders } from "@/modules/selling/receivables/debts";
import { enterAccountPayment } from "@/modules/selling/receivables/payments";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { id } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { Decimal, decimal, sum } from "@/platform/numbers/decimal";
import { at, distinct } from "@/platform/values/collections";
import { debtorKey } from "./match/payers";
import { findOpenTransfer, type Transfer, withBankLock } from "./transfer";

const bookingInput = z.strictObject({
  allotments: z
    .array(
      z.strictObject({
        invoiceId: id.nullish(),
        orderId: id,
        /** By default, as much as is open and is left of the transfer. */
        amount: moneyAmount.nullish(),
        /** What staff saw as open. If that has changed, someone else has booked money on it. */
        open: moneyAmount.optional(),
      }),
    )
    .max(MAX_ALLOTMENTS)
    .default([]),
  /** With no allotments: who gets the whole transfer as account credit. */
  debtor: z.strictObject({ kind: z.enum(DEBTOR_KINDS), id }).nullish(),
  /** The transfer's worth in the debts' currency, if it came in another. */
  amount: moneyAmount.nullish(),
  notify: stepFields.notify,
});

export type BookingInput = z.input<typeof bookingInput>;

type Allotment = z.output<typeof bookingInput>["allotments"][number];

/** What every payment that one transfer becomes has in common. */
interface Receipt {
  date: string;
  reference: string;
  notify: boolean;
}

interface Booked {
  paymentIds: number[];
  accountPaymentId: number | null;
}

/** The debt of each allotment. Debtors are locked before their orders, as for any account payment. */
async function lockedDebts(actor: Actor, allotments: Allotment[]): Promise<Debt[]> {
  const invoiceIds = distinct(allotments.map(({ invoiceId }) => invoiceId));
  const orderIds = allotments.map(({ orderId }) => orderId);
  const orders = await db().order.findMany({
    where: {
      isTest: false,
      OR: [{ id: { in: orderIds } }, { invoiceParts: { some: { invoiceId: { in: invoiceIds } } } }],
    },
    select: { id: true, companyId: true, customerId: true },
  });
  for (const debtor of distinct(orders.map(debtorOf))) await lockDebtor(debtor);
  const rows = await lockedOrders(
    actor,
    orders.map((order) => order.id),
  );
  const booked = rows.map((row) => ({ row, books: standingBooks(row) }));
  const debts = [...openInvoices(booked), ...unpaidOrders(booked)];
  return allotments.map(({ invoiceId = null, orderId, open }, index) => {
    const debt =
      debts.find((one) => one.invoiceId === invoiceId && (invoiceId || firstOrderOf(one).id === orderId)) ??
      refuse("NOT_AN_OPEN_DEBT", `allotments.${index}.amount`);
    return open && !debt.open.eq(open)
      ? refuse("BANK_DEBT_CHANGED", undefined, { number: debt.number })
      : debt;
  });
}

function worthOf(transfer: Transfer, currency: string, given: string | null | undefined): Decimal {
  if (currency === transfer.currency) return decimal(transfer.amount);
  return decimal(
    given ?? refuse("BANK_NEEDS_CONVERSION", "amount", { from: transfer.currency, to: currency }),
  );
}

/** Amounts that staff typed are served first. The others share the rest, in their order. */
function withAmounts(
  allotments: Allotment[],
  debts: Debt[],
  total: Decimal,
): (Allotment & { amount: string })[] {
  let left = Decimal.max(0, total.minus(sum(allotments.map(({ amount }) => decimal(amount ?? 0)))));
  return allotments.map((allotment, index) => {
    if (allotment.amount) return { ...allotment, amount: allotment.amount };
    const amount = Decimal.min(left, at(debts, index).open);
    left = left.minus(amount);
    return { ...allotment, amount: amount.toFixed() };
  });
}

async function payAccount(actor: Actor, debtor: Debtor, input: object): Promise<Booked> {
  const payment = await enterAccountPayment(actor, debtor, input);
  const shares = await db().payment.findMany({
    where: { accountPaymentId: payment.id },
    select: { id: true },
  });
  return { accountPaymentId: payment.id, paymentIds: shares.map((share) => share.id) };
}

/** What is left over goes on the last order, where it counts as account credit. */
async function payOrders(actor: Actor, shares: Share[], total: Decimal, receipt: Receipt): Promise<Booked> {
  const rest = total.minus(sum(shares.map(({ amount }) => amount)));
  for (const share of shares) {
    const amount = share.amount.plus(share === shares.at(-1) ? rest : 0).toFixed();
    await recordPayment(actor, share.row.id, { ...receipt, amount, invoiceId: share.invoiceId });
  }
  // An awaited transfer's own row becomes the payment, so the new payments are not just the new rows.
  const earlier = shares.flatMap(({ row }) => row.payments.filter(({ state }) => state === "done"));
  const payments = await db().payment.findMany({
    where: {
      orderId: { in: shares.map(({ row }) => row.id) },
      id: { notIn: earlier.map((payment) => payment.id) },
      operation: OPERATIONS.offline,
      state: "done",
    },
    select: { id: true },
  });
  return { accountPaymentId: null, paymentIds: payments.map((payment) => payment.id) };
}

/** Several orders of one debtor get one account payment, so that their statement shows the transfer once. */
async function payDebts(
  actor: Actor,
  transfer: Transfer,
  input: z.output<typeof bookingInput>,
  receipt: Receipt,
): Promise<Booked> {
  const debts = await lockedDebts(actor, input.allotments);
  const orders = debts.map(firstOrderOf);
  const currency = currencyOfOrder(at(orders, 0));
  if (orders.some((order) => order.currency !== currency.code)) refuse("BANK_MIXED_CURRENCIES");
  const total = worthOf(transfer, currency.code, input.amount);
  checkAmount(total.toFixed(), currency);
  const allotments = withAmounts(input.allotments, debts, total);
  const shares = asAllotted(debts, allotments, total, currency);
  if (shares.length === 0) refuse("BANK_NOTHING_CHOSEN");
  const debtor = debtorOf(at(orders, 0));
  const isOneDebtor = orders.every((order) => debtorKey(debtorOf(order)) === debtorKey(debtor));
  const isWholeOrder = shares.every(({ row }) => row === at(shares, 0).row);
  const keepsRest =
    input.allotments.some(({ amount }) => amount) && sum(shares.map(({ amount }) => amount)).lt(total);
  if (!debtor || !isOneDebtor || (isWholeOrder && !keepsRest))
    return payOrders(actor, shares, total, receipt);
  return payAccount(actor, debtor, {
    ...receipt,
    amount: total.toFixed(),
    currency: currency.code,
    allotments: allotments.map(({ invoiceId, orderId, amount }) => ({ invoiceId, orderId, amount })),
  });
}

/** Books a transfer as a payment, dated on its booking day. */
export function bookTransfer(actor: Actor, transferId: number, given: unknown): Promise<void> {
  return withBankLock(actor, async () => {
    const input = parseInput(bookingInput, given);
    const transfer = await findOpenTransfer(transferId);
    if (decimal(transfer.amount).lte(0)) refuse("AMOUNT_REQUIRED");
    const receipt = {
      date: transfer.bookedOn,
      reference: (transfer.text || transfer.payer).slice(0, 200),
      notify: input.notify,
    };
    const { amount, currency } = transfer;
    const booked = await (input.allotments.length > 0
      ? payDebts(actor, transfer, input, receipt)
      : payAccount(actor, input.debtor ?? refuse("BANK_NOTHING_CHOSEN"), {
          ...receipt,
          amount,
          currency,
          allotments: [],
        }));
    await db().bankTransfer.update({
      where: { id: transferId },
      data: { ...booked, state: "booked", decidedBy: enteredBy(actor) },
    });
  });
}
