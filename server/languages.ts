import type { IncomingMessage, ServerResponse } from "node:http";
import { findSite } from "@/modules/base/sites/shop";
import {
  isNeverPrefixed,
  LANGUAGE_COOKIE,
  languageTag,
  prefixOf,
  splitLanguage,
  withPrefix,
} from "@/platform/language/languages";
import { requestContext } from "@/platform/http/request-context";

/** Makes next.config.js drop the first step of the path. */
export const PREFIXED = "x-caselot-prefixed";

const ROBOT = /bot|crawl|slurp|spider|curl|wget|facebookexternalhit|whatsapp|pinterest|instagram/i;

export type LanguageRoute = { language?: string; url: string } | { status: 301 | 303; location: string };

/** Which language an address is in, or where to go instead. `wanted` is what the visitor once chose. */
export function routeLanguage(url: string, languages: string[], wanted?: string): LanguageRoute {
  const { language, rest } = splitLanguage(url, languages);
  const inLanguage = (language: string, path: string): string =>
    withPrefix(prefixOf({ site: { languages }, language }), path);
  if (language) {
    const location = inLanguage(language, rest);
    return location === url
      ? { language, url: rest }
      : { status: language === languages[0] ? 303 : 301, location };
  }
  const location = wanted && languages.includes(wanted) ? inLanguage(wanted, url) : url;
  return location === url ? { url } : { status: 303, location };
}

/** Settles the language before Next sees a request. False if it has answered with a redirect. */
export async function settleLanguage(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  const url = request.url ?? "/";
  const context = requestContext();
  Reflect.deleteProperty(request.headers, PREFIXED);
  const isRead = request.method === "GET" || request.method === "HEAD";
  const chosen = new RegExp(`(?:^|; )${LANGUAGE_COOKIE}=([\\w-]+)`).exec(request.headers.cookie ?? "")?.[1];
  const wanted = isRead && !ROBOT.test(request.headers["user-agent"] ?? "") ? chosen : undefined;
  if (!context || isNeverPrefixed(url) || !(wanted || languageTag(url.split(/[/?]/)[1] ?? ""))) return true;
  const route = routeLanguage(url, (await findSite(context.host)).languages, wanted);
  if ("location" in route) {
    response
      .writeHead(isRead ? route.status : 307, { location: route.location, "cache-control": "no-store" })
      .end();
    return false;
  }
  if (route.language) request.headers[PREFIXED] = "1";
  Object.assign(context, route);
  return true;
}
