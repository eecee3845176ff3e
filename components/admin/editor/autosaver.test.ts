import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { DraftSaved } from "@/modules/website/editing/drafts";
import { Autosaver } from "./autosaver";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A server that answers only when told to. */
function slowServer() {
  const calls: {
    text: string;
    revision: number;
    answer: (saved: Partial<DraftSaved>) => void;
    fail: () => void;
  }[] = [];
  const saver = new Autosaver<string>(
    1,
    (text, revision) =>
      new Promise((resolve, reject) =>
        calls.push({
          text,
          revision,
          answer: (saved) => resolve({ revision: revision + 1, hasChanges: true, ...saved }),
          fail: () => reject(new Error("Down")),
        }),
      ),
    () => {},
  );
  return { calls, saver };
}

const wait = () => vi.advanceTimersByTimeAsync(5000);

test("what is typed while a save is under way is saved next", async () => {
  const { calls, saver } = slowServer();
  saver.change("ab");
  await wait();
  saver.change("abc");
  await wait();
  expect(calls).toHaveLength(1);
  calls[0]!.answer({});
  await wait();
  expect(saver.state.status).not.toBe("saved");
  expect(calls[1]).toMatchObject({ text: "abc", revision: 2 });
  calls[1]!.answer({});
  await wait();
  expect(saver.state.status).toBe("saved");
});

test("a failed save says so, and is tried again", async () => {
  const { calls, saver } = slowServer();
  saver.change("ab");
  await wait();
  calls[0]!.fail();
  await wait();
  expect(saver.state).toEqual({ status: "failed", message: "Down" });
  calls[1]!.answer({});
  await wait();
  expect(saver.state.status).toBe("saved");
});

test("after a conflict nothing is sent until the editor chooses", async () => {
  const { calls, saver } = slowServer();
  saver.change("mine");
  await wait();
  calls[0]!.answer({ revision: 7, conflictWith: "Ada" });
  await wait();
  saver.change("mine still");
  await wait();
  expect([calls.length, saver.state]).toEqual([1, { status: "conflict", with: "Ada" }]);
  void saver.keepMine();
  await wait();
  expect(calls[1]).toMatchObject({ text: "mine still", revision: 7 });
});
