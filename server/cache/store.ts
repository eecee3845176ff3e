import { hash } from "node:crypto";
import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import { brotliDecompressSync } from "node:zlib";
import { LRUCache } from "lru-cache";
import { SHOP } from "@/platform/cache/tags";
import { isUnchanged } from "@/platform/cache/watch";
import { config } from "@/platform/runtime/config";
import { acceptedEncoding, encode, type Encoding, isCompressible } from "../encodings";
import type { CacheKey } from "./key";

export interface Entry {
  serial: number;
  /** Names and values in turn, which Node writes fastest. */
  headers: string[];
  etag: string;
  /** In Brotli, if it is text. */
  body: Buffer;
  isText: boolean;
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
  /** For clients without Brotli. */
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
    body: Buffer,
    { tags, ...validity }: Pick<Entry, "tags" | "readAt" | "expiresAt">,
  ): Entry {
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
      tags: [SHOP, ...tags],
    };
    this.entries[kind].set(text, entry);
    return entry;
  }

  /** The entry as a response to this request: in an encoding that it accepts, or as a 304. */
  responseFor(entry: Entry, asked: IncomingHttpHeaders): CachedResponse {
    const headers = [...entry.headers, "etag", entry.etag];
    if (asked["if-none-match"]?.includes(entry.etag)) return { status: 304, headers, body: Buffer.alloc(0) };
    const encoding = entry.isText ? acceptedEncoding(asked["accept-encoding"]) : "identity";
    if (encoding !== "identity") headers.push("content-encoding", encoding);
    const body = entry.isText && encoding !== "br" ? this.recode(entry, encoding) : entry.body;
    headers.push("content-length", String(body.length));
    return { status: 200, headers, body };
  }

  private recode({ body, serial }: Entry, encoding: Encoding): Buffer {
    const key = `${serial} ${encoding}`;
    const known = this.recoded.get(key);
    if (known) return known;
    const bytes = ownCopy(encode(brotliDecompressSync(body, { chunkSize: 2 ** 17 }), encoding, "kept"));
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
