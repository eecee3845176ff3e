import { sumCharges } from "@/modules/billing/charges";
import type { Charge, Totals } from "@/modules/billing/types";
import type { Unit } from "@/modules/catalog/units";
import type { Address } from "@/modules/customers/address";
import { type InvoiceSummary, toInvoiceSummary } from "@/modules/invoices/document";
import { type PaymentRecord, toPaymentRecord } from "@/modules/payments/store";
import type { RuleRecord } from "@/modules/pricing/rule-record";
import type { RuleText } from "@/modules/quantity/rule";
import { distinct } from "@/platform/collections";
import { db, type Prisma } from "@/platform/db/client";
import { decimal, type DecimalSource, decimalText } from "@/platform/decimal";
import { moneyText } from "@/platform/money";
import { refuse } from "@/platform/refusal";
import { creditedOn, type OrderState } from "./states";

/** The rules behind a line, as they stood when it was ordered. */
export interface LineTerms {
  quantityRule: RuleText;
  regularPrice: string;
  /** The rule that won, then those of the lists that it built on. */
  priceRules: (RuleRecord & { pricelist: string; basePricelist: string | null })[];
}

export interface OrderLineRecord extends Charge {
  id: number;
  variantId: number | null;
  name: string;
  variantName: string;
  sku: string | null;
  unit: Unit;
  note: string;
  quantity: string;
  shipped: string;
  refunded: string;
  /** As the buyer saw it, before discounts, as is the total. */
  unitPrice: string;
  total: string;
  terms: LineTerms;
}

export interface ShipmentRecord {
  id: number;
  carrier: string;
  /** A number, or the address of a tracking page. */
  tracking: string;
  lines: { lineId: number; quantity: string }[];
  createdAt: string;
}

/** The totals that cannot be added up from the lines. */
export type Extras = Pick<Totals, "subtotal" | "discount" | "promotions" | "needsDelivery" | "delivery">;

export interface OrderRecord extends Totals {
  id: number;
  version: number;
  number: string;
  /** The buyer's own page for the order. Whoever has this path can read it. */
  url: string;
  state: OrderState;
  /** It only holds stock for an online payment, and ends if that fails. */
  isHeld: boolean;
  isTest: boolean;
  companyId: number | null;
  needsApproval: boolean;
  isOnAccount: boolean;
  quoteId: number | null;
  paidAt: string | null;
  language: string;
  shipments: ShipmentRecord[];
  siteId: number;
  customerId: number | null;
  email: string;
  address: Address | null;
  billingAddress: Address | null;
  vatNumber: string;
  taxNote: string;
  note: string;
  paymentProvider: string;
  pricelistId: number | null;
  pricelistName: string | null;
  currencyDecimals: number;
  lines: OrderLineRecord[];
  /** The sum of its credit notes. */
  refunded: string;
  due: string;
  payments: PaymentRecord[];
  invoices: InvoiceSummary[];
  createdAt: string;
  updatedAt: string;
}

export const WITH_LINES = {
  lines: { orderBy: { id: "asc" } },
  shipments: { orderBy: { id: "asc" } },
  payments: { orderBy: { id: "asc" } },
  invoices: { orderBy: { id: "asc" }, omit: { document: true } },
} as const;

export type OrderRow = Prisma.OrderGetPayload<{ include: typeof WITH_LINES }>;

export async function findOrderRow(where: Prisma.OrderWhereUniqueInput): Promise<OrderRow> {
  return (await db().order.findUnique({ where, include: WITH_LINES })) ?? refuse("NOT_FOUND");
}

export function toOrderRecord(row: OrderRow): OrderRecord {
  const { id, version, number, state, email, note, paymentProvider, pricelistId, pricelistName, currency } =
    row;
  const { siteId, customerId, language, isHeld, isTest, vatNumber, taxNote, currencyDecimals } = row;
  const money = (amount: DecimalSource): string => moneyText(amount, { decimals: currencyDecimals });
  const lines = row.lines.map(({ orderId, tookStock, charge, ...line }) => ({
    ...line,
    unit: line.unit as Unit,
    quantity: decimalText(line.quantity),
    shipped: decimalText(line.shipped),
    refunded: decimalText(line.refunded),
    unitPrice: money(line.unitPrice),
    total: money(line.total),
    ...((charge as Charge | null) ?? { net: money(line.total), taxes: [] }),
    terms: line.terms as unknown as LineTerms,
  }));
  const extras: Extras = {
    subtotal: money(row.untaxed),
    discount: money(0),
    promotions: [],
    needsDelivery: true,
    delivery: null,
    ...(row.extras as Partial<Extras>),
  };
  return {
    ...{
      id,
      version,
      number,
      url: `/shop/confirmation/${row.token}`,
      state,
      isHeld,
      isTest,
      siteId,
      language,
      customerId,
      email,
    },
    ...{
      companyId: row.companyId,
      needsApproval: row.needsApproval,
      isOnAccount: row.isOnAccount,
      quoteId: row.quoteId,
    },
    paidAt: row.paidAt?.toISOString() ?? null,
    shipments: row.shipments.map(({ orderId, lines: sent, createdAt, ...shipment }) => ({
      ...shipment,
      lines: sent as ShipmentRecord["lines"],
      createdAt: createdAt.toISOString(),
    })),
    address: row.address as Address | null,
    billingAddress: row.billingAddress as Address | null,
    ...{
      vatNumber,
      taxNote,
      note,
      paymentProvider,
      pricelistId,
      pricelistName,
      currency,
      currencyDecimals,
      lines,
    },
    ...extras,
    ...sumCharges(distinct([...lines, extras.delivery]), { decimals: currencyDecimals }),
    refunded: money(creditedOn(row)),
    due: money(row.paidAt || state === "cancelled" ? 0 : decimal(row.total).minus(creditedOn(row))),
    payments: row.payments.map((payment) => toPaymentRecord(payment, currencyDecimals)),
    invoices: row.invoices.map((invoice) => toInvoiceSummary(invoice, currencyDecimals)),
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
  };
}

/** An order as its history tells it: without its secret address, and with lines in brief. */
export function forHistory({ url, lines, payments, invoices, ...order }: OrderRecord): object {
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
