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
