import { today } from "@/platform/calendar/days";
import { db, type Row } from "@/platform/db/client";

const PREFIXES = { invoice: "INV", creditNote: "CN" };

/**
 * The counter's row stays locked until the commit, so numbers have no gaps and no duplicates.
 * Move stock before taking a number, or two orders can deadlock.
 */
export async function takeNumber(kind: Row.Invoice["kind"], isTest: boolean): Promise<string> {
  const series = `${isTest ? "TEST-" : ""}${PREFIXES[kind]}/${today().slice(0, 4)}`;
  const { last } = await db().counter.upsert({
    where: { series },
    create: { series, last: 1 },
    update: { last: { increment: 1 } },
  });
  return `${series}/${String(last).padStart(5, "0")}`;
}
