import { findSite } from "@/modules/base/sites/shop";
import { locationOf, redirectBeforeRouting, targetOf } from "@/modules/website/redirects/lookup";
import { isNeverPrefixed } from "@/platform/language/languages";
import type { Exchange } from "./exchange";

/** Follows the redirects that no page would get to see. True if it has answered. */
export async function answerWithRedirect({ request, response, context }: Exchange): Promise<boolean> {
  const { url = "/" } = request;
  if (isNeverPrefixed(url)) return false;
  const site = await findSite(context.host);
  const redirect = await redirectBeforeRouting(site, url);
  if (!redirect) return false;
  const location = locationOf(targetOf(site, redirect, url), url, redirect.fromParams);
  response.writeHead(redirect.status, { location, "cache-control": "no-store" }).end();
  return true;
}
