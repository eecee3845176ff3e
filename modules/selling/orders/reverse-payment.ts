import { z } from "zod";
import { isReversible, isToSend, OPERATIONS } from "@/modules/selling/payments/ledger";
import { paymentDay } from "@/modules/selling/payments/record";
import { addPayment, writePayment } from "@/modules/selling/payments/store";
import { type Actor, authorize } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { toDateColumn } from "@/platform/calendar/days";
import { db, type Row, transaction } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import { textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import type { OrderRecord } from "./record";
import { booksOfOrder, lockedOrders, type OrderRow } from "./row";
import { finishStep } from "./step";
import { enteredBy, reloadOrder } from "./store";

export const paymentReversalInput = z.strictObject({ reason: textOrBlank(500) });

/** A reversal has the same date as the mistaken payment, so that the two cancel out in the report of any period. */
export async function addReversal(
  actor: Actor,
  row: OrderRow,
  payment: Row.Payment,
  reason: string,
): Promise<OrderRecord> {
  await addPayment(actor, row, {
    operation: OPERATIONS.reversal,
    parentId: payment.id,
    provider: payment.provider,
    amount: payment.amount,
    invoiceId: payment.invoiceId,
    accountPaymentId: payment.accountPaymentId,
    isTest: payment.isTest,
    state: "done",
    isManual: true,
    paidOn: toDateColumn(paymentDay(payment)),
    message: reason,
    actorName: enteredBy(actor),
  });
  const { received, toRefund, ledgers } = booksOfOrder(await reloadOrder(row));
  if (received.lt(0) || ledgers.toSend.gt(toRefund))
    refuse("PAYMENT_ALREADY_USED", undefined, { number: row.number });
  const isMoneyIn = payment.paidOrder && decimal(payment.amount).gt(0);
  return finishStep(actor, row, isMoneyIn && received.isZero() ? { paidAt: null } : {}, { notify: false });
}

/** Account credit that was moved from another order has a matching payment on that order. */
async function otherHalfOf(payment: Row.Payment): Promise<Row.Payment | null> {
  if (payment.operation !== OPERATIONS.creditIn || !payment.parentId) return null;
  return db().payment.findUnique({ where: { id: payment.parentId } });
}

/**
 * Undoes a payment or a payback that staff entered, or withdraws a payback that they have not sent yet.
 * A reversed share of an account payment becomes account credit again.
 */
export async function reversePayment(
  actor: Actor,
  paymentId: number,
  input: unknown = {},
): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { reason } = parseInput(paymentReversalInput, input);
  return transaction(async () => {
    const found = (await db().payment.findUnique({ where: { id: paymentId } })) ?? refuse("NOT_FOUND");
    const otherHalf = await otherHalfOf(found);
    const rows = await lockedOrders(actor, distinct([found.orderId, otherHalf?.orderId]));
    const rowOf = ({ orderId }: Row.Payment): OrderRow =>
      rows.find(({ id }) => id === orderId) ?? refuse("NOT_FOUND");
    const row = rowOf(found);
    const payment = row.payments.find(({ id }) => id === paymentId) ?? refuse("NOT_FOUND");
    if (!isReversible(payment, row.payments)) refuse("PAYMENT_NOT_REVERSIBLE");
    if (isToSend(payment)) {
      await writePayment(actor, payment, { state: "cancel", attention: null, message: reason });
      return finishStep(actor, row);
    }
    if (otherHalf) await addReversal(actor, rowOf(otherHalf), otherHalf, reason);
    return addReversal(actor, row, payment, reason);
  });
}
