import type { Actor } from "@/platform/access/access";
import type { OrderRecord } from "./record";
import { type StepOptions, takeStep } from "./step";

export function confirmOrder(actor: Actor, id: number, options: StepOptions = {}): Promise<OrderRecord> {
  return takeStep(actor, id, "confirm", options, async (row) => ({
    state: "confirmed",
    isHeld: false,
    isTest: row.isTest || row.payments.some(({ isTest, state }) => isTest && state === "authorized"),
  }));
}
