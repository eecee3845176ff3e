import { type Actor, authorize } from "@/platform/access";
import { browse, type Listed, type ListQuery } from "@/platform/browse";
import { db, type Prisma } from "@/platform/db/client";
import { type InvoiceSummary, toInvoiceSummary } from "./document";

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
