import type { Charge, Totals } from "@/modules/selling/billing/types";
import { type Day, fromDateColumn } from "@/platform/calendar/days";
import type { Row } from "@/platform/db/client";
import { moneyText } from "@/platform/numbers/money";

export type InvoiceLine = Charge & {
  /** The order's line, or `DELIVERY_LINE`. */
  lineId: number;
  name: string;
  sku: string | null;
  /** Zero on a credit note's line that takes no goods back. */
  quantity: string;
  unitPrice: string | null;
  /** As the buyer's prices show it. */
  amount: string;
  /** Set where an invoice gathers several orders. */
  orderNumber?: string;
};

export type Party = { lines: string[]; vatNumber: string };

export type InvoicedOrder = {
  number: string;
  /** The buyer's own reference, such as a purchase order number. */
  reference: string;
  wantedDate: Day | null;
};

/** All that an invoice or a credit note says, as it stood when it was issued. Older ones lack the optional fields. */
export type InvoiceDocument = {
  language: string;
  isTest: boolean;
  seller: Party;
  buyer: Party;
  /** The numbers of its orders, with commas between them. */
  orderNumber: string;
  orders?: InvoicedOrder[];
  /** On a credit note, the numbers of the invoices that it corrects. */
  corrects: string | null;
  dueDate?: Day;
  lines: InvoiceLine[];
  totals: Totals;
  isPaid: boolean;
  /** What had been paid of it before it was issued, and what was left. Set only if both are above zero. */
  prepayment?: { paid: string; left: string };
  notes: string[];
};

export interface InvoiceSummary {
  id: number;
  kind: "invoice" | "creditNote";
  number: string;
  total: string;
  /** Null on a credit note. */
  dueDate: Day | null;
  /** Whoever has this path can read it. */
  url: string;
  createdAt: string;
}

export function documentOf(row: Row.Invoice): InvoiceDocument {
  return row.document as InvoiceDocument;
}

export function toInvoiceSummary(row: Omit<Row.Invoice, "document">, decimals: number): InvoiceSummary {
  return {
    id: row.id,
    kind: row.kind,
    number: row.number,
    total: moneyText(row.total, { decimals }),
    dueDate: row.dueDate && fromDateColumn(row.dueDate),
    url: `/shop/invoice/${row.token}`,
    createdAt: row.createdAt.toISOString(),
  };
}
