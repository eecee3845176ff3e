import { singleton } from "../runtime/singleton";
import type { TimeZone } from "./time-zones";

const known = singleton("shop time zone", () => ({ timeZone: "UTC", readsBegun: 0, latestRead: 0 }));

/** The main site's zone. Each request, job and command calls `refreshShopZone` before its work begins. */
export function shopTimeZone(): TimeZone {
  return known.timeZone;
}

/** Takes the zone that `read` finds, unless a read that began later has answered first. */
export async function adoptShopZone(read: () => Promise<TimeZone>): Promise<void> {
  const turn = ++known.readsBegun;
  const timeZone = await read();
  if (turn > known.latestRead) Object.assign(known, { timeZone, latestRead: turn });
}

/** Reads bare dates in another zone, such as a second site's. The work must not be asynchronous. */
export function inTimeZone<Result>(timeZone: TimeZone, work: () => Result): Result {
  const own = known.timeZone;
  known.timeZone = timeZone;
  try {
    return work();
  } finally {
    known.timeZone = own;
  }
}
