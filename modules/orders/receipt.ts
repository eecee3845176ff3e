import type { Site } from "@/modules/sites/shop";
import { db } from "@/platform/db/client";
import { isToken } from "@/platform/secrets";
import { toOrderRecord, WITH_LINES, type OrderLineRecord, type OrderRecord } from "./record";

/** An order as its buyer sees it. Price rules stay out, since one that builds on cost would give the cost away. */
export interface Receipt extends Omit<OrderRecord, "lines" | "version" | "pricelistId" | "pricelistName"> {
  lines: Omit<OrderLineRecord, "terms">[];
}

export function toReceipt({ version, pricelistId, pricelistName, lines, ...order }: OrderRecord): Receipt {
  return { ...order, lines: lines.map(({ terms, ...line }) => line) };
}

export async function findReceipt(site: Site, token: string): Promise<Receipt | null> {
  if (!isToken(token)) return null;
  const row = await db().order.findUnique({ where: { token, siteId: site.id }, include: WITH_LINES });
  return row && toReceipt(toOrderRecord(row));
}
