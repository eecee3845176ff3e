import type { Charge, Totals } from "@/modules/billing/types";
import type { Row } from "@/platform/db/client";
import { moneyText } from "@/platform/money";

export const DELIVERY_LINE = 0;

export type InvoiceLine = Charge & {
  /** The order's line, or `DELIVERY_LINE`. */
  lineId: number;
  name: string;
  sku: string | null;
  /** Zero on a credit that takes no goods back. */
  quantity: string;
  unitPrice: string | null;
  /** As the buyer's prices show it. */
  amount: string;
};

export type Party = { lines: string[]; vatNumber: string };

/** All that an invoice or a credit note says, as it stood when it was issued. */
export type InvoiceDocument = {
  language: string;
  isTest: boolean;
  seller: Party;
  buyer: Party;
  orderNumber: string;
  /** On a credit note, the invoice that it corrects. */
  corrects: string | null;
  lines: InvoiceLine[];
  totals: Totals;
  isPaid: boolean;
  notes: string[];
};

export interface InvoiceSummary {
  id: number;
  kind: "invoice" | "creditNote";
  number: string;
  total: string;
  /** Whoever has this path can read it. */
  url: string;
  createdAt: string;
}

export function documentOf(row: Row.Invoice): InvoiceDocument {
  return row.document as InvoiceDocument;
}

export function toInvoiceSummary(
  { id, kind, number, total, token, createdAt }: Omit<Row.Invoice, "document">,
  decimals: number,
): InvoiceSummary {
  return {
    id,
    kind,
    number,
    total: moneyText(total, { decimals }),
    url: `/shop/invoice/${token}`,
    createdAt: createdAt.toISOString(),
  };
}
