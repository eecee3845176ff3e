import type { OrderState } from "@/modules/selling/books/types";
import { OPERATIONS } from "@/modules/selling/payments/ledger";
import { type Day, today } from "@/platform/calendar/days";
import { decimal, type DecimalSource } from "@/platform/numbers/decimal";

export type PaymentStage =
  "unpaid" | "partlyPaid" | "overdue" | "paid" | "toRefund" | "partlyRefunded" | "refunded";

export interface OpenInvoice {
  open: DecimalSource;
  dueDate: Day | null;
}

export interface OrderMoney {
  state: OrderState;
  paidAt: unknown;
  received: DecimalSource;
  due: DecimalSource;
  toRefund: DecimalSource;
  invoices: OpenInvoice[];
  payments: { operation: string }[];
}

export function isOverdue({ open, dueDate }: OpenInvoice): boolean {
  return dueDate !== null && dueDate < today() && decimal(open).gt(0);
}

/** Where an order's money stands, in a word. Null if it was cancelled before any changed hands. */
export function paymentStageOf(order: OrderMoney): PaymentStage | null {
  const hasReceived = decimal(order.received).gt(0);
  if (decimal(order.toRefund).gt(0)) return "toRefund";
  if (decimal(order.due).gt(0)) {
    if (order.invoices.some(isOverdue)) return "overdue";
    return hasReceived ? "partlyPaid" : "unpaid";
  }
  if (order.payments.some(({ operation }) => operation === OPERATIONS.refund)) {
    return hasReceived ? "partlyRefunded" : "refunded";
  }
  if (order.paidAt) return "paid";
  return order.state === "pending" || order.state === "confirmed" ? "unpaid" : null;
}
