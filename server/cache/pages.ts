import type { ServerResponse } from "node:http";
import { nextPriceChange } from "@/modules/pricing/price-book";
import { cacheClock } from "@/platform/cache/watch";
import type { Exchange } from "../request";
import type { CacheKey } from "./key";
import type { ResponseStore } from "./store";

/** Bounds the life of anything that changes with no write and no date of its own, such as the year in a footer. */
const MAX_AGE_MS = 3_600_000;

/** How long a request waits for another's render of the same page before it starts its own. */
const PATIENCE_MS = 5000;

/** Gives the bytes to send if it has kept the response. */
export type Keeper = (body: Buffer) => Buffer | null;

export class PageCache {
  private readonly renders = new Map<string, Promise<void>>();

  constructor(private readonly store: ResponseStore) {}

  /** Null once it has answered. Otherwise others now wait for this render, until the function given is called. */
  async answer(key: CacheKey, { request, response }: Exchange): Promise<(() => void) | null> {
    const render = this.renders.get(key.text);
    if (render) await render;
    const entry = this.store.find(key);
    this.store.count(entry ? "hits" : "misses");
    response.setHeader("x-cache", entry ? "hit" : "miss");
    if (!entry) return this.lead(key, response);
    response.end(this.store.present(entry, request.headers, response));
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
    const readAt = cacheClock();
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
      return this.store.present(entry, asked, response);
    };
  }
}
