import { shopTimeZone } from "@/platform/calendar/shop-zone";
import type { TimeZone } from "@/platform/calendar/time-zones";
import { db } from "@/platform/db/client";
import { parseId } from "@/platform/input/fields";

/** The zone of the bare dates in a write that is not yet validated: that of the record's site, or else the shop's. */
export async function zoneOfWrite(input: unknown, storedSiteId?: number | null): Promise<TimeZone> {
  const { siteId = storedSiteId } = Object(input) as { siteId?: unknown };
  const id = typeof siteId === "number" || typeof siteId === "string" ? parseId(String(siteId)) : null;
  const site = id ? await db().site.findUnique({ where: { id }, select: { timeZone: true } }) : null;
  return site?.timeZone ?? shopTimeZone();
}
