import { currencyOfOrder } from "@/modules/selling/orders/row";
import { OPERATIONS, receivedBy } from "@/modules/selling/payments/ledger";
import { paymentDay } from "@/modules/selling/payments/record";
import type { Debtor } from "@/modules/base/sites/account-credit";
import { at, groupBy } from "@/platform/values/collections";
import { type Day, fromDateColumn } from "@/platform/calendar/days";
import { db, type Row } from "@/platform/db/client";
import { type Decimal, decimal, sum } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";
import { ordersOf, payerColumns } from "./debtor";

/** One thing that changed what a debtor owes. */
export interface Posting {
  kind: "invoice" | "creditNote" | "payment" | "payback" | "reversal";
  date: Day;
  createdAt: Date;
  currency: Currency;
  reference: string;
  /** Above zero if the debtor owes more for it. */
  amount: Decimal;
  /** The path of its PDF. */
  url?: string;
  /** Set on an account payment that can still be reversed. */
  reversibleId?: number;
}

const WITH_ORDER = { select: { number: true, currency: true, currencyDecimals: true } } as const;

async function documentPostings(debtor: Debtor): Promise<Posting[]> {
  const parts = await db().invoicePart.findMany({
    where: { order: ordersOf(debtor) },
    orderBy: { id: "asc" },
    include: { invoice: { omit: { document: true } }, order: WITH_ORDER },
  });
  return [...groupBy(parts, ({ invoiceId }) => invoiceId).values()].map((own) => {
    const { invoice, order } = at(own, 0);
    const total = sum(own.map((part) => decimal(part.total)));
    return {
      kind: invoice.kind,
      date: fromDateColumn(invoice.issuedOn),
      createdAt: invoice.createdAt,
      currency: currencyOfOrder(order),
      reference: invoice.number,
      amount: invoice.kind === "invoice" ? total : total.negated(),
      url: `/shop/invoice/${invoice.token}`,
    };
  });
}

export function moneyKind(received: Decimal, isReversal: boolean): Posting["kind"] {
  if (isReversal) return "reversal";
  return received.gt(0) ? "payment" : "payback";
}

/** Shares of an account payment and moves of account credit only reassign money that the shop already had. */
export function isInternal(payment: Row.Payment, all: Row.Payment[]): boolean {
  const original =
    payment.operation === OPERATIONS.reversal ? all.find(({ id }) => id === payment.parentId) : payment;
  return (
    payment.accountPaymentId !== null ||
    original?.operation === OPERATIONS.creditIn ||
    original?.operation === OPERATIONS.creditOut
  );
}

async function orderPaymentPostings(debtor: Debtor): Promise<Posting[]> {
  const payments = await db().payment.findMany({
    where: { order: ordersOf(debtor) },
    orderBy: { id: "asc" },
    include: { order: WITH_ORDER },
  });
  return [...groupBy(payments, ({ orderId }) => orderId).values()].flatMap((all) =>
    all.flatMap((payment) => {
      const received = receivedBy(payment, all);
      if (!received || received.isZero() || isInternal(payment, all)) return [];
      return {
        kind: moneyKind(received, payment.operation === OPERATIONS.reversal),
        date: paymentDay(payment),
        createdAt: payment.createdAt,
        currency: currencyOfOrder(payment.order),
        reference: [payment.isManual && payment.providerReference, payment.order.number]
          .filter(Boolean)
          .join(" · "),
        amount: received.negated(),
      };
    }),
  );
}

async function accountPaymentPostings(debtor: Debtor): Promise<Posting[]> {
  const payments = await db().accountPayment.findMany({
    where: payerColumns(debtor),
    orderBy: { id: "asc" },
  });
  const reversed = new Set(payments.map(({ reversesId }) => reversesId));
  return payments.map((payment) => ({
    kind: moneyKind(decimal(payment.amount), payment.reversesId !== null),
    date: fromDateColumn(payment.paidOn),
    createdAt: payment.createdAt,
    currency: currencyOfOrder(payment),
    reference: payment.reference,
    amount: decimal(payment.amount).negated(),
    reversibleId: payment.reversesId || reversed.has(payment.id) ? undefined : payment.id,
  }));
}

/** Oldest first. Money has a day but no time, so it follows that day's documents. */
export async function postingsOf(debtor: Debtor): Promise<Posting[]> {
  const postings = [
    ...(await documentPostings(debtor)),
    ...(await orderPaymentPostings(debtor)),
    ...(await accountPaymentPostings(debtor)),
  ];
  return postings.sort(
    (a, b) =>
      a.date.localeCompare(b.date) ||
      Number(!a.url) - Number(!b.url) ||
      a.createdAt.getTime() - b.createdAt.getTime(),
  );
}
