import { Logger, run, runMigrations, type RunnerOptions, runOnce, type Task } from "graphile-worker";
import { refreshShopZone } from "../calendar/refresh-zone";
import { db, sidePool } from "../db/client";
import { log, newTraceId } from "../logging/log";
import { withRequestContext } from "../http/request-context";
import { telemetry } from "../logging/telemetry";
import type { Job } from "./queue";
import { schedulesOf } from "./schedules";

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
      await refreshShopZone();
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

/**
 * graphile-worker keeps a killed process's jobs locked for four hours. This unlocks the jobs of every worker pool
 * whose locks are all older than `silentMs`, unless some process still reports that it is running one of them.
 */
export async function freeAbandonedJobs(runningIds: string[], silentMs: number): Promise<void> {
  await db().$executeRaw`
    SELECT graphile_worker.force_unlock_workers(array_agg(locked_by))
    FROM (
      SELECT locked_by FROM graphile_worker.jobs WHERE locked_at IS NOT NULL GROUP BY locked_by
      HAVING max(locked_at) < now() - ${silentMs}::int * interval '1 millisecond'
        AND NOT bool_or(id = ANY(${runningIds}::bigint[]))
    ) abandoned
    HAVING count(*) > 0`;
}

export function migrateJobQueue(): Promise<void> {
  return runMigrations(baseOptions());
}

export interface JobRunner {
  /** The ids of the jobs that this process is running now. */
  runningIds(): string[];
  stop(): Promise<void>;
}

export async function startJobs(jobs: Job<never>[]): Promise<JobRunner> {
  const running = new Set<string>();
  const runner = await run({ ...optionsFor(jobs, running), parsedCronItems: schedulesOf(jobs) });
  return { runningIds: () => [...running], stop: () => runner.stop() };
}

/** Runs whatever is due, and returns when nothing is left. */
export function runDueJobs(jobs: Job<never>[]): Promise<void> {
  // With batching off, graphile-worker would return before it has stored the jobs' outcomes.
  const preset = { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } };
  return runOnce({ ...optionsFor(jobs), preset });
}
