import { expect, test } from "vitest";
import { fromStripeAmount, toStripeAmount } from "./amounts";

test.each([
  ["1000", "JPY", 1000],
  ["10", "USD", 1000],
  ["19.99", "eur", 1999],
  ["5000", "krw", 5000],
  ["500", "ISK", 50_000],
  ["1.25", "KWD", 1250],
])("pitfall 34: %s %s is %i to Stripe", (amount, currency, units) => {
  expect([toStripeAmount(amount, currency), fromStripeAmount(units, currency)]).toEqual([units, amount]);
});

test.each([
  ["10.5", "JPY"],
  ["0.001", "USD"],
  ["1e20", "USD"],
])("%s %s is refused, not rounded", (amount, currency) => {
  expect(() => toStripeAmount(amount, currency)).toThrow(expect.objectContaining({ code: "ADDON_REFUSED" }));
});
