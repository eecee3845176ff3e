import { log } from "../logging/log";
import { requestContext } from "../http/request-context";
import { telemetry } from "../logging/telemetry";

const MAX_KEPT = 200;

/** Counts, times and logs a query. Its parameters are never kept, since they hold people's data. */
export function observed<Result>(query: unknown, send: () => Promise<Result>): Promise<Result> {
  const sql = typeof query === "string" ? query : String((query as { text?: string }).text);
  const queries = requestContext()?.queries;
  const started = performance.now();
  const note = (): void => {
    const ms = Math.round((performance.now() - started) * 10) / 10;
    if (queries && queries.count++ < MAX_KEPT) queries.first.push({ sql, ms });
    log("sql").debug({ ms }, "%s", sql);
  };
  const name = telemetry.trace && (/\w+/.exec(sql)?.[0] ?? "").toUpperCase();
  const attributes = { "db.system.name": "postgresql", "db.query.text": sql };
  return (
    name && telemetry.trace ? telemetry.trace({ kind: "query", name, attributes }, send) : send()
  ).finally(note);
}
