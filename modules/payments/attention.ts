import { type Actor, authorize } from "@/platform/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { decimalText } from "@/platform/decimal";
import { refuse } from "@/platform/refusal";
import { payBack } from "./pay-back";
import { flagPayment, isNewEvent, lockedPayment, writePayment } from "./store";

async function flagged(actor: Actor, id: number): Promise<Row.Payment> {
  authorize(actor, "orders");
  const payment = await lockedPayment({ id });
  return payment?.attention ? payment : refuse("NOT_FOUND");
}

/** Staff have dealt with it outside the shop. For a refund, that means that they sent the money. */
export function dismissAttention(actor: Actor, id: number): Promise<void> {
  return transaction(async () => {
    const payment = await flagged(actor, id);
    await writePayment(actor, payment, {
      attention: null,
      ...(payment.operation === "refund" && { state: "done" }),
    });
  });
}

export function isStray(attention: string | null): boolean {
  return attention === "orderEnded" || attention === "paidTwice";
}

/** Returns money that paid for nothing. It was never invoiced, so there is no credit note. */
export function returnStray(actor: Actor, id: number): Promise<void> {
  return transaction(async () => {
    const payment = await flagged(actor, id);
    if (!isStray(payment.attention)) refuse("NOT_FOUND");
    await writePayment(actor, payment, { attention: null });
    await payBack(
      actor,
      await db().order.findUniqueOrThrow({ where: { id: payment.orderId } }),
      payment,
      decimalText(payment.amount),
    );
  });
}

export function countNeedingAttention(actor: Actor): Promise<number> {
  authorize(actor, "orders");
  return db().order.count({ where: { payments: { some: { attention: { not: null } } } } });
}

/** For a refund that was made at the provider, past the shop's books. */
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
