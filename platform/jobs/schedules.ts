import { type CronMatcher, parseCronItem, type ParsedCronItem } from "graphile-worker";
import { shopTimeZone } from "../calendar/shop-zone";
import { offsetAt } from "../calendar/time-zones";
import type { Job } from "./queue";

type Minute = Parameters<CronMatcher>[0];

/** graphile-worker names the current minute in UTC, and without its year. */
function onShopClock({ min, hour, date, month }: Minute): Minute {
  const time = Date.UTC(new Date().getUTCFullYear(), month - 1, date, hour, min);
  const clock = new Date(time + offsetAt(time, shopTimeZone()));
  return {
    min: clock.getUTCMinutes(),
    hour: clock.getUTCHours(),
    date: clock.getUTCDate(),
    month: clock.getUTCMonth() + 1,
    dow: clock.getUTCDay(),
  };
}

/** The jobs' schedules, read by the shop's clock. A change of zone needs no restart. */
export function schedulesOf(jobs: Job<never>[]): ParsedCronItem[] {
  return jobs.flatMap(({ name: task, schedule }) => {
    if (!schedule) return [];
    // graphile-worker does not promise that `match` stays readable. The test beside this file fails if it goes.
    const item = parseCronItem({ task, match: schedule });
    return parseCronItem({ task, match: (minute) => item.match(onShopClock(minute)) });
  });
}
