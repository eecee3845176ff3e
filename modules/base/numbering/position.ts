import { db } from "@/platform/db/client";
import { counterName, peekOrderSequence } from "./counters";
import type { NumberedKind } from "./pattern";

/** Where a series stands. */
export interface Position {
  /** The last serial that was taken, or 0. */
  last: number;
  next: number;
}

export async function counterPosition(series: string): Promise<Position> {
  const { last = 0, next } = (await db().counter.findUnique({ where: { series } })) ?? {};
  return { last, next: next ?? last + 1 };
}

/** For the pattern that the kind has now. */
export async function currentPosition(kind: NumberedKind, pattern: string, day: string): Promise<Position> {
  const stored = await counterPosition(counterName(kind, pattern, day));
  if (kind !== "order") return stored;
  const next = await peekOrderSequence();
  return next === stored.next ? stored : { last: next - 1, next };
}

export async function storePosition(series: string, { last, next }: Position): Promise<void> {
  const data = { last, next: next > last + 1 ? next : null };
  await db().counter.upsert({ where: { series }, create: { series, ...data }, update: data });
}
