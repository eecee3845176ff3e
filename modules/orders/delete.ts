import type { Actor } from "@/platform/access";
import { announce } from "@/platform/changes";
import { db, transaction } from "@/platform/db/client";
import { refuse } from "@/platform/refusal";
import { lockedOrder } from "./change";
import { forHistory, toOrderRecord, type OrderRecord } from "./record";
import { releaseLines } from "./snapshot";
import { allowedSteps } from "./states";

/** Removes an order that never went ahead, and returns any stock that it still holds. */
export function deleteOrder(actor: Actor, id: number): Promise<OrderRecord> {
  return transaction(async () => {
    const row = await lockedOrder(actor, id);
    if (!allowedSteps(row).includes("delete")) refuse("ORDER_NOT_DELETABLE");
    if (row.state === "pending") await releaseLines(actor, row);
    await db().order.delete({ where: { id } });
    // Left behind, the cart would come back to life in its shopper's browser.
    if (row.cartId) await db().cart.delete({ where: { id: row.cartId } });
    const before = toOrderRecord(row);
    await announce(actor, { model: "order", id, before: forHistory(before), after: null });
    return before;
  });
}
