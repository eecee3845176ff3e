import { sidePool } from "../db/client";
import type { Job } from "../jobs/queue";
import { refuse } from "../errors/refusal";
import { sha256 } from "./secrets";

export interface RateLimit {
  name: string;
  attempts: number;
  minutes: number;
}

function keyOf(limit: RateLimit, subject: string): string {
  return `${limit.name}:${sha256(subject)}`;
}

/** Counts an attempt for every process to see, whether or not the caller's transaction commits. */
export async function spendAttempt(limit: RateLimit, subject: string): Promise<void> {
  const { rows } = await sidePool().query<{ count: number; seconds: number }>(
    `INSERT INTO "RateCounter" AS old (key, count, "resetsAt") VALUES ($1, 1, now() + make_interval(mins => $2))
     ON CONFLICT (key) DO UPDATE SET
       count = CASE WHEN old."resetsAt" <= now() THEN 1 ELSE old.count + 1 END,
       "resetsAt" = CASE WHEN old."resetsAt" <= now() THEN excluded."resetsAt" ELSE old."resetsAt" END
     RETURNING count, ceil(extract(epoch FROM "resetsAt" - now()))::int AS seconds`,
    [keyOf(limit, subject), limit.minutes],
  );
  const { count = 0, seconds = 0 } = rows[0] ?? {};
  if (count > limit.attempts)
    refuse("RATE_LIMITED", undefined, { seconds, minutes: Math.ceil(seconds / 60) });
}

async function refundAttempt(limit: RateLimit, subject: string): Promise<void> {
  await sidePool().query(`UPDATE "RateCounter" SET count = greatest(count - 1, 0) WHERE key = $1`, [
    keyOf(limit, subject),
  ]);
}

/** Runs a check of something secret. Only its failures count, towards each of the limits. */
export async function limitingFailures<T>(
  limits: [RateLimit, string][],
  check: () => Promise<T>,
): Promise<T> {
  for (const [limit, subject] of limits) await spendAttempt(limit, subject);
  const result = await check();
  for (const [limit, subject] of limits) await refundAttempt(limit, subject);
  return result;
}

export const forgetRateCounters: Job<void> = {
  name: "forget_rate_counters",
  schedule: "7 * * * *",
  run: async () => void (await sidePool().query(`DELETE FROM "RateCounter" WHERE "resetsAt" < now()`)),
};
