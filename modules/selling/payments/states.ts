export const PAYMENT_STATES = ["draft", "pending", "authorized", "done", "cancel", "error"] as const;

export type PaymentState = (typeof PAYMENT_STATES)[number];

export const OPEN_STATES: PaymentState[] = ["draft", "pending", "authorized"];

/** Odoo's table, with one more way to `done`: money that arrives after we gave up on it has still arrived. */
const ALLOWED_FROM: Record<PaymentState, PaymentState[]> = {
  draft: [],
  pending: ["draft"],
  authorized: ["draft", "pending"],
  done: [...OPEN_STATES, "error", "cancel"],
  cancel: OPEN_STATES,
  error: OPEN_STATES,
};

export function canMove(from: PaymentState, to: PaymentState): boolean {
  return ALLOWED_FROM[to].includes(from);
}

/** Why staff must look at a payment. */
export type Attention =
  "wrongAmount" | "orderEnded" | "paidTwice" | "refundFailed" | "refundByHand" | "refundedOutside";
