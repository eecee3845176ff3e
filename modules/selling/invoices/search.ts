import { db, type Prisma } from "@/platform/db/client";
import { type Contains, searchWords } from "@/platform/db/search";

// Orders and invoices are each found by the other's number. PostgreSQL uses no index for an OR that
// reaches into another table, so the other table is asked first, and its matches come back as ids.

/** A word with more matches than this is common, and is left to a join. */
const MAX_IDS = 1000;
const IDS_ONLY = { select: { id: true }, take: MAX_IDS + 1 } as const;

type Search<Where> = (word: Contains) => Where;

function idsIfFew(rows: { id: number }[]): { in: number[] } | null {
  return rows.length > MAX_IDS ? null : { in: rows.map(({ id }) => id) };
}

async function forEachWord<Where>(
  search: string | undefined,
  conditionFor: (word: Contains) => Promise<Where>,
): Promise<Search<Where>> {
  const conditions = new Map<string, Where>();
  for (const word of searchWords(search)) conditions.set(word.contains, await conditionFor(word));
  return ({ contains }) => {
    const condition = conditions.get(contains);
    if (!condition) throw new Error(`The search did not hold the word ${contains}.`);
    return condition;
  };
}

async function inOrderOrCompany(word: Contains): Promise<Prisma.OrderWhereInput[]> {
  const company = { name: word };
  const companyId = idsIfFew(await db().company.findMany({ where: company, ...IDS_ONLY }));
  return [
    { number: word },
    { email: word },
    { buyerName: word },
    { reference: word },
    companyId ? { companyId } : { company },
  ];
}

/** Finds orders by their number, buyer, company, the buyer's own number, or the number of an invoice. */
export function orderSearch(search: string | undefined): Promise<Search<Prisma.OrderWhereInput>> {
  return forEachWord<Prisma.OrderWhereInput>(search, async (word) => {
    const part = { invoice: { number: word } };
    const parts = await db().invoicePart.findMany({
      where: part,
      select: { orderId: true },
      take: MAX_IDS + 1,
    });
    const id = idsIfFew(parts.map(({ orderId }) => ({ id: orderId })));
    return { OR: [...(await inOrderOrCompany(word)), id ? { id } : { invoiceParts: { some: part } }] };
  });
}

/** Finds invoices by their number, or by any of the orders that they gather. */
export function invoiceSearch(search: string | undefined): Promise<Search<Prisma.InvoiceWhereInput>> {
  return forEachWord<Prisma.InvoiceWhereInput>(search, async (word) => {
    const part = { order: { OR: await inOrderOrCompany(word) } };
    const parts = await db().invoicePart.findMany({
      where: part,
      select: { invoiceId: true },
      take: MAX_IDS + 1,
    });
    const id = idsIfFew(parts.map(({ invoiceId }) => ({ id: invoiceId })));
    return { OR: [{ number: word }, id ? { id } : { parts: { some: part } }] };
  });
}
