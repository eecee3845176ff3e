import { z } from "zod";
import { chargeTotal } from "@/modules/selling/billing/charges";
import { invoiceEntries } from "@/modules/selling/books/entries";
import type { LineBooks } from "@/modules/selling/books/types";
import { portionsOf } from "@/modules/selling/books/wanted";
import type { Address } from "@/modules/buyers/customers/address";
import { getInvoice, type InvoiceRecord } from "@/modules/selling/invoices/read";
import { type Actor, authorize } from "@/platform/access/access";
import { at, distinct, groupBy } from "@/platform/values/collections";
import { type Day, dayInput, dayOf, today } from "@/platform/calendar/days";
import { db, transaction } from "@/platform/db/client";
import { Decimal, decimal, sum } from "@/platform/numbers/decimal";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import type { OrderEntries } from "./credit-note";
import { requireInvoiceAddress } from "./invoice-address";
import { issueInvoice } from "./issue-invoice";
import { mailInvoice } from "./mail";
import { booksOfOrder, currencyOfOrder, lockedOrders, type OrderRow, WITH_LEDGERS } from "./row";
import { finishStep } from "./step";
import { stepFields } from "./step-input";

export const MAX_GATHERED_ORDERS = 500;

export const gatherInput = z.strictObject({
  until: dayInput.optional().describe("The last day whose shipments are invoiced. By default, today"),
  notify: stepFields.notify,
});

/** One invoice that gathering would issue. */
export interface GatheredPreview {
  currency: string;
  total: string;
  orders: { id: number; number: string; reference: string; total: string }[];
}

async function ordersToInvoice(companyId: number): Promise<number[]> {
  const orders = await db().order.findMany({
    where: { companyId, uninvoiced: { gt: 0 }, needsReview: false },
    select: { id: true },
    orderBy: { id: "asc" },
    take: MAX_GATHERED_ORDERS + 1,
  });
  if (orders.length > MAX_GATHERED_ORDERS)
    refuse("TOO_MANY_TO_GATHER", undefined, { max: MAX_GATHERED_ORDERS });
  return orders.map(({ id }) => id);
}

/** The entries that invoice what had shipped by this day. */
function shippedBy(row: OrderRow, until: Day): OrderEntries[] {
  const shipments = row.entries.filter(({ kind }) => kind === "shipped");
  const later = shipments.filter(({ createdAt }) => dayOf(createdAt) > until);
  if (later.length === shipments.length) return [];
  const openOn = ({ lineId, shippedToInvoice }: LineBooks): Decimal => {
    const leftLater = later
      .filter((entry) => entry.lineId === lineId)
      .map(({ quantity }) => decimal(quantity));
    return Decimal.max(0, shippedToInvoice.minus(sum(leftLater)));
  };
  const books = booksOfOrder(row);
  const entries = invoiceEntries(books, portionsOf(books.goods, undefined, openOn));
  return entries.length > 0 ? [{ row, entries }] : [];
}

/** Orders can share an invoice only if they agree on everything that it states once, such as the currency. */
function groupForInvoices(rows: OrderRow[], until: Day): OrderEntries[][] {
  const groups = groupBy(
    rows.flatMap((row) => shippedBy(row, until)),
    ({ row }) =>
      JSON.stringify([
        row.siteId,
        row.currency,
        row.isTest,
        row.vatNumber,
        row.taxNote,
        row.billingAddress,
        (row.address as Address | null)?.country,
      ]),
  );
  return [...groups.values()];
}

export async function previewGathering(
  actor: Actor,
  companyId: number,
  input: unknown,
): Promise<GatheredPreview[]> {
  authorize(actor, "orders");
  const { until = today() } = parseInput(gatherInput, input);
  const rows = await db().order.findMany({
    where: { id: { in: await ordersToInvoice(companyId) } },
    orderBy: { id: "asc" },
    include: WITH_LEDGERS,
  });
  return groupForInvoices(rows, until).map((group) => {
    const currency = currencyOfOrder(at(group, 0).row);
    const orders = group.map(({ row, entries }) => ({
      id: row.id,
      number: row.number,
      reference: row.reference,
      total: moneyText(sum(distinct(entries.map(({ charge }) => charge)).map(chargeTotal)), currency),
    }));
    const total = moneyText(sum(orders.map((order) => decimal(order.total))), currency);
    return { currency: currency.code, total, orders };
  });
}

/** Invoices all that has shipped to a company up to a day and is on no invoice, on as few invoices as can be. */
export async function gatherInvoices(
  actor: Actor,
  companyId: number,
  input: unknown = {},
): Promise<{ items: InvoiceRecord[] }> {
  authorize(actor, "orders");
  const { until = today(), notify } = parseInput(gatherInput, input);
  return transaction(async () => {
    const company = (await db().company.findUnique({ where: { id: companyId } })) ?? refuse("NOT_FOUND");
    const groups = groupForInvoices(await lockedOrders(actor, await ordersToInvoice(companyId)), until);
    if (groups.length === 0) refuse("NOTHING_TO_GATHER", undefined, { name: company.name });
    const [usualAddress] = company.addresses as unknown as Address[];
    const items = [];
    for (const group of groups) {
      await requireInvoiceAddress(at(group, 0).row);
      const invoiceId = await issueInvoice(actor, group, usualAddress);
      const orders = [];
      for (const { row } of group) orders.push(await finishStep(actor, row));
      if (notify) await mailInvoice(at(orders, -1), invoiceId);
      items.push(await getInvoice(actor, invoiceId));
    }
    return { items };
  });
}
