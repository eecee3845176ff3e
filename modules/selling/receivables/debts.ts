import type { Books } from "@/modules/selling/books/types";
import type { OrderRow } from "@/modules/selling/orders/row";
import { at, groupBy } from "@/platform/values/collections";
import { type Day, dayOf, daysBetween, fromDateColumn } from "@/platform/calendar/days";
import { type Decimal, sum } from "@/platform/numbers/decimal";

export interface BookedOrder {
  row: OrderRow;
  books: Books;
}

export interface DebtPart extends BookedOrder {
  open: Decimal;
}

/** An open invoice, or an unpaid order that has none. */
export interface Debt {
  invoiceId: number | null;
  number: string;
  date: Day;
  dueDate: Day | null;
  url: string | null;
  open: Decimal;
  /** An upgrade found it, and staff have yet to confirm it. */
  needsReview: boolean;
  parts: DebtPart[];
}

export function daysOverdue({ dueDate }: Pick<Debt, "dueDate">, day: Day): number {
  return dueDate ? Math.max(0, daysBetween(dueDate, day)) : 0;
}

export function firstOrderOf({ parts }: Debt): OrderRow {
  return at(parts, 0).row;
}

/** Those that fell due first come first. */
export function openInvoices(orders: BookedOrder[]): Debt[] {
  const parts = orders.flatMap(({ row, books }) =>
    row.invoiceParts.flatMap(({ invoice }) => {
      const open = books.invoices.find(({ invoiceId }) => invoiceId === invoice.id)?.open;
      return open?.gt(0) ? [{ row, books, open, invoice }] : [];
    }),
  );
  const debts = [...groupBy(parts, ({ invoice }) => invoice.id).values()].map((own) => {
    const { invoice } = at(own, 0);
    return {
      invoiceId: invoice.id,
      number: invoice.number,
      date: fromDateColumn(invoice.issuedOn),
      dueDate: fromDateColumn(invoice.dueDate ?? invoice.issuedOn),
      url: `/shop/invoice/${invoice.token}`,
      open: sum(own.map(({ open }) => open)),
      needsReview: own.some(({ row }) => row.needsReview),
      parts: own,
    };
  });
  return debts.sort((a, b) => a.dueDate.localeCompare(b.dueDate) || a.invoiceId - b.invoiceId);
}

/** Money on an order settles its invoices first, so an order is a debt of its own only when none is open. */
export function unpaidOrders(orders: BookedOrder[]): Debt[] {
  return orders
    .filter(({ row, books }) => books.due.gt(0) && books.steps.includes("recordPayment") && !row.isHeld)
    .filter(({ books }) => books.invoices.every(({ open }) => open.isZero()))
    .map(({ row, books }) => ({
      invoiceId: null,
      number: row.number,
      date: dayOf(row.createdAt),
      dueDate: null,
      url: null,
      open: books.due,
      needsReview: row.needsReview,
      parts: [{ row, books, open: books.due }],
    }));
}
