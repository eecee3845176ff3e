import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal, sum } from "@/platform/numbers/decimal";
import { shareOut } from "./shared-stock";

test("shares are whole where they can be", () => {
  expect(shareOut("10", 3)).toEqual(["4", "3", "3"]);
  expect(shareOut("2.5", 3)).toEqual(["1.5", "1", "0"]);
  expect(shareOut("-2", 2)).toEqual(["-2", "0"]);
});

test("shares add up to the total, and only a shortfall makes one negative", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -9999, max: 9_999_999 }),
      fc.integer({ min: 1, max: 60 }),
      (parts, count) => {
        const total = decimal(parts).div(1000);
        const shares = shareOut(total.toFixed(), count).map((share) => decimal(share));
        expect(sum(shares).toFixed()).toBe(total.toFixed());
        expect(shares.some((share) => share.lt(0))).toBe(parts < 0);
      },
    ),
  );
});
