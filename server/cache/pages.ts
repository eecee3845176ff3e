import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import { nextPriceChange } from "@/modules/goods/pricing/price-book";
import { catchUpWithWrites } from "@/platform/cache/watch";
import { at } from "@/platform/values/collections";
import { LANGUAGE_COOKIE } from "@/platform/language/languages";
import { newTraceId } from "@/platform/logging/log";
import type { Exchange } from "../exchange";
import { findCartMarks } from "./cart-spans";
import { readCookies } from "./cookies";
import { type CacheKey, fileKeyOf, isPublicPage, pageKeyOf } from "./key";
import type { CachedResponse, ResponseStore } from "./store";
import { Visitors } from "./visitors";

/** Bounds the life of anything that changes with no write and no date of its own, such as the year in a footer. */
const MAX_AGE_MS = 3_600_000;

/** How long a request waits for another's render of the same page before it starts its own. */
const RENDER_WAIT_MS = 5000;

/** Caches a rendered body and gives the bytes to send. Null if the response may not be cached. */
export type SaveToCache = (body: Buffer) => Buffer | null;

/** For a response that has headers already. Gives the bytes to send. */
function applyTo(response: ServerResponse, { status, headers, body }: CachedResponse): Buffer {
  response.statusCode = status;
  for (let index = 0; index < headers.length; index += 2)
    response.setHeader(at(headers, index), at(headers, index + 1));
  return body;
}

export class PageCache {
  private readonly renders = new Map<string, Promise<void>>();

  private readonly visitors = new Visitors();

  constructor(private readonly store: ResponseStore) {}

  /** Null if the request bypasses the cache, or if its visitor is not known without asking the database. */
  private keyAtOnce(url: string, headers: IncomingHttpHeaders): CacheKey | null {
    if (!isPublicPage(url)) return fileKeyOf(url, headers);
    const cookies = readCookies(headers.cookie);
    if (!cookies) return null;
    const request = { url, path: url, headers, cookies };
    if (!cookies.session && !cookies.cart) return pageKeyOf(request);
    const visitor = this.visitors.recall(cookies, headers);
    return visitor ? pageKeyOf(request, visitor) : null;
  }

  /** `url` is as it was asked for. Null if the request bypasses the cache. */
  async keyOf(url: string, { request: { headers }, context }: Exchange): Promise<CacheKey | null> {
    const path = context.url ?? url;
    if (!isPublicPage(path)) return fileKeyOf(url, headers);
    const cookies = readCookies(headers.cookie);
    if (!cookies) return null;
    const isKnown = cookies.session ?? cookies.cart;
    const visitor = isKnown ? await this.visitors.find(cookies, headers, context.readAt) : undefined;
    return pageKeyOf({ url, path, headers, cookies }, visitor);
  }

  /** The fast path for a cache hit. It skips the request context and every `await`, which would double the cost. */
  answerAtOnce({ method, url = "/", headers: asked }: IncomingMessage, response: ServerResponse): boolean {
    if (method !== "GET" || url.startsWith("/api/") || asked.cookie?.includes(LANGUAGE_COOKIE)) return false;
    const key = catchUpWithWrites() === true ? this.keyAtOnce(url, asked) : null;
    const entry = key && this.store.find(key);
    if (!entry) return false;
    const { status, headers, body } = this.store.responseFor(entry, asked, key.cartLines);
    this.store.count("hits");
    headers.push("x-cache", "hit", "x-trace-id", newTraceId());
    response.writeHead(status, headers).end(body);
    return true;
  }

  /**
   * On a hit, answers and gives null. On a miss the caller renders the page, and other requests for it wait until the
   * caller calls the returned function.
   */
  async answer(key: CacheKey, { request, response }: Exchange): Promise<(() => void) | null> {
    const render = this.renders.get(key.text);
    if (render) await render;
    const entry = this.store.find(key);
    this.store.count(entry ? "hits" : "misses");
    response.setHeader("x-cache", entry ? "hit" : "miss");
    if (!entry) return this.claimRender(key, response);
    response.end(applyTo(response, this.store.responseFor(entry, request.headers, key.cartLines)));
    return null;
  }

  /** Makes other requests for this key wait, until the returned function is called. */
  private claimRender(key: CacheKey, response: ServerResponse): () => void {
    if (this.renders.has(key.text)) return () => {};
    let done!: () => void;
    const render = new Promise<void>((resolve) => (done = resolve));
    const finish = (): void => {
      clearTimeout(timer);
      if (this.renders.get(key.text) === render) this.renders.delete(key.text);
      done();
    };
    const timer = setTimeout(finish, RENDER_WAIT_MS).unref();
    this.renders.set(key.text, render);
    response.once("close", finish);
    return finish;
  }

  /** Call it before the render. It starts collecting the cache tags of what the render reads. */
  async prepareToSave(key: CacheKey, { request, response, context }: Exchange): Promise<SaveToCache> {
    const asked = { ...request.headers };
    const reads = (context.reads = { tags: new Set<string>(), isShared: false, isSpoiled: false });
    const { readAt = 0 } = context;
    const expiresAt = Math.min(
      Date.now() + MAX_AGE_MS,
      key.kind === "pages" ? await nextPriceChange() : Infinity,
    );
    return (body) => {
      const isPublic = String(response.getHeader("cache-control")).startsWith("public");
      const isWhole =
        response.statusCode === 200 && !context.status && !reads.isSpoiled && !response.destroyed;
      const isShared = key.kind === "pages" ? reads.isShared : isPublic;
      if (!isWhole || !isShared || response.hasHeader("set-cookie") || request.method !== "GET") return null;
      if (key.kind === "pages") response.setHeader("cache-control", "private, no-cache");
      const languages = context.shared?.languages;
      const cart = languages && findCartMarks(body, languages);
      const entry = this.store.save(key, response, body, { tags: [...reads.tags], readAt, expiresAt, cart });
      return applyTo(response, this.store.responseFor(entry, asked, key.cartLines));
    };
  }
}
