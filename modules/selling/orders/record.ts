import { sumCharges } from "@/modules/selling/billing/charges";
import type { Charge, Totals } from "@/modules/selling/billing/types";
import { leastQuantity } from "@/modules/selling/books/goods";
import type { Books, LineBooks, OrderState, OrderStep } from "@/modules/selling/books/types";
import type { LineQuantity } from "@/modules/selling/books/wanted";
import type { Unit } from "@/modules/goods/catalog/units";
import type { Address } from "@/modules/buyers/customers/address";
import { type InvoiceSummary, toInvoiceSummary } from "@/modules/selling/invoices/document";
import { type PaymentRecord, toPaymentRecord } from "@/modules/selling/payments/record";
import type { RuleRecord } from "@/modules/goods/pricing/rule-record";
import type { RuleText } from "@/modules/goods/quantity/rule";
import { at, distinct } from "@/platform/values/collections";
import { type Day, fromDateColumn } from "@/platform/calendar/days";
import type { Row } from "@/platform/db/client";
import { Decimal, type DecimalSource, decimalText } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import type { KeptText } from "./legal-texts";
import { booksOfOrder, chargeOfLine, currencyOfOrder, extrasOf, type OrderRow } from "./row";

/** The rules behind a line, as they stood when it was ordered. */
export interface LineTerms {
  quantityRule: RuleText;
  regularPrice: string;
  /** The rule that won, then those of the lists that it built on. */
  priceRules: (RuleRecord & { pricelist: string; basePricelist: string | null })[];
}

export interface OrderLineRecord extends Charge {
  id: number;
  /** Null on a free-text line, and once the product is deleted. */
  variantId: number | null;
  name: string;
  variantName: string;
  sku: string | null;
  unit: Unit;
  note: string;
  /** As ordered. */
  quantity: string;
  shipped: string;
  cancelled: string;
  /** All that came back. Those that are also in `replaced` are sent again. */
  returned: string;
  replaced: string;
  /** On invoices, less what has been credited. */
  invoiced: string;
  /** On credit notes. */
  refunded: string;
  toShip: string;
  toInvoice: string;
  /** Those of `toInvoice` that have shipped. */
  shippedToInvoice: string;
  /** Shipped and not returned, and so what can still come back. */
  withBuyer: string;
  /** The fewest units that amending may leave. */
  leastQuantity: string;
  /** As the buyer saw it, before discounts, as is the total. */
  unitPrice: string;
  total: string;
  discountPercent: string;
  isPriceSet: boolean;
  isFreeText: boolean;
  terms: LineTerms;
}

export interface ShipmentRecord {
  id: number;
  carrier: string;
  /** A number, or the address of a tracking page. */
  tracking: string;
  lines: LineQuantity[];
  createdAt: string;
}

export interface ReturnRecord extends Pick<
  Row.Return,
  "id" | "state" | "reason" | "reply" | "restock" | "isReplaced" | "isWithdrawal"
> {
  lines: LineQuantity[];
  createdAt: string;
}

export interface WithdrawalRecord {
  id: number;
  /** What had not shipped. */
  cancelled: LineQuantity[];
  /** What had shipped, for which a return was opened. */
  toReturn: LineQuantity[];
  createdAt: string;
}

export interface OrderInvoice extends InvoiceSummary {
  /** This order's part of the total. It is less only where an invoice gathers several orders. */
  share: string;
  /** What is still to be paid of that part. */
  open: string;
  /** Some of it has not been credited yet, so it can still be reversed. */
  isStanding: boolean;
}

/** A record that staff overrode one of the shop's rules on this order. */
export type Override = {
  kind: "price" | "discount" | "freeText" | "reprice" | "creditLimit" | "overdue";
  /** The line's name, if it is about one. */
  line: string | null;
  from: string | null;
  to: string | null;
  by: string;
  at: string;
};

export interface OrderRecord extends Totals {
  id: number;
  version: number;
  number: string;
  /** The buyer's own page for the order. Whoever has this path can read it. */
  url: string;
  state: OrderState;
  /** The steps that can be taken now. */
  steps: OrderStep[];
  /** It only holds stock for an online payment, and ends if that fails. */
  isHeld: boolean;
  isTest: boolean;
  needsApproval: boolean;
  needsReview: boolean;
  isOnAccount: boolean;
  siteId: number;
  customerId: number | null;
  companyId: number | null;
  quoteId: number | null;
  language: string;
  email: string;
  address: Address | null;
  billingAddress: Address | null;
  vatNumber: string;
  taxNote: string;
  note: string;
  /** The buyer's own reference, such as a purchase order number. */
  reference: string;
  wantedDate: Day | null;
  paymentProvider: string;
  paymentDays: number | null;
  pricelistId: number | null;
  pricelistName: string | null;
  currencyDecimals: number;
  lines: OrderLineRecord[];
  /** The total, less what was cancelled, returned or allowed off. */
  payable: string;
  /** Money in, less money back. */
  received: string;
  due: string;
  toRefund: string;
  /** The part of `toRefund` that staff have been asked to send themselves. */
  toSend: string;
  /** Invoices less credit notes. */
  invoiced: string;
  /** The sum of its credit notes, other than those that reverse a wrong invoice. */
  refunded: string;
  /** When nothing was left to pay. */
  paidAt: string | null;
  shipments: ShipmentRecord[];
  returns: ReturnRecord[];
  withdrawals: WithdrawalRecord[];
  /** The period for withdrawal that the site offered when the order was placed. */
  withdrawalDays: number | null;
  /** The site's legal pages as they read at checkout. */
  legalTexts: KeptText[];
  /** The buyer ticked the box for the terms. */
  acceptsTerms: boolean;
  payments: PaymentRecord[];
  invoices: OrderInvoice[];
  overrides: Override[];
  createdAt: string;
  updatedAt: string;
}

