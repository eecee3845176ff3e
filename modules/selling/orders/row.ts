import type { Charge, Totals } from "@/modules/selling/billing/types";
import { booksOf } from "@/modules/selling/books/books";
import { type AgreedLine, type Books, DELIVERY_LINE, type Ledgers } from "@/modules/selling/books/types";
import { concernsOrder, isOnline, isToSend, receivedBy } from "@/modules/selling/payments/ledger";
import { type Actor, authorize } from "@/platform/access/access";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { decimal, sum } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";

const OLDEST_FIRST = { orderBy: { id: "asc" } } as const;

/** An order with all that its books are worked out from. */
export const WITH_LEDGERS = {
  lines: OLDEST_FIRST,
  entries: OLDEST_FIRST,
  shipments: OLDEST_FIRST,
  returns: OLDEST_FIRST,
  withdrawals: OLDEST_FIRST,
  payments: OLDEST_FIRST,
  invoiceParts: { ...OLDEST_FIRST, include: { invoice: { omit: { document: true } } } },
} as const;

export type OrderRow = Prisma.OrderGetPayload<{ include: typeof WITH_LEDGERS }>;

/** The totals that cannot be added up from the lines. */
export type Extras = Pick<Totals, "subtotal" | "discount" | "promotions" | "needsDelivery" | "delivery">;

export async function findOrderRow(where: Prisma.OrderWhereUniqueInput): Promise<OrderRow> {
  return (await db().order.findUnique({ where, include: WITH_LEDGERS })) ?? refuse("NOT_FOUND");
}

export async function lockedOrder(actor: Actor, id: number): Promise<OrderRow> {
  authorize(actor, "orders");
  await lockRows("Order", [id]);
  return findOrderRow({ id });
}

export async function lockedOrders(actor: Actor, ids: number[]): Promise<OrderRow[]> {
  authorize(actor, "orders");
  await lockRows("Order", ids);
  return db().order.findMany({ where: { id: { in: ids } }, ...OLDEST_FIRST, include: WITH_LEDGERS });
}

export function currencyOfOrder(row: Pick<Row.Order, "currency" | "currencyDecimals">): Currency {
  return { code: row.currency, decimals: row.currencyDecimals };
}

export function extrasOf(row: Row.Order): Extras {
  const currency = currencyOfOrder(row);
  return {
    subtotal: moneyText(row.untaxed, currency),
    discount: moneyText(0, currency),
    promotions: [],
    needsDelivery: true,
    delivery: null,
    ...(row.extras as Partial<Extras>),
  };
}

export function chargeOfLine(line: Row.OrderLine, currency: Currency): Charge {
  return (line.charge as Charge | null) ?? { net: moneyText(line.total, currency), taxes: [] };
}

function agreedLines(row: OrderRow): AgreedLine[] {
  const goods = row.lines.map((line) => ({
    lineId: line.id,
    quantity: decimal(line.quantity),
    ...chargeOfLine(line, currencyOfOrder(row)),
  }));
  const { delivery } = extrasOf(row);
  if (!delivery) return goods;
  return [
    ...goods,
    { lineId: DELIVERY_LINE, quantity: decimal(1), net: delivery.net, taxes: delivery.taxes },
  ];
}

function isUnderWay(payment: Row.Payment): boolean {
  return isOnline(payment) && (payment.state === "authorized" || payment.state === "pending");
}

export function ledgersOf(row: OrderRow): Ledgers {
  const { payments } = row;
  const toSend = payments.filter((payment) => isToSend(payment) && concernsOrder(payment, payments));
  return {
    currency: currencyOfOrder(row),
    lines: agreedLines(row),
    entries: row.entries.map((entry) => ({
      lineId: entry.lineId,
      kind: entry.kind,
      quantity: decimal(entry.quantity),
      charge: entry.charge as Charge | null,
      invoiceId: entry.invoiceId,
    })),
    money: payments.flatMap((payment) => {
      const amount = receivedBy(payment, payments);
      return amount ? [{ amount, invoiceId: payment.invoiceId }] : [];
    }),
    toSend: sum(toSend.map(({ amount }) => decimal(amount))),
    state: row.state,
    wasPaid: row.paidAt !== null,
    isOnAccount: row.isOnAccount,
    isHeld: row.isHeld,
    needsApproval: row.needsApproval,
    hasMoneyUnderWay: payments.some(isUnderWay),
    hasPaymentHistory: payments.some(({ state, attention }) => state === "done" || attention !== null),
  };
}

export function booksOfOrder(row: OrderRow): Books {
  return booksOf(ledgersOf(row));
}
