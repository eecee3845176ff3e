import { type Actor, authorize } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { lastScheduledRuns } from "@/platform/jobs/private-reads";
import { withoutSecrets } from "@/platform/logging/log-secrets";
import { refuse } from "@/platform/errors/refusal";
import { livingProcesses } from "./processes";

export const FAILED_JOBS_SHOWN = 50;

export interface JobCounts {
  job: string;
  running: number;
  waiting: number;
  failing: number;
}

export interface FailedJob {
  id: string;
  job: string;
  attempts: number;
  maxAttempts: number;
  runAt: Date;
  error: string;
}

export interface JobsState {
  counts: JobCounts[];
  failed: FailedJob[];
  schedules: { job: string; schedule: string; lastRunAt: Date | null }[];
}

export async function jobsState(actor: Actor): Promise<JobsState> {
  authorize(actor, "settings");
  const counts = await db().$queryRaw<JobCounts[]>`
    SELECT task_identifier AS job, count(locked_at)::int AS running,
      count(*) FILTER (WHERE locked_at IS NULL AND last_error IS NULL)::int AS waiting,
      count(*) FILTER (WHERE locked_at IS NULL AND last_error IS NOT NULL)::int AS failing
    FROM graphile_worker.jobs GROUP BY 1 ORDER BY 1`;
  const failed = await db().$queryRaw<FailedJob[]>`
    SELECT id::text, task_identifier AS job, attempts::int, max_attempts::int AS "maxAttempts", run_at AS "runAt",
      left(last_error, 500) AS error
    FROM graphile_worker.jobs WHERE locked_at IS NULL AND last_error IS NOT NULL
    ORDER BY updated_at DESC LIMIT ${FAILED_JOBS_SHOWN}`;
  const lastRuns = await lastScheduledRuns();
  const { schedules = [] } = (await livingProcesses()).find(({ runsJobs }) => runsJobs) ?? {};
  return {
    counts,
    failed: failed.map((one) => ({ ...one, error: withoutSecrets(one.error) })),
    schedules: schedules.map((one) => ({
      ...one,
      lastRunAt: lastRuns.get(one.job) ?? null,
    })),
  };
}

function jobIds(id: string): string[] {
  return /^\d{1,18}$/.test(id) ? [id] : refuse("NOT_FOUND");
}

/** Runs it now, with all its attempts again. */
export async function retryJob(actor: Actor, id: string): Promise<void> {
  authorize(actor, "settings");
  const found = await db().$queryRaw<unknown[]>`
    SELECT 1 FROM graphile_worker.reschedule_jobs(${jobIds(id)}::bigint[], run_at => now(), attempts => 0)`;
  if (found.length === 0) refuse("NOT_FOUND");
}

export async function discardJob(actor: Actor, id: string): Promise<void> {
  authorize(actor, "settings");
  const found = await db().$queryRaw<
    unknown[]
  >`SELECT 1 FROM graphile_worker.complete_jobs(${jobIds(id)}::bigint[])`;
  if (found.length === 0) refuse("NOT_FOUND");
}
