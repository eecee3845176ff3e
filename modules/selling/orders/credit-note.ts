import { missingCreditEntries } from "@/modules/selling/books/entries";
import { addAwaiting, type AwaitingRefund } from "@/modules/selling/books/refund";
import type { Entry } from "@/modules/selling/books/types";
import { documentOf } from "@/modules/selling/invoices/document";
import { issue, takeNumber } from "@/modules/selling/invoices/issue";
import type { Actor } from "@/platform/access/access";
import { at, distinct } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { documentLines, invoicedOrder, listedTotals } from "./documents";
import { booksOfOrder, currencyOfOrder, type OrderRow } from "./row";
import { appendEntries, reloadOrder } from "./store";

export interface OrderEntries {
  row: OrderRow;
  entries: Entry[];
}

function isCredit({ kind }: Entry): boolean {
  return kind === "credited" || kind === "reversed";
}

/** It goes to the buyer that its invoice named, whatever the order says by now. */
export async function issueCreditNote(
  actor: Actor,
  credits: OrderEntries[],
  reason: string,
): Promise<number> {
  const invoiceIds = distinct(credits.flatMap(({ entries }) => entries.map(({ invoiceId }) => invoiceId)));
  const invoices = await db().invoice.findMany({ where: { id: { in: invoiceIds } }, orderBy: { id: "asc" } });
  const { language, isTest, seller, buyer } = documentOf(at(invoices, -1));
  const { row: first } = at(credits, 0);
  const currency = currencyOfOrder(first);
  const parts = credits.map(({ row, entries }) => ({ row, lines: documentLines(row, entries) }));
  const lines = parts.flatMap(({ row, lines: own }) =>
    parts.length > 1 ? own.map((line) => ({ ...line, orderNumber: row.number })) : own,
  );
  const note = await issue(actor, {
    kind: "creditNote",
    number: await takeNumber("creditNote", isTest),
    parts: parts.map(({ row, lines: own }) => ({
      orderId: row.id,
      total: listedTotals(own, [], currency).total,
    })),
    document: {
      language,
      isTest,
      seller,
      buyer,
      orderNumber: credits.map(({ row }) => row.number).join(", "),
      orders: credits.map(({ row }) => invoicedOrder(row)),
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
  const credits = entries.filter(isCredit);
  const creditNoteId =
    credits.length > 0 ? await issueCreditNote(actor, [{ row, entries: credits }], reason) : null;
  await appendEntries(actor, row.id, entries, { reason, creditNoteId });
  return creditNoteId;
}

/** Issues the credit note that an order lacks if the first version cancelled it. Gives the order as it then is. */
export async function withMissingCredit(actor: Actor, row: OrderRow): Promise<OrderRow> {
  const entries = missingCreditEntries(booksOfOrder(row));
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
