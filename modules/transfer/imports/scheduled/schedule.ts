import { type CronMatcher, parseCronItem } from "graphile-worker";
import { clockTime, momentAt, type TimeZone } from "@/platform/calendar/time-zones";
import { asCron } from "./schedule-choice";

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

/** The 29th of February comes round within this. */
const MAX_DAYS_AHEAD = 8 * 366;

/** Whether a time on the clock, given as if it were in UTC, fits these five fields. */
function matcherOf(fields: string[]): (clock: Date) => boolean {
  const match: CronMatcher = parseCronItem({ task: "schedule", match: fields.join(" ") }).match;
  return (clock) =>
    match({
      min: clock.getUTCMinutes(),
      hour: clock.getUTCHours(),
      date: clock.getUTCDate(),
      month: clock.getUTCMonth() + 1,
      dow: clock.getUTCDay(),
    });
}

/** Null for a day that never comes. A time that the clocks skip runs just after, and one that they repeat runs once. */
export function nextRunAfter(schedule: string, after: Date, timeZone: TimeZone): Date | null {
  const [minutes = "", hours = "", ...days] = asCron(schedule).split(" ");
  const isOnDay = matcherOf(["*", "*", ...days]);
  const isAtTime = matcherOf([minutes, hours, "*", "*", "*"]);
  const now = Date.parse(`${clockTime(after, timeZone)}Z`);
  const today = now - (now % DAY_MS);
  for (let day = today; day < today + MAX_DAYS_AHEAD * DAY_MS; day += DAY_MS) {
    if (!isOnDay(new Date(day))) continue;
    for (let time = day; time < day + DAY_MS; time += MINUTE_MS) {
      if (time <= now || !isAtTime(new Date(time))) continue;
      const moment = momentAt(new Date(time).toISOString().slice(0, 16), timeZone);
      if (moment > after) return moment;
    }
  }
  return null;
}

export function isSchedule(text: string): boolean {
  try {
    return nextRunAfter(text, new Date(), "UTC") !== null;
  } catch {
    return false;
  }
}
