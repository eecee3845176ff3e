import { db } from "../db/client";
import { type RequestContext, requestContext } from "../http/request-context";

const TRACES_KEPT = 20;

export interface RequestTrace {
  traceId: string;
  method: string;
  url: string;
  ms: number;
  queryCount: number;
  queries: { sql: string; ms: number }[];
  facts: Record<string, string | number | undefined>;
}

/** Has this request's queries and timings kept for an administrator to look at. */
export function traceForDeveloper(userId: number): void {
  const context = requestContext();
  if (context) context.developer ??= { userId, facts: {} };
}

export function isForDeveloper(): boolean {
  return requestContext()?.developer !== undefined;
}

/** Names the records behind a page. It does nothing for anyone else. */
export function addTraceFacts(facts: RequestTrace["facts"]): void {
  Object.assign(requestContext()?.developer?.facts ?? {}, facts);
}

/** In the database, since the panel may ask another worker for it. */
export async function saveTrace(context: RequestContext, method: string, ms: number): Promise<void> {
  const { developer, traceId, url = "", queries } = context;
  // Requests for the screen that lists the traces are not stored, or they would crowd out the others.
  if (!developer || url.startsWith("/admin/system/requests")) return;
  const { userId, facts } = developer;
  const trace = {
    traceId,
    method,
    url: url.replace(/[?&]_rsc=[^&]*$/, ""),
    ms: Math.round(ms),
    facts,
    queryCount: queries?.count ?? 0,
    queries: [...(queries?.first ?? [])],
  } satisfies RequestTrace;
  await db().requestTrace.create({ data: { userId, trace } });
  await db().$executeRaw`DELETE FROM "RequestTrace" WHERE id IN
    (SELECT id FROM "RequestTrace" WHERE "userId" = ${userId} ORDER BY id DESC OFFSET ${TRACES_KEPT})`;
}

/** The newest first. */
export async function tracesOf(userId: number): Promise<RequestTrace[]> {
  const rows = await db().requestTrace.findMany({ where: { userId }, orderBy: { id: "desc" } });
  return rows.map(({ trace }) => trace as unknown as RequestTrace);
}
