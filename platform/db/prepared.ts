import { hash } from "node:crypto";
import { requestContext } from "../http/request-context";

/** Each connection keeps a plan for every name, so only so many get one. */
const MAX_STATEMENTS = 400;
const MAX_LENGTH = 12_000;

/** One plan does not suit every search word, and `*` would tie a plan to today's columns. */
const PLANNED_EACH_TIME = /LIKE|@@| % |SELECT \*|json_agg/;

const names = new Map<string, string>();

/** The pg driver does not prepare a statement whose name is blank. */
const UNPREPARED = "";

function isShopperRequest(): boolean {
  const context = requestContext();
  return Boolean(context?.remembers) && !context?.url?.includes("/admin");
}

function isWorthPreparing(sql: string): boolean {
  return names.size < MAX_STATEMENTS && sql.length < MAX_LENGTH && !PLANNED_EACH_TIME.test(sql);
}

/**
 * The name under which a query is prepared. Only shoppers' queries get one: they repeat all day, and PostgreSQL takes
 * longer to plan them than to run them.
 */
export function statementName({ sql, args }: { sql: string; args: unknown[] }): string {
  if (args.length === 0 || !isShopperRequest()) return UNPREPARED;
  if (!names.has(sql) && isWorthPreparing(sql)) names.set(sql, hash("sha1", sql, "base64url"));
  return names.get(sql) ?? UNPREPARED;
}
