import { debtorOf, type NamedDebtor } from "@/modules/selling/receivables/debtor";
import { isReversed, OPERATIONS } from "@/modules/selling/payments/ledger";
import { type Actor, authorize } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { ROWS_PER_PAGE } from "@/platform/lists/browse";
import { moneyText } from "@/platform/numbers/money";
import { byId, distinct } from "@/platform/values/collections";
import { toTransfer, type Transfer, type TransferState } from "./transfer";

export interface BookedShare {
  paymentId: number;
  orderId: number;
  /** The invoice's, or else the order's. */
  number: string;
  amount: string;
  currency: string;
  /** Staff have since reversed it elsewhere. */
  isReversed: boolean;
}

export interface DecidedTransfer extends Transfer {
  shares: BookedShare[];
  /** Whose account payment it became. */
  debtor: NamedDebtor | null;
}

export async function countTransfers(actor: Actor): Promise<Record<TransferState, number>> {
  authorize(actor, "orders");
  const counts = { open: 0, booked: 0, ignored: 0, reversed: 0 };
  for (const { state, _count } of await db().bankTransfer.groupBy({ by: ["state"], _count: true })) {
    counts[state] = _count;
  }
  return counts;
}

async function loadShares(paymentIds: number[]): Promise<BookedShare[]> {
  const payments = await db().payment.findMany({
    where: { id: { in: paymentIds } },
    orderBy: { id: "asc" },
    include: { order: { include: { payments: { where: { operation: OPERATIONS.reversal } } } } },
  });
  const invoices = byId(
    await db().invoice.findMany({
      where: { id: { in: distinct(payments.map(({ invoiceId }) => invoiceId)) } },
      select: { id: true, number: true },
    }),
  );
  return payments.map(({ order, ...payment }) => ({
    paymentId: payment.id,
    orderId: order.id,
    number: invoices.get(payment.invoiceId ?? 0)?.number ?? order.number,
    amount: moneyText(payment.amount, { decimals: order.currencyDecimals }),
    currency: order.currency,
    isReversed: isReversed(payment, order.payments),
  }));
}

async function loadDebtors(accountPaymentIds: number[]): Promise<Map<number | null, NamedDebtor | null>> {
  const name = { select: { name: true } };
  const payments = await db().accountPayment.findMany({
    where: { id: { in: accountPaymentIds } },
    include: { company: name, customer: name },
  });
  return new Map(
    payments.map((payment) => {
      const debtor = debtorOf(payment);
      return [payment.id, debtor && { ...debtor, name: (payment.company ?? payment.customer)?.name ?? "" }];
    }),
  );
}

/** A page of the transfers in one state, newest first. */
export async function listDecided(
  actor: Actor,
  state: TransferState,
  page: number,
): Promise<DecidedTransfer[]> {
  authorize(actor, "orders");
  const rows = await db().bankTransfer.findMany({
    where: { state },
    orderBy: [{ bookedOn: "desc" }, { id: "desc" }],
    skip: (page - 1) * ROWS_PER_PAGE,
    take: ROWS_PER_PAGE,
  });
  const shares = await loadShares(rows.flatMap(({ paymentIds }) => paymentIds));
  const debtors = await loadDebtors(distinct(rows.map(({ accountPaymentId }) => accountPaymentId)));
  return rows.map((row) => ({
    ...toTransfer(row),
    shares: shares.filter(({ paymentId }) => row.paymentIds.includes(paymentId)),
    debtor: debtors.get(row.accountPaymentId) ?? null,
  }));
}
