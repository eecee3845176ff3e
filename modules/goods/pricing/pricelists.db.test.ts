import { expect, test } from "vitest";
import { explainPrice } from "@/modules/storefront/explanations/explain";
import { createCurrency } from "@/modules/base/sites/currencies";
import { updateSettings } from "@/modules/base/sites/settings";
import { withRequestContext } from "@/platform/http/request-context";
import { pricelist, product, refusal, shopper, staff } from "@/testing/shop";
import { updatePricelist } from "./pricelist-save";
import { deletePricelist, getPricelist } from "./pricelists";

const fixed = (fixedPrice: string, fields: object = {}) => ({ compute: "fixed", fixedPrice, ...fields });
const basedOn = (basePricelistId: number) => [{ compute: "formula", base: "pricelist", basePricelistId }];

test.each([
  [fixed("1", { minQuantity: 10, maxQuantity: 5 }), "CEILING_BELOW_FLOOR", "maxQuantity"],
  [
    fixed("1", { startsAt: "2027-02-01T00:00:00Z", endsAt: "2027-02-01T00:30:00+01:00" }),
    "END_BEFORE_START",
    "endsAt",
  ],
  [fixed("1", { appliesTo: "category" }), "RULE_WITHOUT_TARGET", "categoryId"],
  [fixed("1", { appliesTo: "all", productId: 1 }), "RULE_TARGET_UNUSED", "productId"],
  [fixed("1", { appliesTo: "variant", variantId: 99999 }), "UNKNOWN_REFERENCE", "variantId"],
  [{ compute: "fixed" }, "REQUIRED", "fixedPrice"],
  [{ compute: "percentage", discount: 10 }, "REQUIRED", "percent"],
  [{ compute: "formula", percent: 10 }, "REQUIRED", "discount"],
  [{ compute: "formula", base: "pricelist" }, "REQUIRED", "basePricelistId"],
  [fixed("1", { startsAt: "01/02/2027" }), "INVALID_DATE", "startsAt"],
  [fixed("1", { maxQty: 5 }), "UNKNOWN_FIELD", "maxQty"],
])("refuses the rule %j", async (rule, code, field) => {
  expect(await refusal(pricelist([fixed("2"), rule]))).toMatchObject({ code, field: `rules.1.${field}` });
});

test.each([1, 2, 7])("refuses a cycle through %s lists, and keeps the list as it was", async (length) => {
  const first = await pricelist([]);
  let last = first;
  for (let count = 1; count < length; count++) last = await pricelist(basedOn(last.id));
  expect((await refusal(updatePricelist(staff, first.id, { rules: basedOn(last.id) }))).code).toBe(
    "PRICELIST_CYCLE",
  );
  expect(await getPricelist(staff, first.id)).toEqual(first);
});

test("two simultaneous saves cannot close a cycle between them", async () => {
  const a = await pricelist([]);
  const b = await pricelist([]);
  const saves = [
    updatePricelist(staff, a.id, { rules: basedOn(b.id) }),
    updatePricelist(staff, b.id, { rules: basedOn(a.id) }),
  ];
  expect((await Promise.allSettled(saves)).map(({ status }) => status).sort()).toEqual([
    "fulfilled",
    "rejected",
  ]);
});

test("a rule that ends on a date includes that day", async () => {
  expect(
    (await pricelist([fixed("1", { startsAt: "2027-03-01", endsAt: "2027-03-01" })])).rules,
  ).toMatchObject([{ startsAt: "2027-03-01T00:00:00.000Z", endsAt: "2027-03-01T23:59:59.999Z" }]);
});

test("a list that another builds on cannot be deleted", async () => {
  const base = await pricelist([]);
  await pricelist(basedOn(base.id));
  expect((await refusal(deletePricelist(staff, base.id))).code).toBe("PRICELIST_IN_USE");
});

test("editing a rule does not change its place", async () => {
  const { variantId } = await product();
  const { id, rules } = await pricelist([fixed("1"), fixed("2")]);
  await updatePricelist(staff, id, { rules: [rules[1], { ...rules[0], fixedPrice: "3" }] });
  expect(await explainPrice(staff, { variantId, pricelistId: id, quantity: 1 })).toMatchObject({
    unitPrice: "2.00",
    ruleId: rules[1]!.id,
    skipped: [{ ruleId: rules[0]!.id, reason: "OLDER" }],
  });
});

test("a list in another currency needs a rate, and then prices a cart in it", async () => {
  expect((await refusal(pricelist([], { currency: "JPY" }))).code).toBe("MISSING_RATE");
  await createCurrency(staff, { code: "jpy", rate: "150.55" });
  const cart = await shopper((await pricelist([], { currency: "JPY" })).code);
  expect((await cart.add((await product()).variantId, 3)).cart).toMatchObject({
    currency: "JPY",
    total: "4518",
  });
});

test("a list with a code cannot be the default", async () => {
  expect((await refusal(updateSettings(staff, { pricelistId: (await pricelist([])).id }))).code).toBe(
    "CODED_LIST_AS_DEFAULT",
  );
});

test("guessing codes is limited, and using the right one is not", () =>
  withRequestContext({ traceId: "", clientAddress: "guesser" }, async () => {
    const { code } = await pricelist([]);
    for (let count = 0; count < 60; count++) {
      await shopper(code);
      expect((await refusal(shopper(`wrong ${count}`))).code).toBe("UNKNOWN_PRICELIST_CODE");
    }
    expect((await refusal(shopper("wrong"))).code).toBe("RATE_LIMITED");
  }));
