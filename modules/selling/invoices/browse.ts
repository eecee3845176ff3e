import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { distinct } from "@/platform/values/collections";
import { toDateColumn, today } from "@/platform/calendar/days";
import { db, Prisma } from "@/platform/db/client";
import { decimal, sum } from "@/platform/numbers/decimal";
import { byRecord, byValue, column, type Grouping } from "@/platform/lists/groupings";
import { moneyText } from "@/platform/numbers/money";
import { type InvoiceSummary, toInvoiceSummary } from "./document";
import { invoiceSearch } from "./search";

/** Its `total` is below zero on a credit note, so that a column of them adds up. */
export interface InvoiceListRow extends InvoiceSummary {
  orderId: number;
  /** With commas between them, as are the references, where it gathers several orders. */
  orderNumber: string;
  buyerName: string;
  currency: string;
  company: string;
  reference: string;
  open: string;
}

export const INVOICE_STATES = ["open", "overdue", "settled"] as const;

const LISTED = {
  omit: { document: true },
  include: {
    order: { select: { buyerName: true, currencyDecimals: true, company: { select: { name: true } } } },
    parts: {
      select: { open: true, order: { select: { number: true, reference: true } } },
      orderBy: { orderId: "asc" },
    },
  },
} as const;

function toListRow({ order, parts, ...row }: Prisma.InvoiceGetPayload<typeof LISTED>): InvoiceListRow {
  const currency = { decimals: order.currencyDecimals };
  return {
    ...toInvoiceSummary(row, currency.decimals),
    total: moneyText(row.signedTotal, currency),
    orderId: row.orderId,
    orderNumber: parts.map((part) => part.order.number).join(", "),
    buyerName: order.buyerName,
    currency: row.currency,
    company: order.company?.name ?? "",
    reference: distinct(parts.map((part) => part.order.reference || null)).join(", "),
    open: moneyText(sum(parts.map(({ open }) => decimal(open))), currency),
  };
}

const OPEN_AMOUNT = Prisma.sql`(SELECT sum(open) FROM "InvoicePart" WHERE "invoiceId" = t.id)`;

function ofItsOrder(name: string): Prisma.Sql {
  return Prisma.sql`(SELECT ${Prisma.raw(`"${name}"`)} FROM "Order" WHERE id = t."orderId")`;
}

function byCompany(): Grouping {
  const ofOrders = byRecord("companyId", "Company", { isOptional: true });
  return {
    ...ofOrders,
    key: ofItsOrder("companyId"),
    where(key) {
      const order = ofOrders.where(key);
      return order && { order };
    },
  };
}

function stateConditions(): Record<(typeof INVOICE_STATES)[number], Prisma.InvoiceWhereInput> {
  const unpaid = { open: { gt: 0 } };
  const day = toDateColumn(today());
  return {
    open: { parts: { some: unpaid }, OR: [{ dueDate: null }, { dueDate: { gte: day } }] },
    overdue: { parts: { some: unpaid }, dueDate: { lt: day } },
    settled: { parts: { none: unpaid } },
  };
}

function byState(): Grouping {
  const conditions = new Map<string, object>(Object.entries(stateConditions()));
  return {
    key: Prisma.sql`CASE WHEN coalesce(${OPEN_AMOUNT}, 0) <= 0 THEN 'settled'
      WHEN t."dueDate" < ${today()}::date THEN 'overdue' ELSE 'open' END`,
    where: (key) => conditions.get(key) ?? null,
  };
}

export async function browseInvoices(actor: Actor, query: ListQuery): Promise<Listed<InvoiceListRow>> {
  authorize(actor, "orders");
  return browse<Prisma.InvoiceWhereInput, InvoiceListRow>(query, {
    sorts: { date: "id", number: "number", dueDate: "dueDate", total: "signedTotal" },
    defaultSort: "-date",
    search: await invoiceSearch(query.q),
    filters: {
      kind: { invoice: { kind: "invoice" }, creditNote: { kind: "creditNote" } },
      state: stateConditions(),
      company: (companyId) => ({ order: { companyId } }),
    },
    date: { day: "issuedOn" },
    grouping: {
      table: "Invoice",
      by: { company: byCompany(), state: byState(), kind: byValue("kind", ["invoice", "creditNote"]) },
      sums: { total: column("signedTotal"), open: OPEN_AMOUNT },
      currency: { code: column("currency"), decimals: ofItsOrder("currencyDecimals") },
    },
    count: (where) => db().invoice.count({ where }),
    find: async (args) => (await db().invoice.findMany({ ...args, ...LISTED })).map(toListRow),
  });
}
