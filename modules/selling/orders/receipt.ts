import { ownOrCompany } from "@/modules/buyers/customers/terms";
import type { Site } from "@/modules/base/sites/shop";
import { type Actor, ownCustomerId } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { isToken } from "@/platform/access/secrets";
import { type OrderLineRecord, type OrderRecord, toOrderRecord } from "./record";
import { WITH_LEDGERS } from "./row";

/** An order as its buyer sees it. Price rules stay out, since one that builds on cost would give the cost away. */
export interface Receipt extends Omit<
  OrderRecord,
  | "lines"
  | "version"
  | "customerId"
  | "pricelistId"
  | "pricelistName"
  | "payments"
  | "overrides"
  | "needsReview"
> {
  lines: Omit<OrderLineRecord, "terms" | "isPriceSet">[];
}

export function toReceipt({
  version,
  customerId,
  pricelistId,
  pricelistName,
  payments,
  overrides,
  needsReview,
  lines,
  ...order
}: OrderRecord): Receipt {
  return { ...order, lines: lines.map(({ terms, isPriceSet, ...line }) => line) };
}

/** Someone else's order is treated as not found. */
export async function findOwnReceipt(actor: Actor, id: number): Promise<Receipt | null> {
  const row = await db().order.findUnique({
    where: { id, ...(await ownOrCompany(actor)) },
    include: WITH_LEDGERS,
  });
  return row && toReceipt(toOrderRecord(row));
}

/** A page of the actor's and their company's orders, newest first. With no page, all of their own. */
export async function ownReceipts(
  actor: Actor,
  page?: { skip: number; take: number },
): Promise<{ orders: Receipt[]; total: number }> {
  const where = page ? await ownOrCompany(actor) : { customerId: ownCustomerId(actor) };
  const rows = await db().order.findMany({
    where,
    ...page,
    orderBy: [{ needsApproval: "desc" }, { createdAt: "desc" }, { id: "desc" }],
    include: WITH_LEDGERS,
  });
  return {
    orders: rows.map((row) => toReceipt(toOrderRecord(row))),
    total: await db().order.count({ where }),
  };
}

export async function findReceipt(site: Site, token: string): Promise<Receipt | null> {
  if (!isToken(token)) return null;
  const row = await db().order.findUnique({ where: { token, siteId: site.id }, include: WITH_LEDGERS });
  return row && toReceipt(toOrderRecord(row));
}
