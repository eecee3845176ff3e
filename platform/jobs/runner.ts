import { Logger, run, runMigrations, type RunnerOptions, runOnce, type Task } from "graphile-worker";
import { db, sidePool } from "../db/client";
import { log, newTraceId } from "../logging/log";
import { withRequestContext } from "../http/request-context";
import { telemetry } from "../logging/telemetry";
import type { Job } from "./queue";

function baseOptions(): RunnerOptions {
  const logger = new Logger(() => (level, message) => {
    if (["error", "warning"].includes(level)) log("jobs").warn(message);
  });
  return { pgPool: sidePool(), logger, noHandleSignals: true, concurrency: 3 };
}

/** A job has a trace id of its own, as a request has. */
function perform(job: Job<never>, id: string, payload: unknown): Promise<void> {
  const run = (traceId: string): Promise<void> =>
    withRequestContext({ traceId, clientAddress: "local" }, async () => {
      const started = performance.now();
      await job.run(payload as never);
      log("jobs").debug({ id, ms: Math.round(performance.now() - started) }, `Ran ${job.name}.`);
    });
  const work = { kind: "job", name: job.name, attributes: { "job.name": job.name, "job.id": id } } as const;
  return telemetry.trace?.(work, ({ traceId }) => run(traceId)) ?? run(newTraceId());
}

function optionsFor(jobs: Job<never>[], running: Set<string> = new Set()): RunnerOptions {
  const taskOf =
    (job: Job<never>): Task =>
    async (payload, { job: { id } }) => {
      running.add(id);
      await perform(job, id, payload).finally(() => running.delete(id));
    };
  return { ...baseOptions(), taskList: Object.fromEntries(jobs.map((job) => [job.name, taskOf(job)])) };
}

const HEARTBEAT_MS = 15_000;

/** The queue would keep a killed process's jobs locked for four hours. Ours show that they live, and the silent are freed. */
export async function freeAbandonedJobs(running: string[]): Promise<void> {
  await db()
    .$executeRaw`UPDATE graphile_worker._private_jobs SET locked_at = now() WHERE id = ANY(${running}::bigint[]) AND locked_at IS NOT NULL`;
  await db()
    .$executeRaw`UPDATE graphile_worker._private_jobs SET locked_at = NULL, locked_by = NULL WHERE locked_at < now() - interval '2 minutes'`;
}

export function migrateJobQueue(): Promise<void> {
  return runMigrations(baseOptions());
}

export async function startJobs(jobs: Job<never>[]): Promise<{ stop(): Promise<void> }> {
  const crontab = jobs.flatMap((job) => (job.schedule ? [`${job.schedule} ${job.name}`] : [])).join("\n");
  const running = new Set<string>();
  const runner = await run({ ...optionsFor(jobs, running), crontab });
  // While the database is away, the next beat tries again.
  const heartbeat = setInterval(
    () => void freeAbandonedJobs([...running]).catch(() => {}),
    HEARTBEAT_MS,
  ).unref();
  return { stop: () => runner.stop().finally(() => clearInterval(heartbeat)) };
}

/** Runs whatever is due, and returns when nothing is left. */
export function runDueJobs(jobs: Job<never>[]): Promise<void> {
  // Only in batches does the queue wait until each outcome is written down.
  const preset = { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } };
  return runOnce({ ...optionsFor(jobs), preset });
}
