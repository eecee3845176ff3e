import type { Actor } from "@/platform/access";
import { takeStep } from "./change";
import type { OrderRecord } from "./record";
import { releaseLines } from "./snapshot";

export function confirmOrder(actor: Actor, id: number): Promise<OrderRecord> {
  return takeStep(actor, id, "confirm", async () => ({ state: "confirmed" }));
}

/** Payment also confirms an order that was waiting for it. */
export function markOrderPaid(actor: Actor, id: number): Promise<OrderRecord> {
  return takeStep(actor, id, "markPaid", async ({ state }) => ({
    paidAt: new Date(),
    state: state === "pending" ? "confirmed" : state,
  }));
}

export function cancelOrder(actor: Actor, id: number): Promise<OrderRecord> {
  return takeStep(actor, id, "cancel", async (row) => {
    await releaseLines(actor, row);
    return { state: "cancelled" };
  });
}
