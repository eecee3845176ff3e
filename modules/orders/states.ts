export const ORDER_STATES = ["pending", "confirmed", "shipped", "cancelled"] as const;

export type OrderState = (typeof ORDER_STATES)[number];

/** Where an order can go from each state. */
const MOVES: Record<OrderState, readonly OrderState[]> = {
  pending: ["confirmed", "cancelled"],
  confirmed: ["shipped", "cancelled"],
  shipped: [],
  cancelled: [],
};

export function canMove(from: OrderState, to: OrderState): boolean {
  return MOVES[from].includes(to);
}
