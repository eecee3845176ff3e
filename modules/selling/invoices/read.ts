import { type Actor, authorize } from "@/platform/access/access";
import { db, type Row } from "@/platform/db/client";
import { decimal, sum } from "@/platform/numbers/decimal";
import { moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { isToken } from "@/platform/access/secrets";
import { documentOf, type InvoiceDocument, type InvoiceSummary, toInvoiceSummary } from "./document";

export interface InvoiceRecord extends InvoiceSummary {
  /** The first of `orderIds`. */
  orderId: number;
  orderIds: number[];
  currency: string;
  /** What is still to be paid of it. */
  open: string;
  document: InvoiceDocument;
}

export async function findInvoice(token: string): Promise<Row.Invoice | null> {
  return isToken(token) ? db().invoice.findUnique({ where: { token } }) : null;
}

export async function getInvoiceRow(actor: Actor, id: number): Promise<Row.Invoice> {
  authorize(actor, "orders");
  return (await db().invoice.findUnique({ where: { id } })) ?? refuse("NOT_FOUND");
}

export async function getInvoice(actor: Actor, id: number): Promise<InvoiceRecord> {
  authorize(actor, "orders");
  const include = {
    order: { select: { currencyDecimals: true } },
    parts: { orderBy: { id: "asc" } },
  } as const;
  const row = (await db().invoice.findUnique({ where: { id }, include })) ?? refuse("NOT_FOUND");
  const decimals = row.order.currencyDecimals;
  return {
    ...toInvoiceSummary(row, decimals),
    orderId: row.orderId,
    orderIds: row.parts.map(({ orderId }) => orderId),
    currency: row.currency,
    open: moneyText(sum(row.parts.map(({ open }) => decimal(open))), { decimals }),
    document: documentOf(row),
  };
}
