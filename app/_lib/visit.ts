import { headers } from "next/headers";
import { cache } from "react";
import { ADMIN_LANGUAGES } from "@/messages";
import { type Cart, ensureOpenCart, findOpenCart } from "@/modules/selling/cart/store";
import { type CategoryEntry, loadNavigation } from "@/modules/storefront/browsing/navigation";
import { openVisit, type Visit } from "@/modules/storefront/visits/visit";
import { allSites } from "@/modules/base/sites/sites";
import { type Actor, can } from "@/platform/access/access";
import { config } from "@/platform/runtime/config";
import { addTraceFacts } from "@/platform/logging/developer";
import { parseId } from "@/platform/input/fields";
import { baseLanguage, DEFAULT_LANGUAGE } from "@/platform/language/languages";
import { requestedPath } from "@/platform/http/request-context";
import { sign, unsign } from "@/platform/access/secrets";
import { readCookie, writeCookie } from "./cookies";
import { currentActor } from "./session";

const CODE_PURPOSE = "pricelist code";

/** The theme's preview must be on the back office's own host, so an editor may name another site to show there. */
async function hostFor(actor: Actor, host: string | null): Promise<string | null> {
  const siteId = can(actor, "content") && parseId(/^\/\?previewSite=(\d+)$/.exec(requestedPath() ?? "")?.[1]);
  return siteId ? ((await allSites()).find(({ id }) => id === siteId)?.host ?? null) : host;
}

/** The visitor behind this browser request. A page and its layouts share one. */
export const currentVisit: () => Promise<Visit> = cache(async () => {
  const request = await headers();
  const { countryHeader } = config();
  // Signed, or the cookie would be a way to try codes without limit.
  const signedCode = await readCookie("pricelist");
  const actor = await currentActor();
  const visit = await openVisit(actor, await hostFor(actor, request.get("host")), {
    code: signedCode && unsign(CODE_PURPOSE, signedCode),
    pickedId: parseId(await readCookie("picked")),
    country: countryHeader && request.get(countryHeader)?.toUpperCase(),
  });
  addTraceFacts({ site: visit.site.id, pricelist: visit.pricelist?.id, language: visit.language });
  if (!/^\/admin([/?]|$)/.test(requestedPath() ?? "")) return visit;
  const wishes = [await readCookie("language"), baseLanguage(visit.language)];
  return {
    ...visit,
    language: wishes.find((wish) => wish && ADMIN_LANGUAGES.includes(wish)) ?? DEFAULT_LANGUAGE,
  };
});

export function rememberPricelistCode(code: string | null): Promise<void> {
  return writeCookie("pricelist", code && sign(CODE_PURPOSE, code));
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
