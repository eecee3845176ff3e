import { siteById } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { openVisit, type Visit } from "./visit";

export interface PricedFor {
  siteId?: number | null;
  pricelistId?: number | null;
  customerId?: number | null;
}

/** Staff price by the list that they name, or else as that customer or a guest would be priced. */
export async function staffVisit(
  actor: Actor,
  { siteId, pricelistId, customerId }: PricedFor,
): Promise<Visit> {
  const visit = await openVisit(actor, siteId ? (await siteById(siteId)).host : null, {}, customerId ?? null);
  if (customerId && !("customerListId" in visit.claims)) refuse("UNKNOWN_REFERENCE", "customerId");
  if (!pricelistId) return visit;
  const pricelist = await db().pricelist.findUnique({ where: { id: pricelistId } });
  return { ...visit, pricelist: pricelist ?? refuse("UNKNOWN_REFERENCE", "pricelistId") };
}
