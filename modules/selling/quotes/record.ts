import type { Unit } from "@/modules/goods/catalog/units";
import type { Actor } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { decimal, sum } from "@/platform/numbers/decimal";
import { lineTotal, moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";

export const QUOTE_STATES = ["draft", "requested", "offered", "accepted", "declined"] as const;

/** Buyers never see drafts. */
export const SHOWN_TO_BUYER = { state: { not: "draft" } } as const;

export type QuoteStage = (typeof QUOTE_STATES)[number] | "expired";

export type QuoteLine = {
  variantId: number;
  name: string;
  sku: string | null;
  unit: Unit;
  note: string;
  quantity: string;
  /** As prices are entered: with the taxes that they include, and no others. */
  unitPrice: string;
  /** What the buyer would have paid without asking. */
  listPrice: string;
};

export interface QuoteRecord extends Pick<
  Row.Quote,
  "id" | "version" | "siteId" | "customerId" | "companyId" | "language" | "currency" | "request" | "reply"
> {
  number: string;
  state: QuoteStage;
  buyer: { name: string; email: string };
  lines: (QuoteLine & { total: string })[];
  subtotal: string;
  orderId: number | null;
  expiresAt: string | null;
  createdAt: string;
}

export const WITH_BUYER = {
  customer: { select: { name: true, email: true } },
  orders: { select: { id: true }, orderBy: { id: "desc" }, take: 1 },
} as const;

export function quoteStage(
  { state, expiresAt }: Pick<Row.Quote, "state" | "expiresAt">,
  now: Date = new Date(),
): QuoteStage {
  return state === "offered" && expiresAt && expiresAt < now ? "expired" : state;
}

export function toQuoteRecord(row: Prisma.QuoteGetPayload<{ include: typeof WITH_BUYER }>): QuoteRecord {
  const { id, version, siteId, customerId, companyId, language, request, reply } = row;
  const currency = { code: row.currency, decimals: row.currencyDecimals };
  const lines = (row.lines as QuoteLine[]).map((line) => ({
    ...line,
    total: moneyText(lineTotal(decimal(line.unitPrice), decimal(line.quantity), currency), currency),
  }));
  return {
    id,
    version,
    siteId,
    customerId,
    companyId,
    language,
    request,
    reply,
    lines,
    currency: currency.code,
    buyer: row.customer,
    number: row.number,
    state: quoteStage(row),
    subtotal: moneyText(sum(lines.map(({ total }) => decimal(total))), currency),
    // Only an accepted quote has an order. Any earlier ones were cancelled when their payments failed.
    orderId: row.state === "accepted" ? (row.orders[0]?.id ?? null) : null,
    expiresAt: row.expiresAt?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
  };
}

export async function findQuotes(
  query: Pick<Prisma.QuoteFindManyArgs, "where" | "orderBy" | "skip" | "take">,
): Promise<QuoteRecord[]> {
  return (await db().quote.findMany({ ...query, include: WITH_BUYER })).map(toQuoteRecord);
}

/** Lock the quote's cart before the quote, as checkout does, or the two can deadlock. */
export async function lockedQuote(where: Prisma.QuoteWhereInput & { id: number }): Promise<QuoteRecord> {
  await db().$queryRaw`SELECT id FROM "Cart" WHERE "quoteId" = ${where.id} FOR UPDATE`;
  await lockRows("Quote", [where.id]);
  return (await findQuotes({ where }))[0] ?? refuse("NOT_FOUND");
}

/** Also deletes the quote's cart, so that a checkout begun on the old terms cannot finish. */
export async function writeQuote(
  actor: Actor,
  before: QuoteRecord,
  data: Prisma.QuoteUncheckedUpdateInput,
): Promise<QuoteRecord> {
  if (before.state === "accepted") refuse("QUOTE_CLOSED");
  await db().cart.deleteMany({ where: { quoteId: before.id } });
  const after = toQuoteRecord(
    await db().quote.update({
      where: { id: before.id },
      data: { ...data, version: { increment: 1 } },
      include: WITH_BUYER,
    }),
  );
  const brief = ({ state, subtotal, expiresAt, reply }: QuoteRecord): object => ({
    quoteState: state,
    subtotal,
    expiresAt,
    reply,
  });
  await announce(actor, { model: "quote", id: before.id, before: brief(before), after: brief(after) });
  return after;
}
