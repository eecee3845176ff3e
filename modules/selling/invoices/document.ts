import type { VatCategory } from "@/modules/base/tax/vat-categories";
import type { PostalAddress } from "@/platform/places/postal-address";
import type { Charge, Totals } from "@/modules/selling/billing/types";
import type { Buyer, Party, Seller } from "@/modules/selling/stationery/parties";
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

/** The first and the last day on which an invoice's goods were delivered, or are expected to be. */
export type Delivered = { from: Day; to: Day; isExpected?: true };

export type InvoicedOrder = {
  number: string;
  /** The buyer's own reference, such as a purchase order number. */
  reference: string;
  wantedDate: Day | null;
  delivered?: Delivered;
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
  /** The VAT category of any lines that have no tax, and the reason that the invoice gives for it. */
  exemption?: { category: VatCategory; reason: string } | null;
  /** The VAT category of each percentage tax, by its id. */
  taxCategories?: Record<string, VatCategory>;
  lines: InvoiceLine[];
  totals: Totals;
  isPaid: boolean;
  /** What had been paid of it before it was issued, and what was left. Set only if both are above zero. */
  prepayment?: { paid: string; left: string };
  notes: string[];
};

/** A document on the seller's letterhead, with all that an e-invoice needs. */
export type LetterDocument = Omit<InvoiceDocument, "seller" | "buyer"> &
  Required<Pick<InvoiceDocument, "orders" | "deliveredTo" | "exemption" | "taxCategories">> & {
    layout: 2;
    seller: Seller;
    buyer: Buyer;
    delivered?: Delivered;
    /** The delivery address as it is printed. Empty if it is the buyer's own, or if there are several. */
    deliveryLines: string[];
    corrected?: { number: string; issuedOn: Day }[];
    /** On an invoice in a foreign currency, its VAT in the shop's own. */
    homeTax?: { currency: string; amount: string; rate: string };
  };

export interface IssuedInvoice extends Pick<Row.Invoice, "kind" | "number" | "createdAt"> {
  issuedOn: Day;
  document: LetterDocument;
}

/** Null for an invoice that was issued in the first layout. */
export function asIssued(row: Row.Invoice): IssuedInvoice | null {
  const document = row.document as LetterDocument | InvoiceDocument;
  if (!("layout" in document)) return null;
  const { kind, number, createdAt } = row;
  return { kind, number, createdAt, document, issuedOn: fromDateColumn(row.issuedOn) };
}

export interface InvoiceSummary {
  id: number;
  kind: "invoice" | "creditNote";
  number: string;
  total: string;
  /** The date on the document. */
  issuedOn: Day;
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
    issuedOn: fromDateColumn(row.issuedOn),
    dueDate: row.dueDate && fromDateColumn(row.dueDate),
    url: `/shop/invoice/${row.token}`,
    createdAt: row.createdAt.toISOString(),
  };
}
