import type { Unit } from "@/modules/catalog/units";
import type { RuleRecord } from "@/modules/pricing/rule-record";
import type { RuleText } from "@/modules/quantity/rule";
import { db, type Prisma } from "@/platform/db/client";
import { decimalText } from "@/platform/decimal";
import { moneyText } from "@/platform/money";
import { refuse } from "@/platform/refusal";
import type { Address } from "@/modules/customers/address";
import type { OrderState } from "./states";

/** The rules behind a line, as they stood when it was ordered. */
export interface LineTerms {
  quantityRule: RuleText;
  regularPrice: string;
  /** The rule that won, then those of the lists that it built on. */
  priceRules: (RuleRecord & { pricelist: string; basePricelist: string | null })[];
}

export interface OrderLineRecord {
  id: number;
  variantId: number | null;
  name: string;
  variantName: string;
  sku: string | null;
  unit: Unit;
  note: string;
  quantity: string;
  shipped: string;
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

export interface OrderRecord {
  id: number;
  version: number;
  number: string;
  /** The buyer's own page for the order. Whoever has this path can read it. */
  url: string;
  state: OrderState;
  paidAt: string | null;
  shipments: ShipmentRecord[];
  siteId: number;
  customerId: number | null;
  email: string;
  address: Address | null;
  note: string;
  paymentProvider: string;
  pricelistId: number | null;
  pricelistName: string | null;
  currency: string;
  lines: OrderLineRecord[];
  untaxed: string;
  tax: string;
  total: string;
  createdAt: string;
  updatedAt: string;
}

export const WITH_LINES = {
  lines: { orderBy: { id: "asc" } },
  shipments: { orderBy: { id: "asc" } },
} as const;

export type OrderRow = Prisma.OrderGetPayload<{ include: typeof WITH_LINES }>;

export async function findOrderRow(where: Prisma.OrderWhereUniqueInput): Promise<OrderRow> {
  return (await db().order.findUnique({ where, include: WITH_LINES })) ?? refuse("NOT_FOUND");
}

export function toOrderRecord(row: OrderRow): OrderRecord {
  const { id, version, number, state, email, note, paymentProvider, pricelistId, pricelistName, currency } =
    row;
  const money = (amount: Prisma.Decimal): string => moneyText(amount, { decimals: row.currencyDecimals });
  return {
    id,
    version,
    number,
    url: `/shop/confirmation/${row.token}`,
    state,
    paidAt: row.paidAt?.toISOString() ?? null,
    shipments: row.shipments.map(({ orderId, lines, createdAt, ...shipment }) => ({
      ...shipment,
      lines: lines as ShipmentRecord["lines"],
      createdAt: createdAt.toISOString(),
    })),
    siteId: row.siteId,
    customerId: row.customerId,
    email,
    address: row.address as Address | null,
    note,
    paymentProvider,
    pricelistId,
    pricelistName,
    currency,
    lines: row.lines.map(({ orderId, tookStock, ...line }) => ({
      ...line,
      unit: line.unit as Unit,
      quantity: decimalText(line.quantity),
      shipped: decimalText(line.shipped),
      unitPrice: money(line.unitPrice),
      total: money(line.total),
      terms: line.terms as unknown as LineTerms,
    })),
    untaxed: money(row.untaxed),
    tax: money(row.tax),
    total: money(row.total),
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
  };
}

/** An order as its history tells it: without its secret address, and with lines in brief. */
export function forHistory({ url, lines, ...order }: OrderRecord): object {
  return {
    ...order,
    lines: lines.map(({ name, variantName, quantity, unitPrice }) => ({
      name,
      variantName,
      quantity,
      unitPrice,
    })),
  };
}
