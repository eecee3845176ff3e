import { legalOf } from "@/modules/base/sites/legal";
import type { Site } from "@/modules/base/sites/shop";
import { addDays, type Day, dayOf } from "@/platform/calendar/days";
import { decimal } from "@/platform/numbers/decimal";
import type { Receipt } from "./receipt";

export interface WithdrawalPeriod {
  days: number;
  /** Null while goods have yet to ship, since the period starts when the last of them arrive. */
  lastDay: Day | null;
}

/** A company's name in the address does not count, since consumers have parcels sent to their work. */
function isConsumer({ companyId, isOnAccount, vatNumber }: Receipt): boolean {
  return companyId === null && !isOnAccount && vatNumber === "";
}

function firstDayOf(site: Site, order: Receipt): Day | null {
  const ordered = dayOf(new Date(order.createdAt), site.timeZone);
  if (!order.needsDelivery) return ordered;
  if (order.lines.some(({ toShip }) => decimal(toShip).gt(0))) return null;
  const last = order.shipments.at(-1);
  const shipped = last ? dayOf(new Date(last.createdAt), site.timeZone) : ordered;
  return order.delivery?.isPickup ? shipped : addDays(shipped, legalOf(site).transitDays);
}

/** The period that a new order is promised. Null where the site offers none. */
export function offeredWithdrawalDays(site: Site): number | null {
  const { offersWithdrawal, withdrawalDays } = legalOf(site);
  return offersWithdrawal ? withdrawalDays : null;
}

/**
 * Null for an order that has no right of withdrawal. A site that lengthens its period does so for earlier orders
 * too, but never takes away what they were promised.
 */
export function withdrawalPeriodOf(site: Site, order: Receipt): WithdrawalPeriod | null {
  const days = Math.max(order.withdrawalDays ?? 0, offeredWithdrawalDays(site) ?? 0);
  if (days === 0 || order.isHeld || !isConsumer(order)) return null;
  const start = firstDayOf(site, order);
  return { days, lastDay: start && addDays(start, days) };
}

export function withdrawalPath(order: { url: string }): string {
  return `${order.url}/withdraw`;
}
