import { db } from "../db/client";

/** Work that runs after the commit. It may run twice, and is tried again if it throws. */
export interface Job<Payload> {
  name: string;
  maxAttempts?: number;
  /** Set it for a job that is queued by the thousand, so that other jobs run first. */
  isBulk?: boolean;
  /** Set it for work that nobody waits for. It runs after even bulk jobs, and only one at a time in the whole shop. */
  isSpareWork?: boolean;
  /** A cron expression in the shop's time zone, for work that recurs by itself. */
  schedule?: string;
  run(payload: Payload): Promise<void>;
}

async function addJobs<Payload>(
  job: Job<Payload>,
  jobs: { payload: Payload; key?: string; runAt?: Date }[],
): Promise<void> {
  if (jobs.length === 0) return;
  const priority = job.isSpareWork ? 20 : job.isBulk ? 10 : 0;
  await db().$executeRaw`
    SELECT graphile_worker.add_job(${job.name}, payload, run_at => "runAt", job_key => key,
      max_attempts => ${job.maxAttempts ?? 10}::int, priority => ${priority}::int,
      queue_name => ${job.isSpareWork ? job.name : null}::text)
    FROM json_to_recordset(${JSON.stringify(jobs)}::json) AS given(payload json, key text, "runAt" timestamptz)`;
}

/** Queues a job in the caller's transaction. A waiting job with the same key is replaced. */
export async function enqueue<Payload>(
  job: Job<Payload>,
  payload: Payload,
  key?: string,
  runAt?: Date,
): Promise<void> {
  await addJobs(job, [{ payload, key, runAt }]);
}

export async function enqueueAll<Payload>(
  job: Job<Payload>,
  payloads: Payload[],
  keyOf?: (payload: Payload) => string,
): Promise<void> {
  await addJobs(
    job,
    payloads.map((payload) => ({ payload, key: keyOf?.(payload) })),
  );
}

/** Drops the waiting jobs with these keys. */
export async function dequeue(keys: string[]): Promise<void> {
  await db().$executeRaw`SELECT graphile_worker.remove_job(key) FROM unnest(${keys}::text[]) key`;
}
