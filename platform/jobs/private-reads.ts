import type pg from "pg";
import { db } from "../db/client";

// graphile-worker has no public way to get these two facts, so they are read from its private tables. Nothing here
// writes. The test beside this file fails if an upgrade changes those tables.

/** Every job that has attempts left, for a backup. The public `jobs` view leaves out the payload. */
export async function unfinishedJobs(client: pg.ClientBase): Promise<object[]> {
  // A first start that was cut short has not made the queue yet.
  const queue = await client.query("SELECT WHERE to_regclass('graphile_worker.jobs') IS NOT NULL");
  if (!queue.rowCount) return [];
  const { rows } = await client.query<object>(`
    SELECT job.task_identifier AS identifier, stored.payload, job.run_at, job.max_attempts, job.key, job.priority,
      job.queue_name
    FROM graphile_worker.jobs job JOIN graphile_worker._private_jobs stored USING (id)
    WHERE job.attempts < job.max_attempts ORDER BY job.id`);
  return rows;
}

/** When each recurring job was last queued, by its name. There is no public view of schedules. */
export async function lastScheduledRuns(): Promise<Map<string, Date | null>> {
  const rows = await db().$queryRaw<{ job: string; at: Date | null }[]>`
    SELECT identifier AS job, last_execution AS at FROM graphile_worker._private_known_crontabs`;
  return new Map(rows.map(({ job, at }) => [job, at]));
}
