import { expect, test } from "vitest";
import { pricelist, product, staff } from "@/testing/shop";
import { auditPricelist } from "./audit";

test("the audit finds rules that cannot win or that lose money, and no others", async () => {
  const { id: productId } = await product({ cost: 6, quantityRule: { min: 10, max: 100 } });
  const rule = (fixedPrice: number, minQuantity: number, maxQuantity = 0, more = {}) => ({
    productId,
    compute: "fixed",
    fixedPrice,
    minQuantity,
    maxQuantity,
    ...more,
  });
  const { id, rules } = await pricelist([
    rule(9, 10, 20),
    rule(9, 10, 15),
    rule(8, 20, 25),
    rule(8, 31, 39),
    rule(5, 50, 60),
    rule(8, 70, 0, { endsAt: "2020-01-01" }),
    rule(8, 80),
    rule(7, 80, 0, { endsAt: "2999-01-01" }),
    { productId, compute: "formula", surcharge: -11, minQuantity: 100, startsAt: "2998-01-01" },
    { compute: "percentage", percent: 1 },
    { compute: "percentage", percent: 2 },
  ]);
  const { warnings, isPartial } = await auditPricelist(staff, id);
  expect(rules.map((one) => warnings[one.id]?.kind ?? "-").join(" ")).toBe(
    "shadowed - - unbuyable belowCost ended - - negative shadowed -",
  );
  expect([warnings[rules[4]!.id], isPartial]).toMatchObject([
    { product: "Rose", price: "5.00", cost: "6.00" },
    false,
  ]);
});
