import { findSite, loadShop, siteById } from "@/modules/base/sites/shop";
import type { Listener } from "@/platform/addons/events";
import { db } from "@/platform/db/client";
import { queueVatCheck } from "./job";
import { isInVies } from "./vies";

/** An answer this recent also serves a new order. */
export const FRESH_FOR_MS = 24 * 3_600_000;

const WITH_VAT_NUMBER = /^(customer|company|order)\.(created|updated)$/;

/** Asks in the name of a site, or of the main site. */
export async function startVatCheck(number: string, siteId?: number): Promise<void> {
  const sites = [...(siteId ? [await siteById(siteId)] : []), await findSite()];
  const requester = sites.map((site) => site.vatNumber).find(isInVies) ?? "";
  const { id } = await db().vatCheck.create({ data: { number, requester } });
  await queueVatCheck(id);
}

async function isDue(number: string): Promise<boolean> {
  const recently = new Date(Date.now() - FRESH_FOR_MS);
  const current = await db().vatCheck.findFirst({
    where: { number, OR: [{ state: "waiting" }, { checkedAt: { gt: recently } }] },
    select: { id: true },
  });
  return current === null;
}

/**
 * Queues a check for each VAT number that a write has set. It takes no lock, so that checkouts never wait for
 * each other here. At worst, two orders at the same moment both ask.
 */
export const queueVatChecks: Listener = async (events) => {
  for (const { name, after } of events) {
    if (!WITH_VAT_NUMBER.test(name)) continue;
    const { vatNumber = "", siteId } = after as { vatNumber?: string; siteId?: number };
    if (!isInVies(vatNumber)) continue;
    if (!(await loadShop()).checksVatNumbers) return;
    if (await isDue(vatNumber)) await startVatCheck(vatNumber, siteId);
  }
};
