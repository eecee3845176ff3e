import { findListOnSite } from "@/modules/goods/pricing/visitor-list";
import { regionFor } from "@/modules/base/tax/book";
import type { TaxDisplay } from "@/modules/base/tax/display";
import { type Actor, ANONYMOUS } from "@/platform/access/access";
import type { Audience } from "@/platform/cache/audience";
import { openVisit, type Visit } from "./visit";

/** Signed in, and nobody in particular. It owns nothing, so whatever is looked up for it is empty. */
const ANY_CUSTOMER: Actor = { kind: "user", id: 0, name: "", role: "customer", customerId: null };

export function audienceOf(visit: Visit, pageIds: number[]): Audience {
  const { pricelist, claims, site, taxBook, taxpayer, taxDisplay } = visit;
  return {
    pricelistId: pricelist?.id ?? null,
    hasCode: visit.hasCode,
    usualListId: claims.customerListId ?? site.pricelistId,
    taxRegionId: regionFor(taxBook, taxpayer)?.id ?? null,
    isTaxExempt: taxpayer.isExempt,
    taxDisplay,
    pageIds,
  };
}

/** A visit that is made from the audience alone, so that a page rendered for it suits every member. */
export async function openAudienceVisit(audience: Audience, host: string | null): Promise<Visit> {
  const guest = await openVisit(ANONYMOUS, host);
  return {
    ...guest,
    actor: ANY_CUSTOMER,
    claims: { customerListId: audience.usualListId },
    pricelist: await findListOnSite(guest.site, audience.pricelistId),
    hasCode: audience.hasCode,
    showsPrices: true,
    taxpayer: { ...guest.taxpayer, regionId: audience.taxRegionId, isExempt: audience.isTaxExempt },
    taxDisplay: audience.taxDisplay as TaxDisplay,
    pageIds: audience.pageIds,
  };
}
