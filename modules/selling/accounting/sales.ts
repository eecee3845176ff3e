import type { Debtor } from "@/modules/base/sites/account-credit";
import type { VatPlace } from "@/modules/base/tax/vat-area";
import { chargeParts } from "@/modules/selling/billing/charges";
import type { ChargedTax } from "@/modules/selling/billing/types";
import { documentOf, type InvoiceDocument, type InvoiceLine } from "@/modules/selling/invoices/document";
import { currencyOfOrder } from "@/modules/selling/orders/row";
import { debtorOf } from "@/modules/selling/receivables/debtor";
import type { DateRange } from "@/platform/calendar/date-range";
import { type Day, fromDateColumn } from "@/platform/calendar/days";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { type Decimal, decimal, ZERO } from "@/platform/numbers/decimal";
import { type Currency, runningRounder } from "@/platform/numbers/money";
import { byId, distinct } from "@/platform/values/collections";
import type { Exchange } from "./exchange";
import { invoiceBatches } from "./issued";
import { type Treatment, untaxedTreatment } from "./treatment";

// Every report and the journal read invoices through this file, which is why they agree with each other.

/** An amount of money. It is below zero on a credit note. */
export interface Amount {
  /** In the document's currency. */
  original: Decimal;
  /** In the shop's currency. Zero where the document has no rate. */
  converted: Decimal;
}

export type SaleTax = Pick<ChargedTax, "id" | "name" | "rate"> & { amount: Amount };

/** A line, or the share of a delivery charge that has one set of taxes. */
export interface SalePart {
  net: Amount;
  taxes: SaleTax[];
  /** Its first tax with a rate above zero. */
  vat: SaleTax | null;
  treatment: Treatment;
}

export interface SaleLine extends Pick<InvoiceLine, "lineId" | "name" | "sku"> {
  quantity: Decimal;
  parts: SalePart[];
}

export interface Buyer {
  /** Null once the customer has been deleted. */
  debtor: Debtor | null;
  name: string;
}

/** An invoice or a credit note, as the accounts see it. */
export interface Sale extends Pick<Row.Invoice, "kind" | "number"> {
  day: Day;
  document: InvoiceDocument;
  currency: Currency;
  hasRate: boolean;
  buyer: Buyer;
  /** Where the goods went, or else where the buyer is. */
  destination: VatPlace | null;
  lines: SaleLine[];
}

export const NO_AMOUNT: Amount = { original: ZERO, converted: ZERO };

export function plus(a: Amount, b: Amount): Amount {
  return { original: a.original.plus(b.original), converted: a.converted.plus(b.converted) };
}

export const BUYER_COLUMNS = {
  companyId: true,
  customerId: true,
  company: { select: { name: true } },
  customer: { select: { name: true, company: true, email: true } },
} as const;

const ORDER_COLUMNS = {
  ...BUYER_COLUMNS,
  id: true,
  currency: true,
  currencyDecimals: true,
  address: true,
  billingAddress: true,
} as const;

type SoldOrder = Prisma.OrderGetPayload<{ select: typeof ORDER_COLUMNS }>;

export function buyerOfRow(row: Prisma.OrderGetPayload<{ select: typeof BUYER_COLUMNS }>): Buyer {
  const name = row.company?.name || row.customer?.company || row.customer?.name || row.customer?.email || "";
  return { debtor: debtorOf(row), name };
}

/** Older invoices hold their addresses only as text, so their order's stand in. */
function destinationOf(document: InvoiceDocument, order: SoldOrder): VatPlace | null {
  const ofOrder = (order.address ?? order.billingAddress) as VatPlace | null;
  return document.deliveredTo ?? document.buyer.address ?? ofOrder;
}

/** Converts a document's amounts one by one, so that its net and its VAT each come to their total, rounded once. */
function converter(
  sign: number,
  rate: Decimal | null,
  decimals: number,
): (total: "net" | "vat" | "fixed", text: string) => Amount {
  const round = runningRounder(decimals);
  const isOwn = rate?.eq(1);
  return (total, text) => {
    const original = decimal(text).times(sign);
    if (isOwn && original.decimalPlaces() <= decimals) return { original, converted: original };
    return { original, converted: rate ? round(total, original.div(rate)) : ZERO };
  };
}

function toSale(invoice: Row.Invoice, order: SoldOrder, exchange: Exchange): Sale {
  const document = documentOf(invoice);
  const sign = invoice.kind === "invoice" ? 1 : -1;
  const rate = exchange.rateOf(invoice.currency, invoice.rate);
  const convert = converter(sign, rate, exchange.shop.currency.decimals);
  const destination = destinationOf(document, order);
  const lines = document.lines.map((line) => ({
    lineId: line.lineId,
    name: line.name,
    sku: line.sku,
    quantity: decimal(line.quantity).times(sign),
    parts: chargeParts(line).map((part): SalePart => {
      const taxes = part.taxes.map((tax) => ({
        ...tax,
        amount: convert(tax.rate === null ? "fixed" : "vat", tax.amount),
      }));
      const vat = taxes.find((tax) => Number(tax.rate) > 0) ?? null;
      const treatment = vat ? "taxed" : untaxedTreatment(part, document, destination);
      return { net: convert("net", part.net), taxes, vat, treatment };
    }),
  }));
  return {
    kind: invoice.kind,
    number: invoice.number,
    day: fromDateColumn(invoice.issuedOn),
    document,
    currency: currencyOfOrder(order),
    hasRate: rate !== null,
    buyer: buyerOfRow(order),
    destination,
    lines,
  };
}

/** A period's invoices and credit notes, a batch at a time. */
export async function* salesIn(period: DateRange, exchange: Exchange): AsyncGenerator<Sale[]> {
  for await (const invoices of invoiceBatches(period)) {
    const where = { id: { in: distinct(invoices.map(({ orderId }) => orderId)) } };
    const orders = byId(await db().order.findMany({ where, select: ORDER_COLUMNS }));
    yield invoices.map((invoice) => {
      const order = orders.get(invoice.orderId);
      if (!order) throw new Error(`The order of ${invoice.number} is missing.`);
      return toSale(invoice, order, exchange);
    });
  }
}

export function partsOf({ lines }: Sale): SalePart[] {
  return lines.flatMap(({ parts }) => parts);
}
