import { z } from "zod";
import { type Actor, authorize, systemActor } from "@/platform/access/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { getRun, type RunRecord } from "../run-record";
import { workOnImport } from "../runs";
import { performRun } from "./perform-run";
import type { RunSource } from "./run-log";
import { findSqlImport, nextRunOf } from "./sql-imports";
import { inTurn, isAnyRunning } from "./take-turns";

export const sqlRunOptions = z
  .strictObject({
    /** Stop at a preview, which can then be imported. */
    dryRun: z.boolean(),
    /** Import it even if the prices are surprising. */
    force: z.boolean(),
    images: z.boolean(),
  })
  .partial();

type SqlRunOptions = z.output<typeof sqlRunOptions>;

async function createRun(
  actor: Actor,
  { id: sqlImportId, name, kind }: Row.SqlImport,
  { dryRun, force, images }: SqlRunOptions,
  isQueued = false,
): Promise<number> {
  const source = { mode: dryRun ? "preview" : force ? "force" : "check", isQueued } satisfies RunSource;
  const { id } = await db().importRun.create({
    data: {
      filename: name,
      format: kind,
      kind,
      state: "previewing",
      actor,
      options: { images },
      sqlImportId,
      source,
    },
    select: { id: true },
  });
  return id;
}

/** Waits for its turn and for the outcome. A run that fails is an answer too, with its `failure`. */
export async function runSqlImport(actor: Actor, id: number, input: unknown = {}): Promise<RunRecord> {
  await findSqlImport(actor, id);
  const options = parseInput(sqlRunOptions, input);
  const runId = await inTurn(async () =>
    performRun(await createRun(actor, await findSqlImport(actor, id), options)),
  );
  return getRun(actor, runId);
}

/** For a screen, which then shows the run's progress. */
export function queueSqlImport(actor: Actor, id: number, input: unknown): Promise<number> {
  authorize(actor, "settings");
  const options = parseInput(sqlRunOptions, input);
  return transaction(async () => {
    const runId = await createRun(actor, await findSqlImport(actor, id), options, true);
    await enqueue(workOnImport, { id: runId });
    return runId;
  });
}

async function runIfDue(id: number): Promise<void> {
  const sqlImport = await db().sqlImport.findUnique({ where: { id } });
  const due = sqlImport && nextRunOf(sqlImport);
  if (!due || due > new Date()) return;
  await db().sqlImport.updateMany({ where: { id }, data: { scheduledFrom: new Date() } });
  await performRun(await createRun(systemActor("Schedule"), sqlImport, {}));
}

/** Oldest first, so that products come before the prices that link to them. Times that were missed make one run. */
export const runDueSqlImports: Job<void> = {
  name: "run_due_sql_imports",
  schedule: "* * * * *",
  maxAttempts: 1,
  async run() {
    const all = await db().sqlImport.findMany({ select: { id: true }, orderBy: { id: "asc" } });
    // What is due stays due, so this does not tie up a worker by waiting.
    if (all.length === 0 || (await isAnyRunning())) return;
    await inTurn(async () => {
      for (const { id } of all) await runIfDue(id);
    });
  },
};
