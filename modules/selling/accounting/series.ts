import type { DateRange } from "@/platform/calendar/date-range";
import { addDays, type Day, daysBetween } from "@/platform/calendar/days";
import { type MarginSums, NO_SUMS, plusSums } from "./margin";

export type Interval = "day" | "month" | "year";

export interface Series {
  interval: Interval;
  /** Each under its first day. An interval with no sales is there too. */
  points: { start: Day; sums: MarginSums }[];
}

const MAX_DAYS_BY_DAY = 92;
const MAX_DAYS_BY_MONTH = 5 * 366;

function startOf(day: Day, interval: Interval): Day {
  return { day, month: `${day.slice(0, 7)}-01`, year: `${day.slice(0, 4)}-01-01` }[interval];
}

function startAfter(start: Day, interval: Interval): Day {
  return startOf(addDays(start, { day: 1, month: 31, year: 366 }[interval]), interval);
}

/** The period's own ends, unless one is open or they are years apart. Then the first and the last sale are used. */
function endsOf(days: Day[], { from, to }: DateRange): [Day | undefined, Day | undefined] {
  if (from && to && daysBetween(from, to) < MAX_DAYS_BY_MONTH) return [from, to];
  const sorted = days.toSorted();
  return [sorted[0], sorted.at(-1)];
}

/** Sums by day, gathered into as many intervals as a chart can show. */
export function seriesOf(byDay: Map<Day, MarginSums>, period: DateRange): Series {
  const [from, to] = endsOf([...byDay.keys()], period);
  if (!from || !to || byDay.size === 0) return { interval: "day", points: [] };
  const length = daysBetween(from, to);
  const interval = length < MAX_DAYS_BY_DAY ? "day" : length < MAX_DAYS_BY_MONTH ? "month" : "year";
  const sums = new Map<Day, MarginSums>();
  for (let start = startOf(from, interval); start <= to; start = startAfter(start, interval))
    sums.set(start, NO_SUMS);
  for (const [day, own] of byDay) {
    const start = startOf(day, interval);
    sums.set(start, plusSums(sums.get(start) ?? NO_SUMS, own));
  }
  return { interval, points: [...sums].map(([start, own]) => ({ start, sums: own })) };
}
