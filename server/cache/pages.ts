import type { IncomingMessage, ServerResponse } from "node:http";
import { nextPriceChange } from "@/modules/goods/pricing/price-book";
import { catchUpWithWrites } from "@/platform/cache/watch";
import { at } from "@/platform/values/collections";
import { LANGUAGE_COOKIE } from "@/platform/language/languages";
import { newTraceId } from "@/platform/logging/log";
import type { Exchange } from "../request";
import { type CacheKey, cacheKeyOf } from "./key";
import type { Presented, ResponseStore } from "./store";

/** Bounds the life of anything that changes with no write and no date of its own, such as the year in a footer. */
const MAX_AGE_MS = 3_600_000;

/** How long a request waits for another's render of the same page before it starts its own. */
const PATIENCE_MS = 5000;

/** Gives the bytes to send if it has kept the response. */
export type Keeper = (body: Buffer) => Buffer | null;

/** For a response that has headers already. Gives the bytes to send. */
function applyTo(response: ServerResponse, { status, headers, body }: Presented): Buffer {
  response.statusCode = status;
  for (let index = 0; index < headers.length; index += 2)
    response.setHeader(at(headers, index), at(headers, index + 1));
  return body;
}

export class PageCache {
  private readonly renders = new Map<string, Promise<void>>();

  constructor(private readonly store: ResponseStore) {}

  /** Most hits need no context and nothing awaited, and those would cost as much again as sending the page. */
  answerAtOnce({ method, url = "/", headers: asked }: IncomingMessage, response: ServerResponse): boolean {
    if (method !== "GET" || url.startsWith("/api/") || asked.cookie?.includes(LANGUAGE_COOKIE)) return false;
    const key = catchUpWithWrites() === true ? cacheKeyOf(url, url, asked) : null;
    const entry = key && this.store.find(key);
    if (!entry) return false;
    const { status, headers, body } = this.store.present(entry, asked);
    this.store.count("hits");
    headers.push("x-cache", "hit", "x-trace-id", newTraceId());
    response.writeHead(status, headers).end(body);
    return true;
  }

  /** Null once it has answered. Otherwise others now wait for this render, until the function given is called. */
  async answer(key: CacheKey, { request, response }: Exchange): Promise<(() => void) | null> {
    const render = this.renders.get(key.text);
    if (render) await render;
    const entry = this.store.find(key);
    this.store.count(entry ? "hits" : "misses");
    response.setHeader("x-cache", entry ? "hit" : "miss");
    if (!entry) return this.lead(key, response);
    response.end(applyTo(response, this.store.present(entry, request.headers)));
    return null;
  }

  private lead(key: CacheKey, response: ServerResponse): () => void {
    if (this.renders.has(key.text)) return () => {};
    let done!: () => void;
    const render = new Promise<void>((resolve) => (done = resolve));
    const finish = (): void => {
      clearTimeout(timer);
      if (this.renders.get(key.text) === render) this.renders.delete(key.text);
      done();
    };
    const timer = setTimeout(finish, PATIENCE_MS).unref();
    this.renders.set(key.text, render);
    response.once("close", finish);
    return finish;
  }

  /** Starts to note what the render reads. */
  async keeper(key: CacheKey, { request, response, context }: Exchange): Promise<Keeper> {
    const asked = { ...request.headers };
    const reads = (context.reads = { tags: new Set<string>(), isShared: false, isSpoiled: false });
    const { readAt = 0 } = context;
    const expiresAt = Math.min(
      Date.now() + MAX_AGE_MS,
      key.shelf === "pages" ? await nextPriceChange() : Infinity,
    );
    return (body) => {
      const isPublic = String(response.getHeader("cache-control")).startsWith("public");
      const isWhole =
        response.statusCode === 200 && !context.status && !reads.isSpoiled && !response.destroyed;
      const isShared = key.shelf === "pages" ? reads.isShared : isPublic;
      if (!isWhole || !isShared || response.hasHeader("set-cookie") || request.method !== "GET") return null;
      if (key.shelf === "pages") response.setHeader("cache-control", "private, no-cache");
      const entry = this.store.keep(key, response, body, { tags: [...reads.tags], readAt, expiresAt });
      return applyTo(response, this.store.present(entry, asked));
    };
  }
}
