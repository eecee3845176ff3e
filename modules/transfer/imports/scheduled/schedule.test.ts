import { expect, test } from "vitest";
import { isSchedule, nextRunAfter } from "./schedule";

test.each([
  ["*/15 * * * *", "2026-01-05T10:15:00Z", "2026-01-05T10:30:00Z"],
  ["30 6 * * 1-5", "2026-01-09T05:30:10Z", "2026-01-12T05:30:00Z"],
  ["daily", "2026-07-01T12:00:00Z", "2026-07-01T22:00:00Z"],
  ["0 0 29 2 *", "2026-03-01T00:00:00Z", "2028-02-28T23:00:00Z"],
  // The clocks skip 02:30 in March, and show it twice in October.
  ["30 2 * * *", "2026-03-28T12:00:00Z", "2026-03-29T01:30:00Z"],
  ["30 2 * * *", "2026-10-25T00:30:01Z", "2026-10-26T01:30:00Z"],
])("in Berlin, %s comes after %s at %s", (schedule, after, next) => {
  expect(nextRunAfter(schedule, new Date(after), "Europe/Berlin")).toEqual(new Date(next));
});

test.each(["often", "* * * *", "* * * * * *", "61 * * * *", "0 0 31 2 *", "*/0 * * * *"])(
  "%s is no schedule",
  (text) => {
    expect(isSchedule(text)).toBe(false);
  },
);
