import { z } from "zod";
import type { Books } from "@/modules/selling/books/types";
import { OPERATIONS } from "@/modules/selling/payments/ledger";
import { isOnlineCode } from "@/modules/selling/payments/providers";
import { addPayment, BY_HAND, type NewPayment, writePayment } from "@/modules/selling/payments/store";
import { type Actor, authorize } from "@/platform/access/access";
import { type Day, dayInput, toDateColumn, today } from "@/platform/calendar/days";
import { db, type Row } from "@/platform/db/client";
import { id, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import type { OrderRecord } from "./record";
import { currencyOfOrder, type OrderRow } from "./row";
import { type StepOptions, takeStep } from "./step";
import { checkAmount, moneyAmount, stepFields } from "./step-input";
import { enteredBy, type OrderUpdate } from "./store";

export const paymentInput = z.strictObject({
  ...stepFields,
  amount: moneyAmount,
  date: dayInput.optional().describe("The day on which it arrived. By default, today"),
  reference: textOrBlank(200),
  invoiceId: id.nullish().describe("The invoice that it was meant for. By default, it settles the oldest"),
});

/** Money that staff have seen arrive, or account credit that they have moved to this order. */
export interface Received extends Pick<NewPayment, "invoiceId" | "accountPaymentId" | "parentId"> {
  amount: string;
  date?: Day;
  reference?: string;
  operation?: string;
}

/** A payment confirms its order. A test payment also marks it as a test order, unless it already has an invoice. */
export function afterPayment(
  row: OrderRow,
  payment: Pick<Row.Payment, "provider" | "isTest"> | null,
): OrderUpdate {
  return {
    state: row.state === "pending" ? "confirmed" : row.state,
    isHeld: false,
    isTest: row.isTest || (row.invoiceParts.length === 0 && Boolean(payment?.isTest)),
    paymentProvider: payment?.provider,
  };
}

/** Adds a payment by hand to a locked order, and gives the order's new columns. */
export async function addReceived(
  actor: Actor,
  row: OrderRow,
  books: Books,
  { date = today(), reference, operation = OPERATIONS.offline, ...received }: Received,
): Promise<OrderUpdate> {
  const fields = {
    ...received,
    operation,
    state: "done",
    paidOrder: true,
    isManual: true,
    paidOn: toDateColumn(date),
    providerReference: reference || null,
    actorName: enteredBy(actor),
    expiresAt: null,
  } as const;
  const awaited = row.payments.find((one) => one.operation === OPERATIONS.offline && one.state === "pending");
  if (awaited && operation === OPERATIONS.offline && books.due.lte(received.amount)) {
    return afterPayment(row, await writePayment(actor, awaited, fields));
  }
  // Once part of the money has arrived, the order no longer expires while it waits for the rest.
  if (awaited) await db().payment.update({ where: { id: awaited.id }, data: { expiresAt: null } });
  const provider = isOnlineCode(row.paymentProvider) ? BY_HAND : row.paymentProvider;
  return afterPayment(row, await addPayment(actor, row, { ...fields, provider, isTest: false }));
}

/** Enters a payment of any amount. What is above the amount due stays on the order as account credit. */
export async function recordPayment(actor: Actor, orderId: number, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { version, notify, ...received } = parseInput(paymentInput, input);
  return takeStep(actor, orderId, "recordPayment", { version, notify }, (row, books) => {
    checkAmount(received.amount, currencyOfOrder(row));
    const isOwnInvoice = books.invoices.some(({ invoiceId }) => invoiceId === received.invoiceId);
    if (received.invoiceId && !isOwnInvoice) refuse("UNKNOWN_REFERENCE", "invoiceId");
    return addReceived(actor, row, books, received);
  });
}

/** Enters a payment of all that is due. An order for nothing is paid without one. */
export function markOrderPaid(
  actor: Actor,
  orderId: number,
  options: StepOptions = {},
): Promise<OrderRecord> {
  return takeStep(actor, orderId, "markPaid", options, async (row, books) => {
    if (books.due.isZero()) return { ...afterPayment(row, null), paidAt: new Date() };
    return addReceived(actor, row, books, { amount: books.due.toFixed() });
  });
}
