import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import { cacheClock, catchUpWithWrites } from "@/platform/cache/watch";
import { refreshShopZone } from "@/platform/calendar/refresh-zone";
import { markAddonRoute } from "./addons";
import { isApiCall, serveApi } from "./api/serve-api";
import type { CacheKey } from "./cache/key";
import type { PageCache } from "./cache/pages";
import { PREFIXED, settleLanguage } from "./languages";
import { picturesFirst } from "./pictures";
import { answerWithRedirect } from "./redirects";
import { type Render, renderBuffered } from "./render";
import type { Exchange } from "./exchange";

/** A shopper's writes touch carts and orders, never the settings and catalogue that a process remembers. */
const SHOPPERS_WRITES = /^(\/[\w-]{2,12})?\/shop([/?]|$)|^\/api\/v1\/carts/;

/** These use no dates, and must not wait for the database. */
const DATELESS = /^\/(_next\/|healthz)/;

/** Any user agent will do. Without one, Next would stream a page's metadata after the head. */
const GUEST_USER_AGENT = "Mozilla/5.0";

/** Leaves the render only the headers in the cache key, so that nothing personal can get into a shared page. */
function hidePersonalHeaders(request: IncomingMessage, keyed: IncomingHttpHeaders): void {
  const { "accept-encoding": encodings, [PREFIXED]: prefixed } = request.headers;
  request.headers = { ...keyed, "user-agent": GUEST_USER_AGENT, "accept-encoding": encodings };
  if (prefixed) request.headers[PREFIXED] = prefixed;
}

async function answerThroughCache(
  exchange: Exchange,
  render: Render,
  cache: PageCache,
  key: CacheKey,
): Promise<void> {
  const { request, response, context } = exchange;
  const releaseWaitingRequests = await cache.answer(key, exchange);
  if (!releaseWaitingRequests) return;
  const isAddonRoute = await markAddonRoute(request);
  if (isAddonRoute || (key.kind === "pages" && !key.render)) {
    releaseWaitingRequests();
    return isAddonRoute ? render(request, response) : renderBuffered(exchange, render);
  }
  const saveToCache = await cache.prepareToSave(key, exchange);
  if (key.render) hidePersonalHeaders(request, key.render.headers);
  context.shared = key.render?.shared;
  return renderBuffered(
    exchange,
    key.kind === "files" ? picturesFirst(render) : render,
    (body) => {
      const cached = saveToCache(body);
      releaseWaitingRequests();
      return cached;
    },
    key.cartLines,
  );
}

/** Answers from the API, the cache or Next. With no cache, as in development, Next's response is left untouched. */
export function router(render: Render, cache: PageCache | null): (exchange: Exchange) => Promise<void> {
  return async (exchange) => {
    const { request, response, context } = exchange;
    const { url = "/", method } = request;
    const isRead = method === "GET" || method === "HEAD";
    if (isRead || SHOPPERS_WRITES.test(url)) context.remembers = await catchUpWithWrites();
    context.readAt = cacheClock();
    // If the database is down, the route itself says so in the form that its caller expects.
    if (!DATELESS.test(url)) await refreshShopZone().catch(() => {});
    if (isApiCall(request)) return serveApi(request, response);
    // As above, a failure here is left for the route to report.
    if (isRead && (await answerWithRedirect(exchange).catch(() => false))) return;
    if (!(await settleLanguage(request, response))) return;
    const key = cache && isRead && context.remembers && (await cache.keyOf(url, exchange).catch(() => null));
    if (key) return answerThroughCache(exchange, render, cache, key);
    const isAddonRoute = await markAddonRoute(request);
    return cache && !isAddonRoute ? renderBuffered(exchange, render) : render(request, response);
  };
}
