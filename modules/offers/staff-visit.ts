import { customerClaims } from "@/modules/customers/claims";
import { siteById } from "@/modules/sites/shop";
import { ANONYMOUS, type Actor } from "@/platform/access";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/refusal";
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
  const claims = await customerClaims(customerId);
  if (customerId && !("customerListId" in claims)) refuse("UNKNOWN_REFERENCE", "customerId");
  const visit = {
    ...(await openVisit(ANONYMOUS, siteId ? (await siteById(siteId)).host : null, claims)),
    actor,
  };
  if (!pricelistId) return visit;
  const pricelist = await db().pricelist.findUnique({ where: { id: pricelistId } });
  return { ...visit, pricelist: pricelist ?? refuse("UNKNOWN_REFERENCE", "pricelistId") };
}
