import { db } from "../db/client";

/** Work that runs after the commit. It may run twice, and is tried again if it throws. */
export interface Job<Payload> {
  name: string;
  maxAttempts?: number;
  /** A cron expression, for work that recurs by itself. */
  schedule?: string;
  run(payload: Payload): Promise<void>;
}

/** Queues a job in the caller's transaction. A waiting job with the same key is replaced. */
export async function enqueue<Payload>(
  job: Job<Payload>,
  payload: Payload,
  key?: string,
  runAt?: Date,
): Promise<void> {
  await db().$executeRaw`
    SELECT graphile_worker.add_job(
      ${job.name}, ${JSON.stringify(payload)}::json,
      run_at => ${runAt ?? null}::timestamptz, max_attempts => ${job.maxAttempts ?? 10}::int, job_key => ${key ?? null}::text)`;
}
