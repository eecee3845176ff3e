import pLimit from "p-limit";
import { refuse } from "@/platform/errors/refusal";
import { singleton } from "@/platform/runtime/singleton";

/** "listed" is for the sizes that pages and fields use, and "odd" for any other that someone asks for. */
export type Lane = "listed" | "odd";

export const MAX_WAITING: Record<Lane, number> = { listed: 1000, odd: 250 };

/** Two at a time leaves threads free for everything else. Odd sizes get only one, however many are asked for. */
const limits = singleton("image turns", () => ({ all: pLimit(2), listed: pLimit(2), odd: pLimit(1) }));

/** Runs image work when a slot is free. Uploads call this directly, and so go ahead of requests waiting in a lane. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  return limits.all(work);
}

/** Queues image work for a visitor's request. If the lane is full, the request is refused at once. */
export async function inLane<T>(lane: Lane, work: () => Promise<T>): Promise<T> {
  if (limits[lane].pendingCount >= MAX_WAITING[lane]) {
    refuse("RATE_LIMITED", undefined, { seconds: 10, minutes: 1 });
  }
  return limits[lane](() => inTurn(work));
}
