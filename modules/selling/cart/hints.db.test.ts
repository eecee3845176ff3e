import { expect, test } from "vitest";
import { pricelist, product, shopper } from "@/testing/shop";

const rules = [{ compute: "fixed", fixedPrice: "1.44", minQuantity: 50, maxQuantity: 100 }];

async function hintsAt(fields: object, ...quantities: number[]) {
  const { variantIds } = await product({ listPrice: "2", quantityRule: { min: 10 }, ...fields });
  const cart = await shopper((await pricelist(rules)).code);
  for (const [index, quantity] of quantities.entries()) await cart.add(variantIds[index]!, quantity);
  return (await cart.view()).lines[0]!.hints;
}

const none = { more: null, ceiling: null };

test.each([
  [10, none],
  [40, { ...none, more: { add: "10", total: "50", unitPrice: "1.44" } }],
  [50, none],
  [90, { ...none, ceiling: { upTo: "100", unitPrice: "2.00" } }],
  [100, { ...none, ceiling: { upTo: "100", unitPrice: "2.00" } }],
  [110, none],
])("at %i the cart hints at what is near", async (quantity, hints) =>
  expect(await hintsAt({}, quantity)).toEqual(hints),
);

test("a tier that stock cannot reach is not offered", async () =>
  expect(await hintsAt({ variants: [{ stock: 45 }] }, 40)).toEqual(none));

test("pooled variants count towards the hint", async () =>
  expect(
    (await hintsAt({ quantityRule: { min: 10, countBy: "product" }, variants: [{}, {}] }, 10, 30)).more,
  ).toEqual({ add: "10", total: "20", unitPrice: "1.44" }));
