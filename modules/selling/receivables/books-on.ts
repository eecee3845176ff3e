import { booksOf, withEntries } from "@/modules/selling/books/books";
import { missingCreditNoteEntries } from "@/modules/selling/books/entries";
import type { Books } from "@/modules/selling/books/types";
import { booksOfOrder, ledgersOf, type OrderRow } from "@/modules/selling/orders/row";
import { paymentDay } from "@/modules/selling/payments/record";
import { distinct } from "@/platform/values/collections";
import { type Day, dayOf, fromDateColumn } from "@/platform/calendar/days";
import type { Row } from "@/platform/db/client";
import { ZERO } from "@/platform/numbers/decimal";

/** Caselot's first version cancelled orders without a credit note. Their invoices count as credited here. */
export function standingBooks(row: OrderRow): Books {
  const books = booksOfOrder(row);
  const missing = missingCreditNoteEntries(books);
  return missing.length > 0 ? withEntries(books, missing) : books;
}

/** An order's invoices and money as they stood at the end of a day. */
export function booksOn(row: OrderRow, day: Day): Books {
  const issuedOn = new Map(
    row.invoiceParts.map(({ invoice }) => [invoice.id, fromDateColumn(invoice.issuedOn)]),
  );
  const hadHappened = ({ creditNoteId, invoiceId, createdAt }: Row.OrderEntry): boolean =>
    (issuedOn.get(creditNoteId ?? invoiceId ?? 0) ?? dayOf(createdAt)) <= day;
  const ledgers = ledgersOf({
    ...row,
    entries: row.entries.filter(hadHappened),
    payments: row.payments.filter((payment) => paymentDay(payment) <= day),
  });
  // A line that was removed after its invoice was reversed still stood on that invoice.
  const removed = distinct(ledgers.entries.map(({ lineId }) => lineId))
    .filter((id) => !ledgers.lines.some(({ lineId }) => lineId === id))
    .map((lineId) => ({ lineId, quantity: ZERO, net: "0", taxes: [] }));
  return booksOf({
    ...ledgers,
    lines: [...ledgers.lines, ...removed],
    entries: [...ledgers.entries, ...missingCreditNoteEntries(booksOfOrder(row))],
  });
}
