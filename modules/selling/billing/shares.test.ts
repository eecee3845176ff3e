import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal, sum } from "@/platform/numbers/decimal";
import { chargeTotal } from "./charges";
import { spreadAmount, shareByQuantity, lessCharges } from "./shares";
import type { Charge } from "./types";

const USD = { decimals: 2 };
const money = (cents: number) => (cents / 100).toFixed(2);

const charge = (net: number, ...taxes: number[]): Charge => ({
  net: money(net),
  taxes: taxes.map((amount, id) => ({
    id,
    name: "Tax",
    rate: null,
    amount: money(amount),
    isInPrices: false,
  })),
});

const anyCharge = fc
  .tuple(fc.integer({ min: 1, max: 99_999 }), fc.array(fc.nat(9999), { maxLength: 3 }))
  .map(([net, taxes]) => charge(net, ...taxes));

test("a unit is credited with its share of the tax", () => {
  expect(shareByQuantity({ ...charge(1000, 200), quantity: decimal(3) }, decimal(1), USD)).toEqual(
    charge(333, 67),
  );
});

test("however a line is credited in parts, the last settles its net and each tax", () =>
  fc.assert(
    fc.property(anyCharge, fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }), (whole, parts) => {
      let left = whole;
      let quantity = sum(parts.map(decimal));
      for (const part of parts) {
        const credit = shareByQuantity({ ...left, quantity }, decimal(part), USD);
        [left, quantity] = [lessCharges(left, [credit], USD), quantity.minus(part)];
        expect([chargeTotal(credit).gte(0), chargeTotal(left).gte(0)]).toEqual([true, true]);
      }
      expect(left).toEqual(charge(0, ...whole.taxes.map(() => 0)));
    }),
  ));

test("an amount is credited exactly, and takes from no line or tax more than it has", () =>
  fc.assert(
    fc.property(fc.array(anyCharge, { minLength: 1 }), fc.nat(100), (open, share) => {
      const amount = sum(open.map(chargeTotal)).times(share).div(100).toDecimalPlaces(2);
      const credits = spreadAmount(open, amount, USD);
      expect(sum(credits.map(chargeTotal)).toFixed()).toBe(amount.toFixed());
      const left = open.map((one, index) => lessCharges(one, [credits[index]!], USD));
      expect(
        left.filter((one) => chargeTotal(one).lt(0) || one.taxes.some((tax) => Number(tax.amount) < 0)),
      ).toEqual([]);
    }),
  ));
