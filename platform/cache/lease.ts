import { setTimeout as sleep } from "node:timers/promises";
import { requestContext } from "../http/request-context";

/** For this long after it last asked for notifications, a process trusts its cache without asking again. */
export const LEASE_MS = 5;

/** A request that has written waits for every lease to run out, so that whoever hears of its success sees its effect. */
export async function waitForCacheLeases(): Promise<void> {
  // A timer can fire up to a millisecond early.
  if (requestContext()?.url) await sleep(LEASE_MS + 1);
}
