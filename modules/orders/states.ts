import { Decimal, decimal, type DecimalSource, sum } from "@/platform/decimal";

export const ORDER_STATES = ["pending", "confirmed", "shipped", "cancelled"] as const;

export type OrderState = (typeof ORDER_STATES)[number];

export type OrderStep =
  "confirm" | "markPaid" | "invoice" | "refund" | "ship" | "cancel" | "editLines" | "delete";

interface Progress {
  state: OrderState;
  paidAt: unknown;
  isHeld: boolean;
  needsApproval: boolean;
  quoteId: number | null;
  total: DecimalSource;
  shipments: unknown[];
  invoices: { kind: string; total: DecimalSource }[];
  /** A buyer's view of the order has none. */
  payments?: { state: string; attention: string | null }[];
}

export function isInvoiced({ invoices }: Pick<Progress, "invoices">): boolean {
  return invoices.length > 0;
}

export function creditedOn({ invoices }: Pick<Progress, "invoices">): Decimal {
  return sum(invoices.flatMap(({ kind, total }) => (kind === "creditNote" ? [decimal(total)] : [])));
}

/** Refunded units are taken to be those that had not left. */
export function leftToShip({
  quantity,
  shipped,
  refunded,
}: Record<"quantity" | "shipped" | "refunded", DecimalSource>): Decimal {
  return Decimal.max(0, decimal(quantity).minus(decimal(shipped)).minus(decimal(refunded)));
}

const isUnpaid = (order: Progress): boolean => order.paidAt === null;
const isUntouched = (order: Progress): boolean =>
  isUnpaid(order) && !isInvoiced(order) && order.shipments.length === 0;
const hasCreditLeft = (order: Progress): boolean => creditedOn(order).lt(decimal(order.total));
const hasMoney = ({ payments = [] }: Progress): boolean =>
  payments.some(({ state, attention }) => attention || state === "done" || state === "authorized");

/** The states that each step starts from, and what else must hold. The server and the buttons both read it. */
const STEPS: Record<OrderStep, { from: readonly OrderState[]; when?: (order: Progress) => boolean }> = {
  confirm: { from: ["pending"], when: (order) => !order.needsApproval },
  markPaid: {
    from: ["pending", "confirmed", "shipped"],
    when: (order) => isUnpaid(order) && !order.needsApproval && (!isInvoiced(order) || hasCreditLeft(order)),
  },
  invoice: { from: ["confirmed", "shipped"], when: (order) => !isInvoiced(order) },
  refund: {
    from: ORDER_STATES,
    when: (order) => (!isUnpaid(order) || isInvoiced(order)) && hasCreditLeft(order),
  },
  ship: { from: ["confirmed"] },
  cancel: { from: ["pending", "confirmed"] },
  // Pricing it again would undo a quote.
  editLines: {
    from: ["pending", "confirmed"],
    when: (order) => !order.quoteId && isUntouched(order) && !order.isHeld && !hasMoney(order),
  },
  delete: {
    from: ["pending", "cancelled"],
    when: (order) => isUntouched(order) && !order.isHeld && !hasMoney(order),
  },
};

export function allowedSteps(order: Progress): OrderStep[] {
  const steps = Object.keys(STEPS) as OrderStep[];
  return steps.filter(
    (step) => STEPS[step].from.includes(order.state) && (STEPS[step].when?.(order) ?? true),
  );
}

/** The state in words that tell a partly shipped order from one that has not left. */
export function stageOf(
  order: Pick<Progress, "state" | "shipments" | "needsApproval">,
): OrderState | "partlyShipped" | "unapproved" {
  if (order.needsApproval) return "unapproved";
  return order.state === "confirmed" && order.shipments.length > 0 ? "partlyShipped" : order.state;
}
