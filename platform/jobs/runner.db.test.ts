import { expect, test } from "vitest";
import { db } from "../db/client";
import { enqueueAll } from "./queue";
import { freeAbandonedJobs, runDueJobs } from "./runner";

test("a job whose process died runs again, and one that is still running does not", async () => {
  const ran: string[] = [];
  const job = { name: "sample", run: async (name: string) => void ran.push(name) };
  await enqueueAll(job, ["dead", "alive"], (name) => name);
  const locked = await db().$queryRaw<{ id: string; key: string }[]>`
    UPDATE graphile_worker._private_jobs SET locked_at = now() - interval '3 minutes', locked_by = 'a worker' WHERE key IN ('dead', 'alive') RETURNING id::text, key`;
  await freeAbandonedJobs(locked.filter(({ key }) => key === "alive").map(({ id }) => id));
  await runDueJobs([job]);
  expect(ran).toEqual(["dead"]);
});

test("when the due jobs have run, the queue knows it, however slowly it writes", async () => {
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
