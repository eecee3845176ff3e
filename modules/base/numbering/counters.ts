import { db } from "@/platform/db/client";
import { at } from "@/platform/values/collections";
import { datedPattern, type NumberedKind, SERIAL } from "./pattern";

/**
 * Each pattern has a counter, and one with a year has a new counter each year. Invoices and credit notes share theirs
 * if they share a pattern. Orders count on through the years.
 */
export function counterName(kind: NumberedKind, pattern: string, day: string): string {
  if (kind === "order") return `order ${pattern}`;
  const dated = datedPattern(pattern, day);
  if (kind === "quote") return `quote ${dated}`;
  // Counters such as "INV/2026" are older than patterns.
  return dated.endsWith(`/${SERIAL}`) ? dated.slice(0, -SERIAL.length - 1) : dated;
}

/** The row stays locked until the commit and rolls back with it, so its numbers have no gaps. */
export async function advanceCounter(series: string): Promise<number> {
  const rows = await db().$queryRaw<{ last: number }[]>`
    INSERT INTO "Counter" AS old (series, last) VALUES (${series}, 1)
    ON CONFLICT (series) DO UPDATE SET last = coalesce(old.next, old.last + 1), next = NULL RETURNING last`;
  return at(rows, 0).last;
}

export async function lockCounter(series: string): Promise<void> {
  await db().$executeRaw`
    INSERT INTO "Counter" AS old (series, last) VALUES (${series}, 0)
    ON CONFLICT (series) DO UPDATE SET last = old.last`;
}

// The orders' current pattern counts in a sequence, because a locked row would make all checkouts take turns.

export async function advanceOrderSequence(): Promise<number> {
  const rows = await db().$queryRaw<{ next: number }[]>`SELECT nextval('order_number')::int AS next`;
  return at(rows, 0).next;
}

export async function peekOrderSequence(): Promise<number> {
  const rows = await db().$queryRaw<{ next: number }[]>`
    SELECT (last_value + is_called::int)::int AS next FROM order_number`;
  return at(rows, 0).next;
}

/** No rollback undoes this, so call it last. Backups keep only sequences that count as used, hence the step back. */
export async function restartOrderSequence(next: number): Promise<void> {
  await db().$queryRaw`SELECT setval('order_number', ${Math.max(next - 1, 1)}::bigint, ${next > 1})::int`;
}