function toLineRecord(line: Row.OrderLine, books: LineBooks, currency: Currency): OrderLineRecord {
  return {
    id: line.id,
    variantId: line.variantId,
    name: line.name,
    variantName: line.variantName,
    sku: line.sku,
    unit: line.unit as Unit,
    note: line.note,
    quantity: decimalText(line.quantity),
    shipped: books.shipped.toFixed(),
    cancelled: books.cancelled.toFixed(),
    returned: books.returned.toFixed(),
    replaced: books.replaced.toFixed(),
    invoiced: books.invoiced.toFixed(),
    refunded: books.credited.toFixed(),
    toShip: books.toShip.toFixed(),
    toInvoice: Decimal.max(0, books.toInvoice.quantity).toFixed(),
    shippedToInvoice: books.shippedToInvoice.toFixed(),
    withBuyer: books.withBuyer.toFixed(),
    leastQuantity: leastQuantity(books).toFixed(),
    unitPrice: moneyText(line.unitPrice, currency),
    total: moneyText(line.total, currency),
    discountPercent: decimalText(line.discountPercent),
    isPriceSet: line.isPriceSet,
    isFreeText: line.isFreeText,
    ...chargeOfLine(line, currency),
    terms: line.terms as unknown as LineTerms,
  };
}

function toShipmentRecord({ orderId, lines, createdAt, ...shipment }: Row.Shipment): ShipmentRecord {
  return { ...shipment, lines: lines as LineQuantity[], createdAt: createdAt.toISOString() };
}

function toReturnRecord({ orderId, lines, createdAt, ...fields }: Row.Return): ReturnRecord {
  return { ...fields, lines: lines as LineQuantity[], createdAt: createdAt.toISOString() };
}

function toWithdrawalRecord({ id, cancelled, toReturn, createdAt }: Row.Withdrawal): WithdrawalRecord {
  return {
    id,
    cancelled: cancelled as LineQuantity[],
    toReturn: toReturn as LineQuantity[],
    createdAt: createdAt.toISOString(),
  };
}

function invoicesOf(row: OrderRow, books: Books): OrderInvoice[] {
  const currency = currencyOfOrder(row);
  return row.invoiceParts.map(({ invoice, total }) => {
    const standing = books.invoices.find(({ invoiceId }) => invoiceId === invoice.id);
    return {
      ...toInvoiceSummary(invoice, currency.decimals),
      share: moneyText(total, currency),
      open: moneyText(standing?.open ?? 0, currency),
      isStanding: standing?.hasUnits ?? false,
    };
  });
}

export function toOrderRecord(row: OrderRow, books: Books = booksOfOrder(row)): OrderRecord {
  const currency = currencyOfOrder(row);
  const money = (amount: DecimalSource): string => moneyText(amount, currency);
  const lines = row.lines.map((line, index) => toLineRecord(line, at(books.goods, index), currency));
  const extras = extrasOf(row);
  return {
    id: row.id,
    version: row.version,
    number: row.number,
    url: `/shop/confirmation/${row.token}`,
    state: books.state,
    steps: books.steps,
    isHeld: row.isHeld,
    isTest: row.isTest,
    needsApproval: row.needsApproval,
    needsReview: row.needsReview,
    isOnAccount: row.isOnAccount,
    siteId: row.siteId,
    customerId: row.customerId,
    companyId: row.companyId,
    quoteId: row.quoteId,
    language: row.language,
    email: row.email,
    address: row.address as Address | null,
    billingAddress: row.billingAddress as Address | null,
    vatNumber: row.vatNumber,
    taxNote: row.taxNote,
    note: row.note,
    reference: row.reference,
    wantedDate: row.wantedDate && fromDateColumn(row.wantedDate),
    paymentProvider: row.paymentProvider,
    paymentDays: row.paymentDays,
    pricelistId: row.pricelistId,
    pricelistName: row.pricelistName,
    currency: currency.code,
    currencyDecimals: currency.decimals,
    lines,
    ...extras,
    ...sumCharges(distinct([...lines, extras.delivery]), currency),
    payable: money(books.payable),
    received: money(books.received),
    due: money(books.due),
    toRefund: money(books.toRefund),
    toSend: money(books.ledgers.toSend),
    invoiced: money(books.invoiced),
    refunded: money(books.credited),
    paidAt: row.paidAt?.toISOString() ?? null,
    shipments: row.shipments.map(toShipmentRecord),
    returns: row.returns.map(toReturnRecord),
    withdrawals: row.withdrawals.map(toWithdrawalRecord),
    withdrawalDays: row.withdrawalDays,
    legalTexts: row.legalTexts as KeptText[],
    acceptsTerms: row.acceptsTerms,
    payments: row.payments.map((payment) => toPaymentRecord(payment, row.payments, currency.decimals)),
    invoices: invoicesOf(row, books),
    overrides: row.overrides as Override[],
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
  };
}

/** An order as history stores it: without its secret URL, and with its lines in brief. */
export function forHistory(record: OrderRecord): object {
  const {
    url,
    steps,
    lines,
    payments,
    invoices,
    returns,
    withdrawals,
    legalTexts,
    overrides,
    toSend,
    invoiced,
    ...order
  } = record;
  return {
    ...order,
    invoices: invoices.map(({ number }) => number).join(", "),
    lines: lines.map(({ name, variantName, quantity, unitPrice }) => ({
      name,
      variantName,
      quantity,
      unitPrice,
    })),
  };
}
