import { hash } from "node:crypto";
import { requestContext } from "../http/request-context";

/** Each connection keeps a plan for every name, so only so many get one. */
const MAX_STATEMENTS = 400;
const MAX_LENGTH = 12_000;

/** One plan does not suit every search word, and `*` would tie a plan to today's columns. */
const PLANNED_EACH_TIME = /LIKE|@@| % |SELECT \*|json_agg/;

const names = new Map<string, string>();

/** Names a query that a shopper's request makes. Planning these anew takes PostgreSQL longer than running them. */
export function prepared(query: unknown): unknown {
  const context = requestContext();
  const { text, values } = query as { text?: string; values?: unknown[] };
  if (!text || !values?.length || !context?.remembers || context.url?.includes("/admin")) return query;
  if (
    !names.has(text) &&
    names.size < MAX_STATEMENTS &&
    text.length < MAX_LENGTH &&
    !PLANNED_EACH_TIME.test(text)
  )
    names.set(text, hash("sha1", text, "base64url"));
  return { ...(query as object), name: names.get(text) };
}
