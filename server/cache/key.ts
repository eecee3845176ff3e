import type { IncomingHttpHeaders } from "node:http";
import { config } from "@/platform/runtime/config";
import { type CookieName, cookieName } from "@/platform/http/cookie-names";
import { isTracking } from "@/platform/http/tracking";
import { ROUTER_HEADERS } from "../next/router-headers";

export interface CacheKey {
  /** Files are the same for everyone who may have them, and pages for every guest with the same key. */
  kind: "pages" | "files";
  text: string;
  /** The only request headers that the render of a page gets to see. Null if the page must not be cached. */
  headers: IncomingHttpHeaders | null;
}

const FILES = /^\/(_next\/static|web(site)?\/image)\//;

/** Paths that are never cached, and whose renders may need the cookies. */
const PERSONAL =
  /^\/(_next|admin|api|feeds|healthz|login|my|payment|preview|robots\.txt|sitemap[\w.-]*|web|website|shop\/(apply|cart|checkout|confirmation|invoice|quick-order|unsubscribe))([/?]|$)/;

/** The home page, listings, products and the editor's pages, whoever asks. The path is without its language. */
export function isPublicPage(path: string): boolean {
  return !PERSONAL.test(path);
}

/** A cart changes a product's page: what is in it counts towards tiers and limits. */
const PERSONAL_COOKIES: CookieName[] = ["session", "cart"];
const KEYED_COOKIES: CookieName[] = ["pricelist", "picked"];

const MAX_KEY_LENGTH = 4000;

function withoutTracking(url: string): string {
  const start = url.indexOf("?");
  if (start < 0) return url;
  const kept = url
    .slice(start + 1)
    .split("&")
    .filter((pair) => !isTracking(pair));
  return url.slice(0, start) + (kept.length > 0 ? `?${kept.join("&")}` : "");
}

/** The cookies that belong in the key. Null for a visitor with a session or a cart, whose pages are not cached. */
function keyedCookies(header: string | undefined): string | null {
  if (!header) return "";
  const cookies = header.split(/; */);
  const named = (names: CookieName[]): string[] =>
    cookies.filter((cookie) => names.some((name) => cookie.startsWith(cookieName(name))));
  return named(PERSONAL_COOKIES).length > 0 ? null : named(KEYED_COOKIES).join("; ");
}

/** `url` is as it was asked for, and `path` is that less its language. Null if the request bypasses the cache. */
export function cacheKeyOf(url: string, path: string, asked: IncomingHttpHeaders): CacheKey | null {
  if (url.length > MAX_KEY_LENGTH) return null;
  if (FILES.test(url)) {
    const accept = url.startsWith("/_next") ? "" : asked.accept?.slice(0, 300);
    return { kind: "files", text: `${asked.host}\n${url}\n${accept}`, headers: null };
  }
  const cookie = isPublicPage(path) ? keyedCookies(asked.cookie) : null;
  if (cookie === null) return null;
  const headers: IncomingHttpHeaders = { host: asked.host, cookie };
  for (const name of [...ROUTER_HEADERS, config().countryHeader?.toLowerCase() ?? ""])
    if (asked[name] !== undefined) headers[name] = asked[name];
  const address = withoutTracking(url);
  const text = `${address}\n${JSON.stringify(headers)}`;
  // A page contains its own address, so one that is rendered with tracking parameters must not be cached.
  return text.length > MAX_KEY_LENGTH
    ? null
    : { kind: "pages", text, headers: address === url ? headers : null };
}
