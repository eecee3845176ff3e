import { expect, test } from "vitest";
import { runInBatches } from "./run-in-batches";

const records = Array.from({ length: 120 }, (_, index) => ({ id: index + 1, name: `Rose ${index + 1}` }));
const never = new AbortController().signal;
const accept = async (ids: number[]) => ({ value: { done: ids.length, refusals: [] } });

test("a batch that fails as a whole ends the run, and what was done is still counted", async () => {
  const failure = { code: "FAULT" as const, message: "Unreachable", fields: {} };
  const action = async (ids: number[]) => (ids.includes(51) ? { failure } : accept(ids));
  expect(await runInBatches(records, action, never, () => {})).toEqual({
    total: 120,
    tried: 50,
    done: 50,
    refused: [],
    failure,
  });
});

test("stopping lets the batch under way finish, and sends no other", async () => {
  const stopper = new AbortController();
  const result = await runInBatches(records, accept, stopper.signal, ({ tried }) => {
    if (tried === 50) stopper.abort();
  });
  expect(result).toMatchObject({ tried: 100, done: 100 });
});
