import { missingCreditNoteEntries } from "@/modules/selling/books/entries";
import { addAwaiting, type AwaitingRefund } from "@/modules/selling/books/refund";
import type { Entry } from "@/modules/selling/books/types";
import { siteById } from "@/modules/base/sites/shop";
import { buyerOf, sellerOf } from "@/modules/selling/stationery/parties";
import { fromDateColumn } from "@/platform/calendar/days";
import { asIssued, documentOf } from "@/modules/selling/invoices/document";
import { issue } from "@/modules/selling/invoices/issue";
import { takeNumber } from "@/modules/selling/invoices/numbers";
import type { Actor } from "@/platform/access/access";
import { at, distinct } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { documentLines, invoicedOrder, listedTotals } from "./documents";
import { booksOfOrder, currencyOfOrder, type OrderRow } from "./row";
import { appendEntries, reloadOrder } from "./store";
import { vatFactsOf } from "./vat-facts";

export interface OrderEntries {
  row: OrderRow;
  entries: Entry[];
}

function needsCreditNote({ kind }: Entry): boolean {
  return kind === "credited" || kind === "reversed";
}

/** A credit note takes its buyer, its VAT and its exchange rate from the invoice that it corrects. */
export async function issueCreditNote(
  actor: Actor,
  credited: OrderEntries[],
  reason: string,
): Promise<number> {
  const invoiceIds = distinct(credited.flatMap(({ entries }) => entries.map(({ invoiceId }) => invoiceId)));
  const invoices = await db().invoice.findMany({ where: { id: { in: invoiceIds } }, orderBy: { id: "asc" } });
  const invoice = at(invoices, -1);
  const { language, isTest } = documentOf(invoice);
  const { row: first } = at(credited, 0);
  const currency = currencyOfOrder(first);
  const parts = credited.map(({ row, entries }) => ({ row, lines: documentLines(row, entries) }));
  const lines = parts.flatMap(({ row, lines: own }) =>
    parts.length > 1 ? own.map((line) => ({ ...line, orderNumber: row.number })) : own,
  );
  const site = await siteById(first.siteId);
  const buyer = { ...(await buyerOf(first)), ...documentOf(invoice).buyer };
  const corrected = asIssued(invoice)?.document;
  const vatFacts = await vatFactsOf(first, site, buyer, lines);
  const note = await issue(actor, {
    kind: "creditNote",
    rate: invoice.rate?.toFixed(),
    number: await takeNumber("creditNote", isTest),
    parts: parts.map(({ row, lines: own }) => ({
      orderId: row.id,
      total: listedTotals(own, [], currency).total,
    })),
    document: {
      layout: 2,
      language,
      isTest,
      buyer,
      seller: sellerOf(site, language),
      delivered: corrected?.delivered,
      deliveryLines: [],
      deliveredTo: corrected ? corrected.deliveredTo : vatFacts.deliveredTo,
      exemption: corrected?.exemption ?? vatFacts.exemption,
      taxCategories: { ...vatFacts.taxCategories, ...corrected?.taxCategories },
      corrected: invoices.map(({ number, issuedOn }) => ({ number, issuedOn: fromDateColumn(issuedOn) })),
      orderNumber: credited.map(({ row }) => row.number).join(", "),
      orders: credited.map(({ row }) => invoicedOrder(row)),
      corrects: invoices.map(({ number }) => number).join(", "),
      lines,
      totals: listedTotals(lines, [], currency),
      isPaid: false,
      notes: [reason, first.taxNote].filter(Boolean),
    },
  });
  return note.id;
}

/** Appends a step's entries, with a credit note for those that come off an invoice. Gives that note's id. */
export async function bookEntries(
  actor: Actor,
  row: OrderRow,
  entries: Entry[],
  reason: string,
): Promise<number | null> {
  const credited = entries.filter(needsCreditNote);
  const creditNoteId =
    credited.length > 0 ? await issueCreditNote(actor, [{ row, entries: credited }], reason) : null;
  await appendEntries(actor, row.id, entries, { reason, creditNoteId });
  return creditNoteId;
}

/** Issues the missing credit note of an order that Caselot's first version cancelled. Returns the updated order. */
export async function withMissingCreditNote(actor: Actor, row: OrderRow): Promise<OrderRow> {
  const entries = missingCreditNoteEntries(booksOfOrder(row));
  if (entries.length === 0) return row;
  await bookEntries(actor, row, entries, "");
  return reloadOrder(row);
}

export function awaitingRefundOf(row: OrderRow): AwaitingRefund {
  return row.awaitingRefund as AwaitingRefund;
}

export function awaitingRefundAfter(row: OrderRow, entries: Entry[]): AwaitingRefund {
  return addAwaiting(awaitingRefundOf(row), entries);
}
