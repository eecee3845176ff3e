import { type Actor, authorize, nameOf } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import type { RunRecord } from "../run-record";

export interface LoggedRun extends Pick<
  RunRecord,
  "id" | "state" | "source" | "failure" | "by" | "createdAt"
> {
  /** Null until the rows have been read. */
  counts: { created: number; updated: number; errors: number } | null;
}

/** An import's log, newest first. Only the counts of each report are fetched, since a report can be large. */
export async function listRuns(actor: Actor, sqlImportId: number): Promise<LoggedRun[]> {
  authorize(actor, "settings");
  const rows = await db().$queryRaw<
    (Omit<LoggedRun, "by" | "createdAt"> & { actor: Actor; createdAt: Date })[]
  >`
    SELECT id, state::text, actor, "createdAt", failure, source,
      CASE WHEN report IS NOT NULL THEN jsonb_build_object(
        'created', report->'created', 'updated', report->'updated', 'errors', jsonb_array_length(report->'errors')
      ) END AS counts
    FROM "ImportRun" WHERE "sqlImportId" = ${sqlImportId} ORDER BY id DESC`;
  return rows.map(({ actor: by, createdAt, ...row }) => ({
    ...row,
    by: nameOf(by),
    createdAt: createdAt.toISOString(),
  }));
}
