import type { IncomingHttpHeaders } from "node:http";
import { config } from "@/platform/runtime/config";
import { ANONYMOUS } from "@/platform/access/access";
import { NO_TIES, type ProductTies, type SharedRender } from "@/platform/cache/audience";
import { isTracking } from "@/platform/http/tracking";
import { idInSlug } from "@/platform/text/slug";
import { ROUTER_HEADERS } from "../next/router-headers";
import { cookieHeader, type Cookies } from "./cookies";
import type { Visitor } from "./visitors";

export interface CacheKey {
  /** Files are the same for everyone who may have them, and pages for everyone with the same key. */
  kind: "pages" | "files";
  text: string;
  /** All that the render of a page gets to see. Null if what is rendered for this request must not be cached. */
  render: { headers: IncomingHttpHeaders; shared: SharedRender } | null;
  /** How many lines the visitor's cart has, which is filled into the shared page. */
  cartLines: number;
}

const FILES = /^\/(_next\/static|web(site)?\/image)\//;

/** Paths that are never cached, and whose renders may need the cookies. */
const PERSONAL =
  /^\/(_next|admin|api|feeds|healthz|login|my|payment|preview|robots\.txt|sitemap[\w.-]*|web|website|shop\/(apply|cart|checkout|confirmation|invoice|quick-order|unsubscribe))([/?]|$)/;

/** The home page, listings, products and the editor's pages, whoever asks. The path is without its language. */
export function isPublicPage(path: string): boolean {
  return !PERSONAL.test(path);
}

/** With or without a language before it. */
const PRODUCT_PAGE = /^(?:\/[\w-]{2,12})?\/shop\/([^/?]+)\/?(\?|$)/;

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

export function fileKeyOf(url: string, asked: IncomingHttpHeaders): CacheKey | null {
  if (url.length > MAX_KEY_LENGTH || !FILES.test(url)) return null;
  const accept = url.startsWith("/_next") ? "" : asked.accept?.slice(0, 300);
  return { kind: "files", text: `${asked.host}\n${url}\n${accept}`, render: null, cartLines: 0 };
}

/** Null for a product whose page is theirs alone: what is in a cart counts towards its tiers and limits. */
function tiesTo(path: string, { account, basket }: Visitor): ProductTies | null {
  const slug = PRODUCT_PAGE.exec(path)?.[1];
  const id = slug && idInSlug(slug);
  if (!id) return slug?.includes("%") ? null : NO_TIES;
  if (basket.productIds.has(id) || account.reviewedIds.has(id)) return null;
  return {
    wishedVariantIds: account.wished
      .filter(({ productId }) => productId === id)
      .map(({ variantId }) => variantId),
    hasBought: account.boughtIds.has(id),
  };
}

export interface PageRequest {
  /** As it was asked for. */
  url: string;
  /** That, less its language. */
  path: string;
  headers: IncomingHttpHeaders;
  cookies: Cookies;
}

/** A visitor is needed only for someone with a session or a cart. Null if the request bypasses the cache. */
export function pageKeyOf(
  { url, path, headers: asked, cookies }: PageRequest,
  visitor?: Visitor,
): CacheKey | null {
  const { actor = ANONYMOUS, claims = {}, audience = null, audienceKey = "" } = visitor?.account ?? {};
  const ties = visitor ? tiesTo(path, visitor) : NO_TIES;
  if (!ties || (actor.kind !== "anonymous" && !audience)) return null;
  // An audience has had its pricelist and its taxes settled, so it needs neither the cookies nor the country.
  const headers: IncomingHttpHeaders = {
    host: asked.host,
    cookie: audience ? "" : cookieHeader(cookies, ["pricelist", "picked"]),
  };
  const country = audience ? undefined : config().countryHeader?.toLowerCase();
  for (const name of country ? [...ROUTER_HEADERS, country] : ROUTER_HEADERS)
    if (asked[name] !== undefined) headers[name] = asked[name];
  const address = withoutTracking(url);
  const text = [address, JSON.stringify(headers), audienceKey, ties.wishedVariantIds, ties.hasBought].join(
    "\n",
  );
  if (text.length > MAX_KEY_LENGTH) return null;
  // A page contains its own address, so one that is rendered with tracking parameters must not be cached.
  const render = address === url ? { headers, shared: { audience, ties, visitor: { actor, claims } } } : null;
  return { kind: "pages", text, render, cartLines: visitor?.basket.lines ?? 0 };
}
