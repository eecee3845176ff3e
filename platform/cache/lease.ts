import { setTimeout as sleep } from "node:timers/promises";
import { requestContext } from "../http/request-context";

/** For this long after it last asked for notifications, a process trusts its cache without asking again. */
export const LEASE_MS = 5;

/** Called after a commit. Once every process's lease has run out, none can serve a page from before the write. */
export async function waitForCacheLeases(): Promise<void> {
  // A timer can fire up to a millisecond early.
  if (requestContext()?.url) await sleep(LEASE_MS + 1);
}
