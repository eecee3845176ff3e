import fc from "fast-check";
import { expect, test } from "vitest";
import { nearestIn, validTotals } from "@/modules/goods/quantity/range";
import { resolveRule } from "@/modules/goods/quantity/rule";
import { decimal } from "@/platform/numbers/decimal";
import { anyQuantity, ownRule, tierRules } from "@/testing/arbitraries";
import { book, item, list } from "@/testing/price-books";
import { priceOf } from "./engine";
import { priceLadder } from "./ladder";

const NOW = new Date();

test("the ladder holds buyable quantities only, and marks where a ceiling ends a discount", () => {
  const rules = [
    { fixedPrice: "8", minQuantity: "15", maxQuantity: "55" },
    { fixedPrice: "1", minQuantity: "61", maxQuantity: "69" },
    { fixedPrice: "9", minQuantity: "80" },
    { fixedPrice: "2", minQuantity: "500" },
  ];
  const rungs = priceLadder(
    book([list(1, rules)]),
    item("10"),
    validTotals(resolveRule({ min: 10, max: 100 }))!,
    NOW,
  );
  expect(
    rungs.map(
      ({ from, to, unitPrice, endsAtCeiling }) => `${from}-${to} at ${unitPrice}${endsAtCeiling ? "!" : ""}`,
    ),
  ).toEqual(["10-10 at 10", "20-50 at 8!", "60-70 at 10", "80-100 at 9"]);
});

test("the rungs cover the range without gaps, and agree with the engine at every quantity", () => {
  fc.assert(
    fc.property(
      ownRule,
      tierRules,
      tierRules,
      fc.option(anyQuantity),
      fc.array(anyQuantity),
      (own, outer, inner, heldText, probes) => {
        const onInner = outer.map((rule) => ({ ...rule, base: "pricelist" as const, basePricelistId: 2 }));
        const prices = book([list(1, onInner), list(2, inner)]);
        const range = validTotals(resolveRule(own))!;
        const held = decimal(heldText ?? 0);
        const rungs = priceLadder(prices, item("19.99"), range, NOW, held);
        expect(rungs.map(({ from }) => `${from}`)).toEqual(
          [range.first, ...rungs.slice(0, -1).map(({ to }) => to.plus(range.step))].map(String),
        );
        expect(rungs.at(-1)!.to.eq(range.last)).toBe(true);
        for (const quantity of [
          ...rungs.flatMap(({ from, to }) => [from, to]),
          ...probes.map((one) => nearestIn(range, decimal(one))),
        ]) {
          const rung = rungs.findLast(({ from }) => from.lte(quantity))!;
          expect(`${rung.unitPrice}`).toBe(
            `${priceOf(prices, item("19.99"), quantity.plus(held), NOW).unitPrice}`,
          );
        }
      },
    ),
  );
});
