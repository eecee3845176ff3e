import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal, sum } from "./decimal";
import { moneyText, roundMoney, runningRounder, spread } from "./money";

test("the odd cents go to the largest remainders, and none to a weight of zero", () => {
  const shares = (amount: string, ...weights: number[]) =>
    spread(decimal(amount), weights.map(decimal), 2).map(String);
  expect(shares("1", 1, 1, 1)).toEqual(["0.34", "0.33", "0.33"]);
  expect(shares("0.01", 0, 1, 2)).toEqual(["0", "0", "0.01"]);
  expect(shares("0", 0, 0)).toEqual(["0", "0"]);
});

test("shares add up to the amount, and each is within a cent of its due", () =>
  fc.assert(
    fc.property(
      fc.nat(1e7),
      fc.array(fc.nat(1e5), { maxLength: 12 }),
      fc.constantFrom(0, 2, 3),
      (units, others, decimals) => {
        const cent = decimal(10).pow(-decimals);
        const amount = cent.times(units);
        const weights = [...others, 1].map(decimal);
        const shares = spread(amount, weights, decimals);
        expect(sum(shares).toFixed()).toBe(amount.toFixed());
        shares.forEach((share, index) => {
          expect(share.decimalPlaces()).toBeLessThanOrEqual(decimals);
          expect(
            share
              .minus(amount.times(weights[index]!).div(sum(weights)))
              .abs()
              .lt(cent),
          ).toBe(true);
        });
      },
    ),
  ));

test("amounts rounded one by one add up to their sum rounded once", () =>
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -1e6, max: 1e6 })), (parts) => {
      const running = runningRounder(2);
      const amounts = parts.map((part) => decimal(part).div(1000));
      expect(sum(amounts.map((amount) => running("key", amount))).toFixed()).toBe(
        roundMoney(sum(amounts), 2).toFixed(),
      );
    }),
  ));

test("thirds that add up to half a cent round as a tie", () => {
  const running = runningRounder(2);
  expect(sum([1, 2, 3].map(() => running("key", decimal("0.025").div(3)))).toFixed()).toBe("0.03");
});

test("money rounds ties away from zero, and is never a negative zero", () => {
  const rounded = ["1.005", "-1.005", "2.675", "-0.004"].map((text) =>
    moneyText(roundMoney(decimal(text), 2), { decimals: 2 }),
  );
  expect(rounded).toEqual(["1.01", "-1.01", "2.68", "0.00"]);
});
