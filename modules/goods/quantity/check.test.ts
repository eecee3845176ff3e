import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decimal, decimalOrNull } from "@/platform/numbers/decimal";
import { anyQuantity, ownRule } from "@/testing/arbitraries";
import { checkQuantity, parseQuantity, quantityProblem } from "./check";
import { neighbours, validTotals, type Situation } from "./range";
import { resolveRule, ruleText, type OwnRule } from "./rule";

function judge(own: OwnRule, asked: string | number, situation: Situation = {}) {
  const verdict = checkQuantity(resolveRule(own), decimal(asked), situation);
  if (verdict.valid) return { gives: verdict.quantity.toFixed(), code: null };
  const { code, params } = quantityProblem(verdict, "Rose");
  return { gives: verdict.corrected?.toFixed() ?? null, code, nearest: params!.nearest };
}

test.each([
  [10, null, 100, 1, "10", "QUANTITY_BELOW_MINIMUM"],
  [10, null, 100, 13, "10", "QUANTITY_NOT_MULTIPLE"],
  [10, null, 100, 25, "30", "QUANTITY_NOT_MULTIPLE"],
  [10, null, 100, 250, "100", "QUANTITY_ABOVE_MAXIMUM"],
  [30, null, 100, 100, "90", "QUANTITY_NOT_MULTIPLE"],
  [10, 5, null, 15, "15", null],
  [11, 10, null, 11, "20", "QUANTITY_NOT_MULTIPLE"],
  [0.5, 0.1, null, 0.7, "0.7", null],
  [100, 1, null, 99, "100", "QUANTITY_BELOW_MINIMUM"],
  [10, 5, null, 5, "10", "QUANTITY_BELOW_MINIMUM"],
  [10, 5, null, 12, "10", "QUANTITY_NOT_MULTIPLE"],
  [4, 4, 10, 10, "8", "QUANTITY_NOT_MULTIPLE"],
  [3, 1, 10, 10, "10", null],
  [0.1, null, null, 0.3, "0.3", null],
  [0.1, null, null, 0.35, "0.4", "QUANTITY_NOT_MULTIPLE"],
  [0.1, null, null, 0.1 + 0.2, "0.3", null],
  [10, null, 100, 9.999, "10", null],
  [10, null, 100, 100.001, "100", null],
  [10, null, 100, 100.002, "100", "QUANTITY_ABOVE_MAXIMUM"],
])("min %s, step %s, max %s: %s gives %s (%s)", (min, step, max, asked, gives, code) => {
  expect(judge({ min, step, max }, asked)).toMatchObject({ gives, code });
});

test("a refusal names the valid quantities on both sides", () => {
  expect(judge({ min: 6 }, 14).nearest).toEqual(["12", "18"]);
});

test("multiples count from zero, whatever the minimum", () => {
  expect(validTotals(resolveRule({ min: 1, step: 10 }))?.first.toFixed()).toBe("10");
  expect(validTotals(resolveRule({ min: 11, step: 10 }))?.first.toFixed()).toBe("20");
  expect(validTotals(resolveRule({ min: 5, max: 7, step: 4 }))).toBeNull();
});

test("plus and minus go to the next valid quantity, and stop at the ends", () => {
  const range = validTotals(resolveRule({ min: 2, max: 7 }))!;
  const around = (value: number) =>
    Object.values(neighbours(range, decimal(value))).map((one) => one?.toFixed());
  expect([around(2), around(3), around(6), around(50)]).toEqual([
    [undefined, "4"],
    ["2", "4"],
    ["4", undefined],
    ["6", undefined],
  ]);
});

test("each field comes from the nearest record that sets it, and a maximum of 0 lifts an inherited one", () => {
  expect(ruleText(resolveRule({}, { min: 5, max: 0 }, { min: 10, max: 50, countBy: "product" }))).toEqual({
    min: "5",
    step: "5",
    max: null,
    countBy: "product",
  });
});

describe("stock", () => {
  test("lowers the maximum to a valid quantity", () => {
    expect(judge({ min: 4 }, 12, { stock: decimal(10) })).toEqual({
      gives: "8",
      code: "QUANTITY_ABOVE_MAXIMUM",
      nearest: ["8"],
    });
  });

  test.each([2, 0, -5])("of %s under a minimum of 3 makes the product unavailable", (stock) => {
    expect(judge({ min: 3, step: 1 }, 3, { stock: decimal(stock) })).toEqual({
      gives: null,
      code: "OUT_OF_STOCK",
      nearest: [],
    });
  });
});

describe("counting by product", () => {
  const pooled = { min: 30, step: 10, max: 50, countBy: "product" } as const;

  test("a total below the minimum may wait in a cart, but not be ordered", () => {
    expect(judge(pooled, 10, { mayWait: true }).code).toBeNull();
    expect(judge(pooled, 10).code).toBe("QUANTITY_BELOW_MINIMUM");
    expect(judge(pooled, 10, { otherVariants: decimal(20) }).code).toBeNull();
  });

  test("the step holds for each variant, and the maximum for all", () => {
    expect(judge(pooled, 15, { otherVariants: decimal(15) }).code).toBe("QUANTITY_NOT_MULTIPLE");
    expect(judge(pooled, 30, { otherVariants: decimal(30) })).toMatchObject({
      gives: "20",
      code: "QUANTITY_ABOVE_MAXIMUM",
    });
    expect(judge(pooled, 10, { otherVariants: decimal(50) })).toMatchObject({
      gives: null,
      code: "QUANTITY_ABOVE_MAXIMUM",
    });
  });
});

test.each(["abc", "", " ", "-1", "1e99", "0x10", "NaN", "Infinity", "1,5", "10000001", null, true, [5]])(
  "%j is no quantity",
  (input) => {
    expect(parseQuantity(input)).toBeNull();
  },
);

test("a corrected quantity is always valid, and no valid one is nearer", () => {
  fc.assert(
    fc.property(
      ownRule,
      anyQuantity,
      fc.option(anyQuantity),
      fc.option(anyQuantity),
      (own, text, stockText, others) => {
        const rule = resolveRule(own);
        const asked = decimal(text);
        const stock = decimalOrNull(stockText);
        const pooled = decimal(rule.countBy === "product" ? (others ?? 0) : 0);
        // The rule as it is written down, independent of how the code finds its ranges.
        const isValid = (value: typeof asked) =>
          value.gt(0) &&
          value.mod(rule.step).isZero() &&
          value.plus(pooled).gte(rule.min) &&
          value.plus(pooled).lte(rule.max ?? Infinity) &&
          value.lte(stock ?? Infinity);
        const verdict = checkQuantity(rule, asked, { stock, otherVariants: decimal(others ?? 0) });
        const given = verdict.valid ? verdict.quantity : verdict.corrected;
        if (!given) {
          const smallest = rule.min
            .minus(pooled)
            .div(rule.step)
            .ceil()
            .clampedTo(1, Infinity)
            .times(rule.step);
          expect(isValid(smallest)).toBe(false);
          return;
        }
        expect(isValid(given)).toBe(true);
        if (!verdict.valid) expect(!isValid(asked) && verdict.nearest.every(isValid)).toBe(true);
        const distance = (value: typeof asked) => value.minus(asked).abs();
        const down = given.minus(rule.step);
        const up = given.plus(rule.step);
        expect(isValid(down) && distance(down).lt(distance(given))).toBe(false);
        expect(isValid(up) && distance(up).lte(distance(given))).toBe(false);
      },
    ),
    { numRuns: 3000 },
  );
});
