export const PAYMENT_STATES = ["draft", "pending", "authorized", "done", "cancel", "error"] as const;

export type PaymentState = (typeof PAYMENT_STATES)[number];

export const OPEN_STATES: PaymentState[] = ["draft", "pending", "authorized"];

/** Odoo's allowed moves, plus one: a payment that we gave up on can still become `done` if its money arrives. */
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
