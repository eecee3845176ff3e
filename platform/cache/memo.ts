import { LRUCache } from "lru-cache";
import { requestContext, withRequestContext } from "../http/request-context";
import { dependOn, keepOutOfCache, SHOP } from "./tags";
import { isUnchanged } from "./watch";

const MAX_VALUES = 2000;

interface Known<Value> {
  value: Value;
  readAt: number;
  /** What its loading said that it depends on. */
  tags: string[];
}

/** Not a singleton, since a value may hold instances of this bundle's own classes. */
const values = new LRUCache<string, Known<unknown>>({ max: MAX_VALUES });

export interface Remembering<Value> {
  /** Further tags that it depends on. */
  tags?: string[];
  /** For a value that time, or the way that it was loaded, can put out of date. */
  holds?(value: Value): boolean;
}

/**
 * Keeps what was read from the tables that SHOP stands for, until one of them changes. Callers share the value and
 * must not alter it. Jobs, commands and requests that may write to those tables always read afresh.
 */
export async function remembered<Value>(
  key: string,
  load: () => Promise<Value>,
  { tags = [], holds }: Remembering<Value> = {},
): Promise<Value> {
  const context = requestContext();
  if (!context?.remembers) return load();
  const known = values.get(key) as Known<Value> | undefined;
  if (known && isUnchanged([SHOP, ...tags, ...known.tags], known.readAt) && (holds?.(known.value) ?? true)) {
    dependOn(known.tags);
    return known.value;
  }
  const reads = { tags: new Set<string>(), isShared: false, isSpoiled: false };
  const value = await withRequestContext({ ...context, reads }, load);
  dependOn([...reads.tags]);
  if (reads.isSpoiled) keepOutOfCache();
  // The value may depend on earlier reads in this request, so it is dated from the start of the request.
  values.set(key, { value, readAt: context.readAt ?? 0, tags: [...reads.tags] });
  return value;
}
