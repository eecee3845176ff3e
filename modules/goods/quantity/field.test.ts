import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal, decimalOrNull } from "@/platform/numbers/decimal";
import { anyQuantity, ownRule } from "@/testing/arbitraries";
import { checkQuantity } from "./check";
import { fieldRange, fitAmount, startingAmount } from "./field";
import { resolveRule, ruleText, type OwnRule } from "./rule";

const limits = (own: OwnRule, held = "0", otherVariants = "0", stock: string | null = null) => ({
  rule: ruleText(resolveRule(own)),
  held,
  otherVariants,
  stock,
});

test("the field starts at the first valid quantity, and allows for the cart", () => {
  expect(startingAmount(limits({ min: 100, step: 1 }))?.toFixed()).toBe("100");
  expect(startingAmount(limits({ min: 20, step: 10 }, "20"))?.toFixed()).toBe("10");
  expect(startingAmount(limits({ min: 4 }, "2"))?.toFixed()).toBe("2");
  expect(startingAmount(limits({ max: 4 }, "4"))).toBeNull();
});

test("with a pooled minimum it starts at what is missing, and takes less", () => {
  const tulips = limits({ min: 30, step: 10, countBy: "product" }, "0", "10");
  expect([startingAmount(tulips)?.toFixed(), fieldRange(tulips)?.first.toFixed()]).toEqual(["20", "10"]);
});

test("whatever the field sends, the server accepts unchanged", () => {
  const maybe = fc.option(anyQuantity, { freq: 2 });
  fc.assert(
    fc.property(ownRule, anyQuantity, maybe, maybe, maybe, (own, typed, held, others, stock) => {
      const given = limits(own, held ?? "0", others ?? "0", stock);
      const range = fieldRange(given);
      fc.pre(range !== null);
      const { amount } = fitAmount(given, range!, decimal(typed));
      const situation = {
        stock: decimalOrNull(stock),
        otherVariants: decimal(others ?? 0),
        mayWait: true,
        exact: true,
      };
      expect(amount.gt(0) && checkQuantity(resolveRule(own), amount.plus(given.held), situation).valid).toBe(
        true,
      );
    }),
    { numRuns: 1000 },
  );
});
