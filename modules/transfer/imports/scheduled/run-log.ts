import { db, type Prisma, type Row } from "@/platform/db/client";
import { reportedProblem } from "../report";

/** Of each import, the runs that changed something, and so can be undone. */
export const SAVING_RUNS_KEPT = 100;
export const OTHER_RUNS_KEPT = 20;

/** What a run of a scheduled import records beside its report. */
export interface RunSource {
  /** "check" holds the run if its prices are surprising, and "force" does not. */
  mode: "preview" | "check" | "force";
  /** Started on a screen, and done by a job, which is tried again if it is cut off. */
  isQueued?: boolean;
  isHeld?: boolean;
  /** The import's, when the rows were read. */
  revision?: number;
  since?: string | null;
  /** Tells whether a later run read the same rows. */
  digest?: string;
}

export function sourceOf({ source }: Pick<Row.ImportRun, "source">): RunSource {
  return source as unknown as RunSource;
}

export async function writeRun(id: number, data: Record<string, unknown>): Promise<void> {
  await db().importRun.updateMany({ where: { id }, data });
}

/** Rows that wait for approval must not be imported over newer ones. */
export async function replaceWaitingRuns(sqlImportId: number, exceptId?: number): Promise<void> {
  await db().importRun.updateMany({
    where: { sqlImportId, id: { not: exceptId }, file: { not: null } },
    data: { state: "failed", file: null, failure: { ...reportedProblem({ code: "SQL_RUN_REPLACED" }) } },
  });
}

export async function trimLog(sqlImportId: number): Promise<void> {
  const beyond = (kept: number, items: Prisma.ImportItemListRelationFilter): Promise<{ id: number }[]> =>
    db().importRun.findMany({
      where: { sqlImportId, items, state: { in: ["previewed", "done", "undone", "failed"] } },
      select: { id: true },
      orderBy: { id: "desc" },
      skip: kept,
    });
  const old = [
    ...(await beyond(SAVING_RUNS_KEPT, { some: {} })),
    ...(await beyond(OTHER_RUNS_KEPT, { none: {} })),
  ];
  await db().importRun.deleteMany({ where: { id: { in: old.map(({ id }) => id) } } });
}

/** After an undo, the next run reads again all that the undone one read. */
export async function takeBackRun(run: Pick<Row.ImportRun, "id" | "sqlImportId" | "source">): Promise<void> {
  const { sqlImportId } = run;
  if (!sqlImportId) return;
  const { since = null, revision } = sourceOf(run);
  const current = await db().sqlImport.findUnique({ where: { id: sqlImportId, revision } });
  // Undoing an earlier run may have taken the time further back already.
  if (current?.since && (!since || Date.parse(since) <= Date.parse(current.since)))
    await db().sqlImport.updateMany({ where: { id: sqlImportId, revision }, data: { since } });
  // What the undo kept stays linked, or the next run could make it a second time.
  const kept = await db().importItem.count({ where: { runId: run.id } });
  if (kept === 0) await db().sqlImportLink.deleteMany({ where: { sqlImportId, runId: run.id } });
  await replaceWaitingRuns(sqlImportId);
  await db().sqlImport.updateMany({ where: { id: sqlImportId, trouble: "held" }, data: { trouble: null } });
}
