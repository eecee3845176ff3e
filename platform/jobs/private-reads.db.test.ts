import { expect, test } from "vitest";
import { sidePool } from "../db/client";
import { lastScheduledRuns, unfinishedJobs } from "./private-reads";
import { enqueue } from "./queue";
import { startJobs } from "./runner";

test("a waiting job is read with its payload", async () => {
  const runAt = new Date("2100-01-01");
  await enqueue({ name: "sample", maxAttempts: 3, run: async () => {} }, { id: 7 }, "seven", runAt);
  const client = await sidePool().connect();
  expect(await unfinishedJobs(client).finally(() => client.release())).toContainEqual({
    identifier: "sample",
    payload: { id: 7 },
    run_at: runAt,
    max_attempts: 3,
    key: "seven",
    priority: 0,
    queue_name: null,
  });
});

test("a recurring job is known before its first run", async () => {
  const runner = await startJobs([{ name: "leap_day", schedule: "0 0 29 2 *", run: async () => {} }]);
  await expect.poll(async () => (await lastScheduledRuns()).get("leap_day"), { timeout: 30_000 }).toBeNull();
  await runner.stop();
});
