import { isDeepStrictEqual } from "node:util";
import type { Books, Entry } from "@/modules/selling/books/types";
import { paymentDay } from "@/modules/selling/payments/record";
import { type Actor, isStaff, nameOf } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { at } from "@/platform/values/collections";
import { startOfDay, today } from "@/platform/calendar/days";
import { insertRows, updateRows } from "@/platform/db/bulk";
import { db, type Prisma } from "@/platform/db/client";
import { type Decimal, type DecimalSource, ZERO } from "@/platform/numbers/decimal";
import { forHistory, type OrderRecord, toOrderRecord } from "./record";
import { booksOfOrder, findOrderRow, type OrderRow, WITH_LEDGERS } from "./row";

// The writes that every step shares. Each needs the order to be locked.

export type OrderUpdate = Prisma.OrderUncheckedUpdateInput;

/** Only staff are named, because entries are kept even after a customer's personal data is erased. */
export function enteredBy(actor: Actor): string {
  return isStaff(actor) ? nameOf(actor) : "";
}

export function appendEntries(
  actor: Actor,
  orderId: number,
  entries: Entry[],
  { reason = "", creditNoteId = null }: { reason?: string; creditNoteId?: number | null } = {},
): Promise<void> {
  return insertRows(
    "OrderEntry",
    entries.map((entry) => ({
      ...entry,
      orderId,
      quantity: entry.quantity.toFixed(),
      creditNoteId: entry.kind === "credited" || entry.kind === "reversed" ? creditNoteId : null,
      reason,
      actorName: enteredBy(actor),
    })),
  );
}

export function updateOrderRow(id: number, data: OrderUpdate): Promise<OrderRow> {
  return db().order.update({
    where: { id },
    data: { ...data, version: { increment: 1 } },
    include: WITH_LEDGERS,
  });
}

function asText<Name extends string>(figures: Record<Name, Decimal>): Record<Name, string> {
  const entries = Object.entries<Decimal>(figures).map(([name, figure]) => [name, figure.toFixed()]);
  return Object.fromEntries(entries) as Record<Name, string>;
}

function isOutOfDate<Name extends string>(
  row: Record<NoInfer<Name>, DecimalSource>,
  figures: Record<Name, Decimal>,
): boolean {
  return (Object.keys(figures) as Name[]).some((name) => !figures[name].eq(row[name].toString()));
}

/** A payment that staff enter late counts from the day that they give. */
function momentPaid({ paidAt, payments }: OrderRow): Date {
  const last = payments.findLast(({ paidOrder }) => paidOrder);
  const day = last ? paymentDay(last) : today();
  return paidAt ?? (day < today() ? startOfDay(day) : new Date());
}

async function copyToOrder(row: OrderRow, books: Books): Promise<OrderRow> {
  const { payable, received, due, toRefund, debt, uninvoiced } = books;
  const figures = { payable, received, due, toRefund, debt, uninvoiced };
  const progress = {
    state: books.state,
    paidAt: books.isPaid ? momentPaid(row) : null,
    needsReview: row.needsReview && (due.gt(0) || toRefund.gt(0)),
    awaitingRefund: toRefund.gt(0) ? (row.awaitingRefund as Prisma.JsonObject) : {},
  };
  if (!isOutOfDate(row, figures) && isDeepStrictEqual({ ...row, ...progress }, { ...row })) return row;
  const data = { ...asText(figures), ...progress };
  return { ...row, ...(await db().order.update({ where: { id: row.id }, data })) };
}

function copyToLines(row: OrderRow, books: Books): Promise<void> {
  const changed = row.lines.flatMap((line, index) => {
    const { shipped, cancelled, returned, replaced, invoiced, credited } = at(books.goods, index);
    const figures = { shipped, cancelled, returned, replaced, invoiced, refunded: credited };
    return isOutOfDate(line, figures) ? [{ id: line.id, ...asText(figures) }] : [];
  });
  return updateRows("OrderLine", changed);
}

function copyToInvoices(row: OrderRow, books: Books): Promise<void> {
  const changed = row.invoiceParts.flatMap((part) => {
    const open = books.invoices.find(({ invoiceId }) => invoiceId === part.invoiceId)?.open ?? ZERO;
    return isOutOfDate(part, { open }) ? [{ id: part.id, open: open.toFixed() }] : [];
  });
  return updateRows("InvoicePart", changed);
}

/** Copies what the books say into the columns that lists and reports read, and announces the change. */
export async function storeFigures(actor: Actor, before: OrderRow, after: OrderRow): Promise<OrderRecord> {
  const books = booksOfOrder(after);
  await copyToLines(after, books);
  await copyToInvoices(after, books);
  const order = toOrderRecord(await copyToOrder(after, books));
  await announce(actor, {
    model: "order",
    id: order.id,
    before: forHistory(toOrderRecord(before)),
    after: forHistory(order),
  });
  return order;
}

export async function reloadOrder({ id }: Pick<OrderRow, "id">): Promise<OrderRow> {
  return findOrderRow({ id });
}
