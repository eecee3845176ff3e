import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal } from "@/platform/numbers/decimal";
import { chargeParts, chargeTotal, joinParts, sumCharges } from "./charges";
import { isNothing, lessCharges, shareByAmount } from "./shares";
import type { Charge } from "./types";

const CENTS = { decimals: 2 };

/** One tax is in two of these sets, as a federal tax is with and without a provincial one. */
const RATE_SETS = [[7], [19], [7, 19], []];

function partOf(rates: number[], cents: number): Charge {
  const net = decimal(cents).div(100);
  return {
    net: net.toFixed(2),
    taxes: rates.map((rate) => ({
      id: rate,
      name: `${rate}%`,
      rate: String(rate),
      amount: net.times(rate).div(100).toFixed(2),
      isInPrices: false,
    })),
  };
}

const anyParts = fc
  .subarray(RATE_SETS, { minLength: 1 })
  .chain((sets) =>
    fc.tuple(...sets.map((rates) => fc.integer({ min: 1, max: 9999 }).map((cents) => partOf(rates, cents)))),
  );

test("a joined charge gives its parts back, and totals as they do", () =>
  fc.assert(
    fc.property(anyParts, (parts) => {
      const charge = joinParts(parts, CENTS);
      expect(chargeParts(charge)).toEqual(parts);
      expect(sumCharges([charge], CENTS)).toEqual(sumCharges(parts, CENTS));
    }),
  ));

test("a share of a joined charge and the rest of it add up in every part", () =>
  fc.assert(
    fc.property(anyParts, fc.integer({ min: 0, max: 100 }), (parts, percent) => {
      const charge = joinParts(parts, CENTS);
      const amount = chargeTotal(charge).times(percent).div(100).toDecimalPlaces(2);
      const share = shareByAmount(charge, amount, CENTS);
      const rest = lessCharges(charge, [share], CENTS);
      expect(chargeTotal(share).toFixed()).toBe(amount.toFixed());
      expect(sumCharges([share, rest], CENTS)).toEqual(sumCharges(parts, CENTS));
      expect(chargeParts(rest).filter((part) => chargeTotal(part).lt(0))).toEqual([]);
      expect(isNothing(lessCharges(charge, [share, rest], CENTS))).toBe(true);
    }),
  ));
