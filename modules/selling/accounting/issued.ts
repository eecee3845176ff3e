import { daysWithin } from "@/platform/calendar/days";
import type { DateRange } from "@/platform/calendar/date-range";
import { db, type Prisma, type Row } from "@/platform/db/client";

const INVOICES_AT_ONCE = 250;

/** Selects a period's invoices and credit notes. Test invoices are no part of the accounts. */
export function issuedIn(period: DateRange): Prisma.InvoiceWhereInput {
  return { issuedOn: daysWithin(period), document: { path: ["isTest"], equals: false } };
}

function after({ issuedOn, id }: Row.Invoice): Prisma.InvoiceWhereInput {
  return { issuedOn: { gte: issuedOn }, OR: [{ issuedOn: { gt: issuedOn } }, { id: { gt: id } }] };
}

/** A period's invoices and credit notes in the order of issue, holding one batch at a time. */
export async function* invoiceBatches(period: DateRange): AsyncGenerator<Row.Invoice[]> {
  for (let last: Row.Invoice | undefined; ;) {
    const rows: Row.Invoice[] = await db().invoice.findMany({
      where: { AND: [issuedIn(period), last ? after(last) : {}] },
      orderBy: [{ issuedOn: "asc" }, { id: "asc" }],
      take: INVOICES_AT_ONCE,
    });
    if (rows.length > 0) yield rows;
    if (rows.length < INVOICES_AT_ONCE) return;
    last = rows.at(-1);
  }
}
