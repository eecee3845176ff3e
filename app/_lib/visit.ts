import { headers } from "next/headers";
import { cache } from "react";
import { ADMIN_LANGUAGES } from "@/messages";
import { type Cart, ensureOpenCart, findOpenCart } from "@/modules/selling/cart/store";
import { type CategoryEntry, loadNavigation } from "@/modules/storefront/browsing/navigation";
import { openAudienceVisit } from "@/modules/storefront/visits/audience";
import { openVisit, type Visit } from "@/modules/storefront/visits/visit";
import { allSites } from "@/modules/base/sites/sites";
import { type Actor, can } from "@/platform/access/access";
import { config } from "@/platform/runtime/config";
import { addTraceFacts } from "@/platform/logging/developer";
import { parseId } from "@/platform/input/fields";
import { baseLanguage, DEFAULT_LANGUAGE } from "@/platform/language/languages";
import { requestedPath } from "@/platform/http/request-context";
import { revealVisitor, sharedRender } from "@/platform/cache/shared-render";
import { listClaimsOf, pricelistCookie } from "@/platform/http/cookie-claims";
import { readCookie, writeCookie } from "./cookies";
import { currentActor } from "./session";

/** The theme's preview must be on the back office's own host, so an editor may name another site to show there. */
async function hostFor(actor: Actor, host: string | null): Promise<string | null> {
  const siteId = can(actor, "content") && parseId(/^\/\?previewSite=(\d+)$/.exec(requestedPath() ?? "")?.[1]);
  return siteId ? ((await allSites()).find(({ id }) => id === siteId)?.host ?? null) : host;
}

async function openOwnVisit(): Promise<Visit> {
  const request = await headers();
  const { countryHeader } = config();
  const actor = await currentActor();
  const claims = listClaimsOf({
    pricelist: await readCookie("pricelist"),
    picked: await readCookie("picked"),
    country: countryHeader && request.get(countryHeader),
  });
  return openVisit(actor, await hostFor(actor, request.get("host")), claims);
}

/** The visitor behind this browser request, or in a shared render their audience. A page and its layouts share one. */
export const currentVisit: () => Promise<Visit> = cache(async () => {
  const audience = sharedRender()?.audience;
  const visit = await (audience
    ? openAudienceVisit(audience, (await headers()).get("host"))
    : openOwnVisit());
  addTraceFacts({ site: visit.site.id, pricelist: visit.pricelist?.id, language: visit.language });
  if (!/^\/admin([/?]|$)/.test(requestedPath() ?? "")) return visit;
  const wishes = [await readCookie("language"), baseLanguage(visit.language)];
  return {
    ...visit,
    language: wishes.find((wish) => wish && ADMIN_LANGUAGES.includes(wish)) ?? DEFAULT_LANGUAGE,
  };
});

/** For a part of a public page that must know who is looking. It keeps the page out of the cache. */
export const personalVisit: () => Promise<Visit> = cache(async () => {
  const visit = await currentVisit();
  const visitor = revealVisitor();
  return visitor ? openVisit(visitor.actor, visit.site.host, visitor.claims) : visit;
});

export function rememberPricelistCode(code: string | null): Promise<void> {
  return writeCookie("pricelist", code && pricelistCookie(code));
}

export const currentCart: () => Promise<Cart | null> = cache(async () =>
  findOpenCart(await currentVisit(), await readCookie("cart")),
);

export const currentNavigation: () => Promise<CategoryEntry[]> = cache(async () =>
  loadNavigation(await currentVisit()),
);

/** The token of this browser's open cart, which is made on demand. */
export async function ensureCartToken(visit: Visit): Promise<string> {
  const { token, customerId } = await ensureOpenCart(visit, await readCookie("cart"));
  if (!customerId) await writeCookie("cart", token);
  return token;
}
