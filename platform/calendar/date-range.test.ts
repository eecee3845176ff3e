import fc from "fast-check";
import { expect, test } from "vitest";
import { periodRange, readDateRange } from "./date-range";
import { momentsWithin } from "./days";

test.each([
  ["lastMonth", "2024-03-31T23:59Z", "2024-02-01", "2024-02-29"],
  ["lastMonth", "2026-01-01T00:00Z", "2025-12-01", "2025-12-31"],
  ["last7Days", "2026-01-03T12:00Z", "2025-12-28", "2026-01-03"],
  ["lastQuarter", "2026-02-15T12:00Z", "2025-10-01", "2025-12-31"],
] as const)("%s at %s runs from %s to %s", (period, now, from, to) => {
  expect(periodRange(period, new Date(now))).toEqual({ from, to });
});

test("a current period holds the present, and starts just as the one before it ends", () => {
  const moment = fc.date({ min: new Date("1990-01-01"), max: new Date("2200-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(moment, fc.constantFrom("Month", "Quarter", "Year"), (now, unit) => {
      const current = momentsWithin(periodRange(`this${unit}`, now));
      const previous = momentsWithin(periodRange(`last${unit}`, now));
      expect(current.gte! <= now && now <= current.lte!).toBe(true);
      expect(Number(current.gte) - Number(previous.lte)).toBe(1);
    }),
  );
});

test.each(["2026-02-30", "0000-01-01", "2026-1-1", "2026-01-01T10:00Z", "soon"])("%s is no day", (from) => {
  expect(readDateRange({ from, period: "constructor" }, new Date())).toEqual({ range: {}, understood: {} });
});
