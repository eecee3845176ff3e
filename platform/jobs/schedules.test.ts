import { afterEach, expect, test, vi } from "vitest";
import { inTimeZone } from "../calendar/shop-zone";
import { schedulesOf } from "./schedules";

afterEach(() => vi.useRealTimers());

function isDue(schedule: string, zone: string, moment: string): boolean | undefined {
  const now = new Date(moment);
  vi.setSystemTime(now);
  const minute = {
    min: now.getUTCMinutes(),
    hour: now.getUTCHours(),
    date: now.getUTCDate(),
    month: now.getUTCMonth() + 1,
    dow: now.getUTCDay(),
  };
  const [item] = schedulesOf([{ name: "work", schedule, run: async () => {} }]);
  return inTimeZone(zone, () => item?.match(minute));
}

test.each([
  ["7 8 * * *", "UTC", "2026-03-07T08:07Z", true],
  ["7 8 * * *", "America/Los_Angeles", "2026-03-07T08:07Z", false],
  ["7 8 * * *", "America/Los_Angeles", "2026-03-07T16:07Z", true],
  ["7 8 * * *", "America/Los_Angeles", "2026-03-08T16:07Z", false],
  ["7 8 * * *", "America/Los_Angeles", "2026-03-08T15:07Z", true],
  ["7 8 * * *", "Asia/Kathmandu", "2026-03-07T02:22Z", true],
  ["0 0 1 1 *", "Europe/Berlin", "2026-12-31T23:00Z", true],
  ["0 6 * * 1", "Pacific/Auckland", "2026-01-04T17:00Z", true],
])("whether '%s' in %s is due at %s: %s", (schedule, zone, moment, expected) => {
  expect(isDue(schedule, zone, moment)).toBe(expected);
});
