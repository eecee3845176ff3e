import { customerTerms, type Membership } from "@/modules/buyers/customers/terms";
import { findVisitorList, type ListClaims } from "@/modules/goods/pricing/visitor-list";
import { findSite, loadShop, type Shop, type Site } from "@/modules/base/sites/shop";
import { loadTaxBook, type TaxBook, type Taxpayer } from "@/modules/base/tax/book";
import type { TaxDisplay } from "@/modules/base/tax/display";
import { type Actor, customerIdOf } from "@/platform/access/access";
import { countryCodes } from "@/platform/places/countries";
import type { Row } from "@/platform/db/client";
import { defaultLanguageOf } from "@/platform/language/languages";
import type { Currency } from "@/platform/numbers/money";
import { syncOverrides } from "@/platform/language/overrides";
import { refuse } from "@/platform/errors/refusal";
import { requestContext } from "@/platform/http/request-context";

/** Who is shopping, where and when. Everything that shows or charges a price starts from one. */
export interface Visit {
  actor: Actor;
  shop: Shop;
  site: Site;
  language: string;
  claims: ListClaims;
  pricelist: Row.Pricelist | null;
  /** Whether a code that they entered has given them a list. */
  hasCode: boolean;
  /** False for a guest on a site that hides prices from guests. */
  showsPrices: boolean;
  company: Membership | null;
  /** The days that they have to pay an invoice. */
  paymentDays: number;
  /** Set for a quote, which keeps its currency whatever list the buyer has by now. */
  paysIn?: Currency;
  taxBook: TaxBook;
  /** As far as is known before checkout: a customer's usual address, or else the visitor's or the site's country. */
  taxpayer: Taxpayer;
  taxDisplay: TaxDisplay;
  now: Date;
  /** For an audience, which is no customer: the pages for chosen customers that it may read. */
  pageIds?: number[];
}

async function listFor(site: Site, claims: ListClaims): Promise<Pick<Visit, "pricelist" | "hasCode">> {
  const pricelist = await findVisitorList(site, claims);
  return { pricelist, hasCode: Boolean(claims.code && pricelist?.code) };
}

export async function openVisit(
  actor: Actor,
  host?: string | null,
  given: ListClaims = {},
  customerId: number | null = customerIdOf(actor),
): Promise<Visit> {
  const terms = await customerTerms(customerId);
  const claims = { ...given, ...terms?.claims };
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
    ...(await listFor(site, claims)),
    showsPrices: !site.hidesPrices || actor.kind !== "anonymous",
    company: terms?.company ?? null,
    paymentDays: terms?.paymentDays ?? shop.paymentDays,
    taxBook: await loadTaxBook(),
    taxpayer: {
      destination: terms?.address ?? {
        country: countryCodes().find((code) => code === claims.country) ?? site.country,
      },
      vatNumber: terms?.vatNumber ?? "",
      isExempt: terms?.taxExempt ?? false,
    },
    taxDisplay: terms?.taxDisplay ?? site.taxDisplay,
    now: new Date(),
  };
}

/** The same visit, once more is known about the visitor. */
export async function withClaims(visit: Visit, more: ListClaims): Promise<Visit> {
  const claims = { ...visit.claims, ...more };
  return { ...visit, claims, ...(await listFor(visit.site, claims)) };
}

/** The currency that the visitor pays in. */
export function visitCurrency({ shop, pricelist, paysIn }: Visit): Currency {
  return paysIn ?? shop.currencies.find(({ code }) => code === pricelist?.currencyCode) ?? shop.currency;
}

/** The same visit at list prices in another currency, unless it is in that one already. */
export function inCurrency(visit: Visit, code: string): Visit {
  if (visitCurrency(visit).code === code) return visit;
  const currency =
    visit.shop.currencies.find((one) => one.code === code) ??
    refuse("MISSING_RATE", undefined, { currency: code });
  return { ...visit, pricelist: null, paysIn: currency };
}
