import { expect, test } from "vitest";
import { canMove, PAYMENT_STATES } from "./states";

test("the states move as Odoo's do, and money may also arrive after a cancellation", () => {
  const table = PAYMENT_STATES.map((to) => [to, PAYMENT_STATES.filter((from) => canMove(from, to))]);
  expect(Object.fromEntries(table)).toEqual({
    draft: [],
    pending: ["draft"],
    authorized: ["draft", "pending"],
    done: ["draft", "pending", "authorized", "cancel", "error"],
    cancel: ["draft", "pending", "authorized"],
    error: ["draft", "pending", "authorized"],
  });
});
