import fc from "fast-check";
import { expect, test } from "vitest";
import { item, list } from "@/testing/price-books";
import { targets } from "./choose-rule";
import { listForItem } from "./item-rules";
import { SCOPES } from "./types";

const anyId = fc.integer({ min: 1, max: 3 });
const anyRule = fc.record({
  appliesTo: fc.constantFrom(...SCOPES),
  variantId: anyId,
  productId: anyId,
  categoryId: anyId,
});

test("an item's list has exactly the rules that target it, in their order", () => {
  fc.assert(
    fc.property(fc.array(anyRule, { maxLength: 30 }), anyId, anyId, (rules, variantId, productId) => {
      const whole = list(1, rules);
      const priced = { ...item("10", "0", [2, 1]), variantId, productId };
      expect(listForItem(whole, priced).rules).toEqual(whole.rules.filter((rule) => targets(rule, priced)));
    }),
  );
});
