import { OPERATIONS } from "@/modules/selling/payments/ledger";
import { flagPayment, isNewEvent, lockedPayment, writePayment } from "@/modules/selling/payments/store";
import { type Actor, authorize } from "@/platform/access/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";
import { sentFields } from "./pay-back";
import { findOrderRow } from "./row";
import { sendBack } from "./send-back";
import { finishStep } from "./step";

async function lockedFlaggedPayment(actor: Actor, id: number): Promise<Row.Payment> {
  authorize(actor, "orders");
  const payment = await lockedPayment({ id });
  return payment?.attention ? payment : refuse("NOT_FOUND");
}

/**
 * Clears a payment's flag once staff have dealt with it outside Caselot. For a refund, that means that they
 * sent the money.
 */
export function dismissAttention(actor: Actor, id: number): Promise<void> {
  return transaction(async () => {
    const payment = await lockedFlaggedPayment(actor, id);
    const before = await findOrderRow({ id: payment.orderId });
    const isRefund = payment.operation === OPERATIONS.refund;
    await writePayment(actor, payment, isRefund ? sentFields(actor) : { attention: null });
    if (isRefund) await finishStep(actor, before);
  });
}

/** Returns money that paid for nothing. It was never invoiced, so there is no credit note. */
export function refundStrayPayment(actor: Actor, id: number): Promise<void> {
  return transaction(async () => {
    const payment = await lockedFlaggedPayment(actor, id);
    if (!isStray(payment.attention)) refuse("NOT_FOUND");
    await writePayment(actor, payment, { attention: null });
    await sendBack(actor, await findOrderRow({ id: payment.orderId }), payment, decimal(payment.amount));
  });
}

export function isStray(attention: string | null): boolean {
  return attention === "orderEnded" || attention === "paidTwice";
}

export function countNeedingAttention(actor: Actor): Promise<number> {
  authorize(actor, "orders");
  return db().order.count({ where: { payments: { some: { attention: { not: null } } } } });
}

/** Handles a refund that someone made directly at the provider, which the order's books know nothing of. */
export function reportOutsideRefund(
  provider: string,
  providerReference: string,
  eventId: string,
  message: string,
): Promise<void> {
  return transaction(async () => {
    const found = await db().payment.findFirst({ where: { provider, providerReference } });
    const payment = found && (await lockedPayment({ id: found.id }));
    if (payment && (await isNewEvent(payment, eventId)))
      await flagPayment(payment, "refundedOutside", message);
  });
}
