import fc from "fast-check";
import { expect, test } from "vitest";
import { periodRange } from "./date-range";
import { addDays, dayOf, endOfDay, momentsWithin, startOfDay } from "./days";
import { inTimeZone, shopTimeZone } from "./shop-zone";
import { momentAt, parseTimeZone, timeZoneNames } from "./time-zones";

test.each([
  ["UTC", "2026-11-30", "2026-11-30T00:00Z", 24],
  ["America/Los_Angeles", "2026-11-30", "2026-11-30T08:00Z", 24],
  ["America/Los_Angeles", "2026-03-08", "2026-03-08T08:00Z", 23],
  ["America/Los_Angeles", "2026-11-01", "2026-11-01T07:00Z", 25],
  ["Europe/Berlin", "2026-03-29", "2026-03-28T23:00Z", 23],
  ["Europe/Berlin", "2026-10-25", "2026-10-24T22:00Z", 25],
  ["Asia/Kathmandu", "2026-01-01", "2025-12-31T18:15Z", 24],
  ["Australia/Lord_Howe", "2024-10-06", "2024-10-05T13:30Z", 23.5],
  // The clocks skip midnight.
  ["America/Santiago", "2024-09-08", "2024-09-08T04:00Z", 23],
  // The clocks show midnight twice.
  ["America/Havana", "2024-11-03", "2024-11-03T04:00Z", 25],
  // The day's last hour comes twice.
  ["America/Santiago", "2024-04-06", "2024-04-06T03:00Z", 25],
])("in %s, %s starts at %s and has %d hours", (zone, day, start, hours) => {
  expect(inTimeZone(zone, () => momentsWithin({ from: day, to: day }))).toEqual({
    gte: new Date(start),
    lte: new Date(Date.parse(start) + hours * 3_600_000 - 1),
  });
  expect(shopTimeZone()).toBe("UTC");
});

test("in every zone, a moment lies within its own day, and days leave no gap", () => {
  const moment = fc.date({ min: new Date("2012-01-01"), max: new Date("2100-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(moment, fc.constantFrom(...timeZoneNames()), (at, zone) => {
      const day = dayOf(at, zone);
      const end = endOfDay(day, zone);
      expect(startOfDay(day, zone) <= at && at <= end).toBe(true);
      expect([dayOf(startOfDay(day, zone), zone), dayOf(end, zone)]).toEqual([day, day]);
      expect(dayOf(new Date(Number(end) + 1), zone)).toBe(addDays(day, 1));
    }),
  );
});

test("the last day that can be written has an end", () => {
  expect(endOfDay("9999-12-31", "America/Los_Angeles")).toEqual(new Date("9999-12-31T23:59:59.999Z"));
});

test("a time that the clocks skip moves on, and one that they repeat means the first", () => {
  expect(momentAt("2026-03-29T02:30", "Europe/Berlin")).toEqual(new Date("2026-03-29T01:30Z"));
  expect(momentAt("2026-10-25T02:30", "Europe/Berlin")).toEqual(new Date("2026-10-25T00:30Z"));
});

test("named periods follow the shop's calendar", () => {
  const thisYear = (zone: string) =>
    inTimeZone(zone, () => periodRange("thisYear", new Date("2027-01-01T03:00Z")).from);
  expect([thisYear("America/Los_Angeles"), thisYear("Europe/Berlin")]).toEqual(["2026-01-01", "2027-01-01"]);
});

test.each([
  ["europe/berlin", "Europe/Berlin"],
  ["Asia/Kolkata", "Asia/Kolkata"],
  ["Europe/Kiev", "Europe/Kyiv"],
  ["Etc/UTC", "UTC"],
  ["BST", undefined],
  ["+01:00", undefined],
  ["Europe/Leipzig", undefined],
])("the zone %s is read as %s", (typed, zone) => {
  expect(parseTimeZone(typed)).toBe(zone);
});

test("every zone on offer is accepted under the same name", () => {
  expect(timeZoneNames().map(parseTimeZone)).toEqual(timeZoneNames());
});
