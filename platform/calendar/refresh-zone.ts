import { remembered } from "../cache/memo";
import { db } from "../db/client";
import { adoptShopZone } from "./shop-zone";
import type { TimeZone } from "./time-zones";

async function readShopZone(): Promise<TimeZone> {
  const site = await db().site.findFirst({ where: { host: null }, select: { timeZone: true } });
  return site?.timeZone ?? "UTC";
}

/** Brings `shopTimeZone()` up to date, since another process may have changed the zone. */
export function refreshShopZone(): Promise<void> {
  return adoptShopZone(() => remembered("time zone", readShopZone));
}
