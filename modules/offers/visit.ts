import { customerClaims } from "@/modules/customers/claims";
import { findVisitorList, type ListClaims } from "@/modules/pricing/visitor-list";
import { findSite, loadShop, type Shop, type Site } from "@/modules/sites/shop";
import { customerIdOf, type Actor } from "@/platform/access";
import type { Row } from "@/platform/db/client";
import { defaultLanguageOf } from "@/platform/languages";
import { syncOverrides } from "@/platform/overrides";
import { requestContext } from "@/platform/request-context";

/** Who is shopping, where and when. Everything that shows or charges a price starts from one. */
export interface Visit {
  actor: Actor;
  shop: Shop;
  site: Site;
  language: string;
  claims: ListClaims;
  pricelist: Row.Pricelist | null;
  now: Date;
}

export async function openVisit(actor: Actor, host?: string | null, given: ListClaims = {}): Promise<Visit> {
  const claims = { ...given, ...(await customerClaims(customerIdOf(actor))) };
  const shop = await loadShop();
  const site = await findSite(host);
  await syncOverrides();
  const language =
    site.languages.find((one) => one === requestContext()?.language) ?? defaultLanguageOf(site);
  return {
    actor,
    shop,
    site,
    language,
    claims,
    pricelist: await findVisitorList(site, claims),
    now: new Date(),
  };
}

/** The same visit, once more is known about the visitor. */
export async function withClaims(visit: Visit, more: ListClaims): Promise<Visit> {
  const claims = { ...visit.claims, ...more };
  return { ...visit, claims, pricelist: await findVisitorList(visit.site, claims) };
}
