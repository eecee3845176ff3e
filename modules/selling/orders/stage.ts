import type { OrderState } from "@/modules/selling/books/types";

export type OrderStage = OrderState | "partlyShipped" | "unapproved";

/** The state in words that tell a partly shipped order from one that has not left. */
export function stageOf(order: {
  state: OrderState;
  shipments: unknown[];
  needsApproval: boolean;
}): OrderStage {
  if (order.needsApproval) return "unapproved";
  return order.state === "confirmed" && order.shipments.length > 0 ? "partlyShipped" : order.state;
}
