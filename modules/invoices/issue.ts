import { type Actor, authorize } from "@/platform/access";
import { browse, type Listed, type ListQuery } from "@/platform/browse";
import { announce } from "@/platform/changes";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { refuse } from "@/platform/refusal";
import { isToken, randomToken } from "@/platform/secrets";
import { documentOf, type InvoiceDocument, type InvoiceSummary, toInvoiceSummary } from "./document";

const PREFIXES = { invoice: "INV", creditNote: "CN" };

/** The counter's row stays locked until the commit, so numbers have neither gaps nor twins. Call it late in a transaction. */
async function nextNumber(series: string): Promise<string> {
  const { last } = await db().counter.upsert({
    where: { series },
    create: { series, last: 1 },
    update: { last: { increment: 1 } },
  });
  return `${series}/${String(last).padStart(5, "0")}`;
}

export async function issue(
  actor: Actor,
  kind: Row.Invoice["kind"],
  orderId: number,
  document: InvoiceDocument,
): Promise<Row.Invoice> {
  const number = await nextNumber(
    `${document.isTest ? "TEST-" : ""}${PREFIXES[kind]}/${new Date().getUTCFullYear()}`,
  );
  const { total } = document.totals;
  const invoice = await db().invoice.create({
    data: { kind, number, orderId, document, total, token: randomToken() },
  });
  await announce(actor, {
    model: "invoice",
    id: invoice.id,
    before: null,
    after: { kind, number, orderId, total },
  });
  return invoice;
}

export async function findInvoice(token: string): Promise<Row.Invoice | null> {
  return isToken(token) ? db().invoice.findUnique({ where: { token } }) : null;
}

export type InvoiceListRow = InvoiceSummary & {
  orderId: number;
  orderNumber: string;
  buyerName: string;
  currency: string;
};

export function browseInvoices(actor: Actor, query: ListQuery): Promise<Listed<InvoiceListRow>> {
  authorize(actor, "orders");
  return browse<Prisma.InvoiceWhereInput, InvoiceListRow>(query, {
    sorts: { date: "id", number: "number" },
    defaultSort: "-date",
    search: (word) => ({
      OR: [{ number: word }, { order: { OR: [{ number: word }, { buyerName: word }] } }],
    }),
    filters: { kind: { invoice: { kind: "invoice" }, creditNote: { kind: "creditNote" } } },
    count: (where) => db().invoice.count({ where }),
    async find(args) {
      const rows = await db().invoice.findMany({
        ...args,
        omit: { document: true },
        include: { order: true },
      });
      return rows.map(({ order, ...row }) => ({
        ...toInvoiceSummary(row, order.currencyDecimals),
        orderId: order.id,
        orderNumber: order.number,
        buyerName: order.buyerName,
        currency: order.currency,
      }));
    },
  });
}

export async function getInvoice(
  actor: Actor,
  id: number,
): Promise<InvoiceSummary & { orderId: number; document: InvoiceDocument }> {
  authorize(actor, "orders");
  const row =
    (await db().invoice.findUnique({
      where: { id },
      include: { order: { select: { currencyDecimals: true } } },
    })) ?? refuse("NOT_FOUND");
  return {
    ...toInvoiceSummary(row, row.order.currencyDecimals),
    orderId: row.orderId,
    document: documentOf(row),
  };
}
