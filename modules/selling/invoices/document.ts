import type { VatCategory } from "@/modules/base/tax/vat-categories";
import type { PostalAddress } from "@/platform/places/postal-address";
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
  unit?: string;
};

/** A seller or a buyer. Invoices of the first version have only `lines` and `vatNumber`. */
export type Party = {
  /** The name and the address, as they are printed. */
  lines: string[];
  vatNumber: string;
  name?: string;
  address?: PostalAddress | null;
  registerNumber?: string;
  taxNumber?: string;
  electronicAddress?: string;
  contact?: { name: string; email: string; phone: string };
};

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
  /** Where the goods go, which is what decided their tax. Null where nothing is delivered. */
  deliveredTo?: PostalAddress | null;
  /** The VAT category of the lines that carry no VAT, and the reason that the invoice gives for it. */
  exemption?: { category: VatCategory; reason: string } | null;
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
