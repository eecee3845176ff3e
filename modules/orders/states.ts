export const ORDER_STATES = ["pending", "confirmed", "shipped", "cancelled"] as const;

export type OrderState = (typeof ORDER_STATES)[number];

export type OrderStep = "confirm" | "markPaid" | "ship" | "cancel" | "editLines" | "delete";

interface Progress {
  state: OrderState;
  paidAt: unknown;
  shipments: unknown[];
}

const isUnpaid = (order: Progress): boolean => order.paidAt === null;
const isUntouched = (order: Progress): boolean => isUnpaid(order) && order.shipments.length === 0;

/** The states that each step starts from, and what else must hold. The server and the buttons both read it. */
const STEPS: Record<OrderStep, { from: OrderState[]; when?: (order: Progress) => boolean }> = {
  confirm: { from: ["pending"] },
  markPaid: { from: ["pending", "confirmed", "shipped"], when: isUnpaid },
  ship: { from: ["confirmed"] },
  cancel: { from: ["pending", "confirmed"] },
  editLines: { from: ["pending", "confirmed"], when: isUntouched },
  delete: { from: ["pending", "cancelled"], when: isUntouched },
};

export function allowedSteps(order: Progress): OrderStep[] {
  const steps = Object.keys(STEPS) as OrderStep[];
  return steps.filter(
    (step) => STEPS[step].from.includes(order.state) && (STEPS[step].when?.(order) ?? true),
  );
}

/** The state in words that tell a partly shipped order from one that has not left. */
export function stageOf(order: Pick<Progress, "state" | "shipments">): OrderState | "partlyShipped" {
  return order.state === "confirmed" && order.shipments.length > 0 ? "partlyShipped" : order.state;
}
