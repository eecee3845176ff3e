import { db, transaction } from "@/platform/db/client";
import { holdingName, isNameFree } from "@/platform/db/locks";
import { reportedProblem } from "../report";
import { performRun } from "./perform-run";
import { sourceOf, writeRun } from "./run-log";
import { noteTrouble } from "./tell-staff";

/** One lock for them all. A lock for each would take a connection each, and the imports would still take turns. */
const LOCK = "scheduled imports";

/** A run that no job stands behind is made under the lock. So one that is unfinished now was cut off. */
async function closeCutOffRuns(): Promise<void> {
  const unfinished = await db().importRun.findMany({
    where: { sqlImportId: { not: null }, state: { in: ["previewing", "running"] }, file: null },
    select: { id: true, source: true, sqlImport: true },
  });
  for (const run of unfinished.filter((one) => !sourceOf(one).isQueued)) {
    await writeRun(run.id, { state: "failed", failure: reportedProblem({ code: "SQL_RUN_CUT_OFF" }) });
    if (run.sqlImport && sourceOf(run).mode !== "preview") await noteTrouble(run.sqlImport, "failed");
  }
}

/** Waits until no process, on any machine, is running a scheduled import. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  return holdingName(LOCK, async () => {
    await closeCutOffRuns();
    return work();
  });
}

export function isAnyRunning(): Promise<boolean> {
  return transaction(async () => !(await isNameFree(LOCK)));
}

export async function workOnScheduledRun(id: number): Promise<void> {
  await inTurn(() => performRun(id));
}
