import { authorize, type Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { pageById, type Page, type PageRequest } from "@/platform/lists/paging";
import { type OrderRecord, toOrderRecord } from "./record";
import { findOrderRow, WITH_LEDGERS } from "./row";

export async function getOrder(actor: Actor, id: number): Promise<OrderRecord> {
  authorize(actor, "orders");
  return toOrderRecord(await findOrderRow({ id }));
}

export function listOrders(actor: Actor, request: PageRequest): Promise<Page<OrderRecord>> {
  authorize(actor, "orders");
  return pageById(
    request,
    async (window) =>
      (await db().order.findMany({ ...window, include: WITH_LEDGERS })).map((row) => toOrderRecord(row)),
    () => db().order.count(),
  );
}
