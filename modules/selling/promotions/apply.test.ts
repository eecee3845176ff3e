import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal, sum } from "@/platform/numbers/decimal";
import { applyDeals, type Deal } from "./apply";
import { PROMOTION_KINDS } from "./promotions";

const deal = (kind: Deal["kind"], amount: number, isCoupon = false, minimum = 0): Deal => ({
  id: 1,
  name: `${kind} ${amount}`,
  kind,
  isCoupon,
  amount: decimal(amount),
  minimum: decimal(minimum),
});

function outcome(deals: Deal[], ...amounts: number[]) {
  const { lines, applied } = applyDeals(deals, amounts.map(decimal), 2);
  return { lines: lines.map(Number), applied: applied.map(({ name }) => name) };
}

test("the best automatic discount comes off first, and the coupon off what is left", () => {
  expect(outcome([deal("percent", 10), deal("amount", 20), deal("percent", 50, true)], 75, 25)).toEqual({
    lines: [45, 15],
    applied: ["amount 20", "percent 50"],
  });
});

test("a minimum is met exactly, and by the amount before discounts", () => {
  const deals = [deal("percent", 50), deal("amount", 5, true, 100)];
  expect([outcome(deals, 100).lines, outcome(deals, 99.98).lines]).toEqual([[55], [49.99]]);
});

test("a coupon is not used when it adds nothing", () => {
  expect(outcome([deal("amount", 50), deal("amount", 5, true)], 30)).toEqual({
    lines: [30],
    applied: ["amount 50"],
  });
  const automatic = deal("freeDelivery", 0);
  expect(applyDeals([deal("freeDelivery", 0, true), automatic], [decimal(1)], 2).freeDelivery).toBe(
    automatic,
  );
});

const anyDeal = fc
  .tuple(fc.constantFrom(...PROMOTION_KINDS), fc.integer({ min: 1, max: 100 }), fc.boolean(), fc.nat(200))
  .map((fields) => deal(...fields));

test("no line loses more than it costs, and at most one coupon and one automatic discount apply", () =>
  fc.assert(
    fc.property(
      fc.array(anyDeal, { maxLength: 5 }),
      fc.array(fc.nat(9999), { maxLength: 8 }),
      (deals, cents) => {
        const amounts = cents.map((one) => decimal(one).div(100));
        const { lines, applied } = applyDeals(deals, amounts, 2);
        expect(
          lines.filter((off, index) => off.lt(0) || off.gt(amounts[index]!) || off.decimalPlaces() > 2),
        ).toEqual([]);
        expect(sum(lines).gt(0)).toBe(applied.length > 0);
        expect(applied.filter(({ minimum }) => sum(amounts).lt(minimum))).toEqual([]);
        expect(new Set(applied.map(({ isCoupon }) => isCoupon)).size).toBe(applied.length);
      },
    ),
    { numRuns: 300 },
  ));
