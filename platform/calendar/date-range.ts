import { z } from "zod";
import { shopTimeZone } from "./shop-zone";
import { clockTime } from "./time-zones";

/** Bare days such as "2026-03-31". Both ends count, and either may be open. */
export interface DateRange {
  from?: string;
  to?: string;
}

export const PERIODS = [
  "today",
  "last7Days",
  "last30Days",
  "thisMonth",
  "lastMonth",
  "thisQuarter",
  "lastQuarter",
  "thisYear",
  "lastYear",
] as const;

export type Period = (typeof PERIODS)[number];

// PostgreSQL has no year 0, and `Date.UTC` reads the years up to 99 as 19xx.
const bareDay = z.iso.date().refine((day) => day >= "1000");

export function parseDay(given: unknown): string | undefined {
  return bareDay.safeParse(given).data;
}

/** Months count from 0. A month or a day that is out of range rolls over. */
function dayAt(year: number, month: number, day: number): string {
  return new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10);
}

export function wholeMonths(year: number, firstMonth: number, count: number): DateRange {
  return { from: dayAt(year, firstMonth, 1), to: dayAt(year, firstMonth + count, 0) };
}

export function periodRange(period: Period, now: Date): DateRange {
  const clock = new Date(`${clockTime(now, shopTimeZone())}Z`);
  const year = clock.getUTCFullYear();
  const month = clock.getUTCMonth();
  const quarterStart = month - (month % 3);
  const lastDays = (count: number): DateRange => ({
    from: dayAt(year, month, clock.getUTCDate() - count + 1),
    to: dayAt(year, month, clock.getUTCDate()),
  });
  const ranges: Record<Period, DateRange> = {
    today: lastDays(1),
    last7Days: lastDays(7),
    last30Days: lastDays(30),
    thisMonth: wholeMonths(year, month, 1),
    lastMonth: wholeMonths(year, month - 1, 1),
    thisQuarter: wholeMonths(year, quarterStart, 3),
    lastQuarter: wholeMonths(year, quarterStart - 3, 3),
    thisYear: wholeMonths(year, 0, 12),
    lastYear: wholeMonths(year - 1, 0, 12),
  };
  return ranges[period];
}

/** The range that an address asks for, and those of its parameters that were understood. */
export function readDateRange(
  query: Record<string, string | undefined>,
  now: Date,
): { range: DateRange; understood: Record<string, string> } {
  const period = PERIODS.find((name) => name === query.period);
  if (period) return { range: periodRange(period, now), understood: { period } };
  const from = parseDay(query.from);
  const to = parseDay(query.to);
  const range = { ...(from && { from }), ...(to && { to }) };
  return { range, understood: range };
}
