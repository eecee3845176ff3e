import { currencyOfOrder } from "@/modules/selling/orders/row";
import { OPERATIONS } from "@/modules/selling/payments/ledger";
import { type Actor, authorize } from "@/platform/access/access";
import { toDateColumn, today } from "@/platform/calendar/days";
import { db, type Prisma, type Row } from "@/platform/db/client";
import type { DecimalSource } from "@/platform/numbers/decimal";
import { moneyText } from "@/platform/numbers/money";

/** The oldest are listed, and the next move up as staff deal with them. */
const MAX_LISTED = 100;

const TO_SEND: Prisma.PaymentWhereInput = {
  operation: OPERATIONS.refund,
  attention: { in: ["refundByHand", "refundFailed"] },
};

export interface WaitingAmount {
  orderId: number;
  number: string;
  buyer: string;
  currency: string;
  amount: string;
}

export interface Waiting {
  /** Orders in which an upgrade found money that the older version did not show. */
  toReview: (WaitingAmount & { isDebt: boolean })[];
  toSend: (WaitingAmount & { paymentId: number })[];
}

export interface WaitingCounts {
  overdue: number;
  toReview: number;
  toSend: number;
}

function amountOn(order: Row.Order, amount: DecimalSource): WaitingAmount {
  return {
    orderId: order.id,
    number: order.number,
    buyer: order.buyerName || order.email,
    currency: order.currency,
    amount: moneyText(amount, currencyOfOrder(order)),
  };
}

export async function listWaiting(actor: Actor): Promise<Waiting> {
  authorize(actor, "orders");
  const oldest = { orderBy: { id: "asc" }, take: MAX_LISTED } as const;
  const orders = await db().order.findMany({ where: { needsReview: true }, ...oldest });
  const paybacks = await db().payment.findMany({ where: TO_SEND, include: { order: true }, ...oldest });
  return {
    toReview: orders.map((order) => {
      const isDebt = order.due.gt(0);
      return { ...amountOn(order, isDebt ? order.due : order.toRefund), isDebt };
    }),
    toSend: paybacks.map(({ id, order, amount }) => ({ ...amountOn(order, amount), paymentId: id })),
  };
}

export function overdueInvoices(): Prisma.InvoiceWhereInput {
  return {
    dueDate: { lt: toDateColumn(today()) },
    parts: { some: { open: { gt: 0 }, order: { isTest: false, needsReview: false, due: { gt: 0 } } } },
  };
}

export async function countWaiting(actor: Actor): Promise<WaitingCounts> {
  authorize(actor, "orders");
  return {
    overdue: await db().invoice.count({ where: overdueInvoices() }),
    toReview: await db().order.count({ where: { needsReview: true } }),
    toSend: await db().payment.count({ where: TO_SEND }),
  };
}
