import type { Row } from "@/platform/db/client";
import { type Decimal, decimal } from "@/platform/numbers/decimal";

/** What a row of `Payment` records, beside the ways in which money comes in. */
export const OPERATIONS = {
  offline: "offline",
  /** Money paid back. */
  refund: "refund",
  /** Undoes its parent, which was entered by mistake. */
  reversal: "reversal",
  /** The two halves of moving account credit from the order that was overpaid to another. */
  creditOut: "credit_out",
  creditIn: "credit_in",
} as const;

/** The operations that are not attempts to pay. */
export const BOOKKEEPING: string[] = [
  OPERATIONS.refund,
  OPERATIONS.reversal,
  OPERATIONS.creditOut,
  OPERATIONS.creditIn,
];

export function isOnline({ operation }: Pick<Row.Payment, "operation">): boolean {
  return operation.startsWith("online");
}

/** A payback that staff have to send themselves, and have not said that they did. */
export function isToSend({ operation, attention }: Pick<Row.Payment, "operation" | "attention">): boolean {
  return operation === OPERATIONS.refund && (attention === "refundByHand" || attention === "refundFailed");
}

/** False for the refund of a payment that never counted towards the order. */
export function concernsOrder(refund: Row.Payment, payments: Row.Payment[]): boolean {
  return (
    refund.parentId === null || payments.some(({ id, paidOrder }) => id === refund.parentId && paidOrder)
  );
}

/** A refund counts as sent from the moment that its provider is asked, so that nobody sends it twice. */
function hasGone(refund: Row.Payment): boolean {
  return !isToSend(refund) && ["draft", "pending", "done"].includes(refund.state);
}

/** What a payment adds to its order's `received`, or null if it does not count. */
export function receivedBy(payment: Row.Payment, payments: Row.Payment[]): Decimal | null {
  const amount = decimal(payment.amount);
  switch (payment.operation) {
    case OPERATIONS.refund:
      return hasGone(payment) && concernsOrder(payment, payments) ? amount.negated() : null;
    case OPERATIONS.creditOut:
      return amount.negated();
    case OPERATIONS.reversal: {
      const parent = payments.find(({ id }) => id === payment.parentId);
      return (parent && receivedBy(parent, payments)?.negated()) ?? null;
    }
    default:
      return payment.state === "done" && payment.paidOrder ? amount : null;
  }
}

export function isReversed({ id }: Row.Payment, payments: Row.Payment[]): boolean {
  return payments.some(({ operation, parentId }) => operation === OPERATIONS.reversal && parentId === id);
}

/** Staff can reverse the payments that they entered, but not those that a provider reported. */
export function isReversible(payment: Row.Payment, payments: Row.Payment[]): boolean {
  if (!payment.isManual || isReversed(payment, payments)) return false;
  if (payment.operation === OPERATIONS.reversal || payment.operation === OPERATIONS.creditOut) return false;
  return isToSend(payment) || receivedBy(payment, payments) !== null;
}
