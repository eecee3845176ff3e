import { LRUCache } from "lru-cache";
import { requestContext } from "../http/request-context";
import { SHOP } from "./tags";
import { isUnchanged } from "./watch";

const MAX_VALUES = 2000;

/** Not a singleton, since a value may hold instances of this bundle's own classes. */
const values = new LRUCache<string, { value: unknown; readAt: number }>({ max: MAX_VALUES });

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
  const { remembers, readAt = 0 } = requestContext() ?? {};
  if (!remembers) return load();
  const known = values.get(key) as { value: Value; readAt: number } | undefined;
  if (known && isUnchanged([SHOP, ...tags], known.readAt) && (holds?.(known.value) ?? true))
    return known.value;
  // The value may depend on earlier reads in this request, so it is dated from the start of the request.
  const value = await load();
  values.set(key, { value, readAt });
  return value;
}
