import { cacheClock, catchUpWithWrites } from "@/platform/cache/watch";
import { markAddonRoute } from "./addons";
import { isApiCall, serveApi } from "./api/serve-api";
import { cacheKeyOf } from "./cache/key";
import type { PageCache } from "./cache/pages";
import { PREFIXED, settleLanguage } from "./languages";
import { picturesFirst } from "./pictures";
import { type Render, renderWhole } from "./render";
import type { Exchange } from "./request";

/** A shopper's writes touch carts and orders, never the settings and catalogue that a process remembers. */
const SHOPPERS_WRITES = /^(\/[\w-]{2,12})?\/shop([/?]|$)|^\/api\/v1\/carts/;

/** Any name will do, since with none Next would send a page's metadata late. */
const GUEST = "Mozilla/5.0";

/** Answers from the API, the cache or Next. With no cache, as in development, Next answers as it likes. */
export function router(render: Render, cache: PageCache | null): (exchange: Exchange) => Promise<void> {
  return async (exchange) => {
    const { request, response, context } = exchange;
    const { url = "/", method } = request;
    const isRead = method === "GET" || method === "HEAD";
    if (isRead || SHOPPERS_WRITES.test(url)) context.remembers = await catchUpWithWrites();
    context.readAt = cacheClock();
    if (isApiCall(request)) return serveApi(request, response);
    if (!(await settleLanguage(request, response))) return;
    const key =
      cache && isRead && context.remembers ? cacheKeyOf(url, context.url ?? url, request.headers) : null;
    const releaseWaitingRequests = key && (await cache?.answer(key, exchange));
    if (key && !releaseWaitingRequests) return;
    const isAddons = await markAddonRoute(request);
    if (!cache || isAddons || !key || (key.shelf === "pages" && !key.headers)) {
      releaseWaitingRequests?.();
      return cache && !isAddons ? renderWhole(exchange, render) : render(request, response);
    }
    const keep = await cache.keeper(key, exchange);
    // Nothing personal can get into a page whose render never saw it.
    if (key.headers) {
      const { "accept-encoding": encodings, [PREFIXED]: prefixed } = request.headers;
      request.headers = { ...key.headers, "user-agent": GUEST, "accept-encoding": encodings };
      if (prefixed) request.headers[PREFIXED] = prefixed;
    }
    return renderWhole(exchange, key.shelf === "files" ? picturesFirst(render) : render, (body) => {
      const kept = keep(body);
      releaseWaitingRequests?.();
      return kept;
    });
  };
}
