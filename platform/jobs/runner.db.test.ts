import { expect, test } from "vitest";
import { db } from "../db/client";
import { enqueue, enqueueAll } from "./queue";
import { freeAbandonedJobs, runDueJobs } from "./runner";

/** Has a worker pool of its own take a job, and keep it locked until `finish` is called. */
async function startEndlessJob(name: string) {
  let release: (() => void) | undefined;
  const job = { name, run: () => new Promise<void>((resolve) => (release = resolve)) };
  await enqueue(job, undefined);
  const pool = runDueJobs([job]);
  await expect.poll(() => release, { timeout: 30_000 }).toBeDefined();
  const [row] = await db().$queryRaw<{ id: string }[]>`
    SELECT id::text FROM graphile_worker.jobs WHERE task_identifier = ${name}`;
  const finish = () => {
    release!();
    return pool;
  };
  return { id: row!.id, finish };
}

test("a job whose process died runs again, and one that is still running does not", async () => {
  const ran: string[] = [];
  const jobs = ["dead", "alive"].map((name) => ({ name, run: async () => void ran.push(name) }));
  const dead = await startEndlessJob("dead");
  const alive = await startEndlessJob("alive");
  // Neither has been locked for long, so this frees nothing.
  await freeAbandonedJobs([], 120_000);
  await freeAbandonedJobs([alive.id], 0);
  await runDueJobs(jobs);
  await Promise.all([dead.finish(), alive.finish()]);
  expect(ran).toEqual(["dead"]);
});

test("when the due jobs have run, the queue knows it, however slowly it writes", async () => {
  // Only a trigger on the queue's own table can slow these writes and no others.
  await db().$executeRaw`
    CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(0.2); RETURN NULL; END'`;
  await db().$executeRaw`
    CREATE TRIGGER dawdle AFTER DELETE OR UPDATE OF last_error ON graphile_worker._private_jobs EXECUTE FUNCTION dawdle()`;
  const job = { name: "mixed", run: async (error: string) => void (error && expect.fail(error)) };
  await enqueueAll(job, ["", "No luck"]);
  await runDueJobs([job]);
  expect(
    await db()
      .$queryRaw`SELECT last_error, locked_at FROM graphile_worker.jobs WHERE task_identifier = 'mixed'`,
  ).toEqual([{ last_error: "No luck", locked_at: null }]);
});
