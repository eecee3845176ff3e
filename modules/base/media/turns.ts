import pLimit from "p-limit";
import { refuse } from "@/platform/errors/refusal";
import { singleton } from "@/platform/runtime/singleton";

/** "listed" is for the sizes that pages and fields use, and "odd" for any other that someone asks for. */
export type Lane = "listed" | "odd";

export const MAX_WAITING: Record<Lane, number> = { listed: 1000, odd: 250 };

/** Two at a time leaves threads free for everything else. Odd sizes get only one, however many are asked for. */
const limits = singleton("image turns", () => ({ all: pLimit(2), listed: pLimit(2), odd: pLimit(1) }));

/** For uploads, which pass every visitor's request that is still waiting in a lane. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  return limits.all(work);
}

/** For what anyone can ask for. A full lane refuses at once. */
export async function inLane<T>(lane: Lane, work: () => Promise<T>): Promise<T> {
  if (limits[lane].pendingCount >= MAX_WAITING[lane]) {
    refuse("RATE_LIMITED", undefined, { seconds: 10, minutes: 1 });
  }
  return limits[lane](() => inTurn(work));
}
