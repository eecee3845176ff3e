import fc from "fast-check";
import { expect, test } from "vitest";
import { validTotals } from "@/modules/goods/quantity/range";
import { resolveRule } from "@/modules/goods/quantity/rule";
import { decimal } from "@/platform/numbers/decimal";
import { tierRules } from "@/testing/arbitraries";
import { item, list } from "@/testing/price-books";
import { canWin } from "./can-win";
import { chooseRule } from "./choose-rule";

test("a rule is said to be able to win exactly when trying every quantity finds it winning", () => {
  const now = new Date();
  const range = validTotals(resolveRule({ min: 5, max: 200 }))!;
  fc.assert(
    fc.property(tierRules, (rules) => {
      const prices = list(1, rules);
      const winners = Array.from(
        { length: 40 },
        (_, index) => chooseRule(prices, item("1"), decimal(5 * (index + 1)), now).winner,
      );
      expect(prices.rules.map((rule) => canWin(rule, prices, item("1"), range, now))).toEqual(
        prices.rules.map((rule) => winners.includes(rule)),
      );
    }),
  );
});
