import { hash } from "node:crypto";
import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import { brotliDecompressSync } from "node:zlib";
import { LRUCache } from "lru-cache";
import { SHOP } from "@/platform/cache/tags";
import { isUnchanged } from "@/platform/cache/watch";
import { config } from "@/platform/runtime/config";
import { acceptedEncoding, encode, type Encoding, isCompressible } from "../encodings";
import { type CartSpans, withCart } from "./cart-spans";
import type { CacheKey } from "./key";

export interface Entry {
  serial: number;
  /** Names and values in turn, which Node writes fastest. */
  headers: string[];
  etag: string;
  /** In Brotli, if it is text. */
  body: Buffer;
  isText: boolean;
  /** Where the body shows a cart, which is an empty one. */
  cart?: CartSpans;
  tags: string[];
  readAt: number;
  expiresAt: number;
}

export interface CachedResponse {
  status: number;
  headers: string[];
  body: Buffer;
}

export interface CacheFigures {
  hits: number;
  misses: number;
  entries: number;
  bytes: number;
}

/** Headers, tags and the map's own cost. */
const OVERHEAD_BYTES = 1500;
const MAX_ENTRY_BYTES = 2 ** 20;

/** These belong to one response, or to one encoding of it. */
const NEVER_KEPT = /^(x-trace-id|x-cache|date|connection|keep-alive|transfer-encoding|content-length|etag)$/;

/** A cache that may use this share of the configured memory. */
function sizedCache<Value extends object>(
  share: number,
  bodyOf: (value: Value) => Buffer,
): LRUCache<string, Value> {
  const maxSize = Math.max(1, Math.floor(config().cacheMegabytes * 2 ** 20 * share));
  return new LRUCache<string, Value>({
    maxSize,
    maxEntrySize: Math.min(maxSize, MAX_ENTRY_BYTES),
    sizeCalculation: (value, key) => bodyOf(value).length + key.length + OVERHEAD_BYTES,
  });
}

/** zlib hands out slices of larger blocks, which would stay in memory whole. */
function ownCopy(bytes: Buffer): Buffer {
  return Buffer.from(new Uint8Array(bytes).buffer);
}

export class ResponseStore {
  private readonly entries = {
    pages: sizedCache<Entry>(0.5, ({ body }) => body),
    files: sizedCache<Entry>(0.25, ({ body }) => body),
  };
  /** For clients without Brotli, and for carts that are not empty. */
  private readonly recoded = sizedCache<Buffer>(0.25, (body) => body);
  private serials = 0;
  private readonly counts = { hits: 0, misses: 0 };

  find({ kind, text }: CacheKey): Entry | undefined {
    const entry = this.entries[kind].get(text);
    if (!entry || (Date.now() < entry.expiresAt && isUnchanged(entry.tags, entry.readAt))) return entry;
    this.entries[kind].delete(text);
    return undefined;
  }

  /** An entry may be stale already, if a write came during its render. `find` checks that, so it is not checked here. */
  save(
    { kind, text }: CacheKey,
    response: ServerResponse,
    rendered: Buffer,
    { tags, cart: marks, ...validity }: Pick<Entry, "tags" | "readAt" | "expiresAt" | "cart">,
  ): Entry {
    const { body, cart } = marks ? withCart(rendered, marks, 0) : { body: rendered, cart: undefined };
    const all = response.getHeaders();
    const isText = isCompressible(all["content-type"]);
    const entry = {
      ...validity,
      serial: this.serials++,
      headers: Object.entries(all).flatMap(([header, value]) =>
        NEVER_KEPT.test(header) ? [] : [header, [value].flat().join(", ")],
      ),
      etag: String(all.etag ?? `W/"${hash("sha1", body, "base64url")}"`),
      body: ownCopy(isText ? encode(body, "br", "kept") : body),
      isText,
      cart,
      tags: [SHOP, ...tags],
    };
    this.entries[kind].set(text, entry);
    return entry;
  }

  /** The entry as a response to this request: with its cart, in an encoding that it accepts, or as a 304. */
  responseFor(entry: Entry, asked: IncomingHttpHeaders, cartLines: number): CachedResponse {
    const lines = entry.cart ? cartLines : 0;
    const etag = lines > 0 ? entry.etag.replace(/"$/, `.${lines}"`) : entry.etag;
    const headers = [...entry.headers, "etag", etag];
    if (asked["if-none-match"]?.includes(etag)) return { status: 304, headers, body: Buffer.alloc(0) };
    const encoding = entry.isText ? acceptedEncoding(asked["accept-encoding"]) : "identity";
    if (encoding !== "identity") headers.push("content-encoding", encoding);
    const isAsKept = !entry.isText || (encoding === "br" && lines === 0);
    const body = isAsKept ? entry.body : this.recode(entry, encoding, lines);
    headers.push("content-length", String(body.length));
    return { status: 200, headers, body };
  }

  private recode({ body, serial, cart }: Entry, encoding: Encoding, cartLines: number): Buffer {
    const key = `${serial} ${encoding} ${cartLines}`;
    const known = this.recoded.get(key);
    if (known) return known;
    const page = brotliDecompressSync(body, { chunkSize: 2 ** 17 });
    // Few visitors share a count, so their copy is compressed quickly.
    const encoded =
      cart && cartLines > 0
        ? encode(withCart(page, cart, cartLines).body, encoding, "once")
        : encode(page, encoding, "kept");
    const bytes = ownCopy(encoded);
    this.recoded.set(key, bytes);
    return bytes;
  }

  count(outcome: "hits" | "misses"): void {
    this.counts[outcome]++;
  }

  figures(): CacheFigures {
    const { pages, files } = this.entries;
    const bytes = pages.calculatedSize + files.calculatedSize + this.recoded.calculatedSize;
    return { ...this.counts, entries: pages.size + files.size, bytes };
  }
}
