import fc from "fast-check";
import { expect, test } from "vitest";
import { cartHoldings } from "@/modules/selling/cart/store";
import { createCategory } from "@/modules/goods/catalog/categories";
import { listCards } from "@/modules/storefront/listing/cards";
import { fieldRange } from "@/modules/goods/quantity/field";
import { nearestIn } from "@/modules/goods/quantity/range";
import { decimal } from "@/platform/numbers/decimal";
import { anyQuantity, ownRule, tierRules } from "@/testing/arbitraries";
import { countQueries, guest, pricelist, product, shopper, staff } from "@/testing/shop";
import { findProductPage } from "./product-page";

const pageOf = async (productId: number, code?: string | null, cart = null, variantId?: number) =>
  (await findProductPage(await guest(code), { productId, variantId }, cartHoldings(cart)))!;

test("stock below the minimum means unavailable, and a backorder sets no cap", async () => {
  const short = await product({ quantityRule: { min: 3, step: 1 }, variants: [{ stock: 2 }] });
  expect((await pageOf(short.id)).offer).toMatchObject({ isAvailable: false, startAt: null });
  const backordered = await product({
    quantityRule: { min: 5, step: 1 },
    variants: [{ stock: -5, backorder: true }],
  });
  expect((await pageOf(backordered.id)).offer).toMatchObject({
    isAvailable: true,
    startAt: "5",
    limits: { stock: null },
  });
});

test("pooled variants are available if their stock together reaches the minimum", async () => {
  const quantityRule = { min: 30, step: 10, countBy: "product" };
  const withStock = async (...stocks: number[]) =>
    (await pageOf((await product({ quantityRule, variants: stocks.map((stock) => ({ stock })) })).id)).offer
      .isAvailable;
  expect([await withStock(20, 10), await withStock(19, 19)]).toEqual([true, false]);
});

test("options show what is sold out and what does not exist", async () => {
  const variants = [
    { options: { Color: "Red", Size: "S" } },
    { options: { Color: "Red", Size: "L" }, stock: 0 },
    { options: { Color: "Blue", Size: "L" } },
  ];
  const { options } = await pageOf((await product({ variants })).id);
  expect(options.map(({ choices }) => choices.map(({ value, state }) => `${value} ${state}`))).toEqual([
    ["Red available", "Blue elsewhere"],
    ["S available", "L soldOut"],
  ]);
});

test("the page's ladder and price agree with what the cart then charges", () =>
  fc.assert(
    fc.asyncProperty(
      ownRule,
      tierRules,
      fc.array(fc.tuple(fc.nat(1), anyQuantity), { minLength: 1, maxLength: 4 }),
      async (quantityRule, rules, adds) => {
        const { id, variantIds } = await product({
          listPrice: "19.99",
          quantityRule,
          variants: [{}, { price: "7.35" }],
        });
        const { code } = await pricelist(rules);
        const cart = await shopper(code);
        for (const [index, typed] of adds) {
          const { offer } = await pageOf(id, code, await cart.stored(), variantIds[index]);
          const range = fieldRange(offer.limits);
          if (!range) continue;
          const amount = nearestIn(range, decimal(typed));
          const { lineId, cart: view } = await cart.add(offer.variantId, amount.toFixed());
          const { unitPrice, problem } = view.lines.find((line) => line.id === lineId)!;
          expect(offer.addPrices.findLast(({ from }) => amount.gte(from))!.unitPrice).toBe(unitPrice);
          if (!problem)
            expect(offer.ladder.findLast(({ from }) => amount.plus(offer.counted).gte(from))!.unitPrice).toBe(
              unitPrice,
            );
        }
      },
    ),
    { numRuns: 60 },
  ));

test("a page of 24 products costs as many queries as a page of one", async () => {
  const { id: categoryId } = await createCategory(staff, { name: "Many" });
  for (let count = 0; count < 25; count++) await product({ categoryId, variants: [{}, {}] });
  await product({ categoryId, published: false });
  const visit = await guest((await pricelist([{ compute: "percentage", percent: 10, categoryId }])).code);
  await listCards(visit, { categoryId });
  const full = await countQueries(() => listCards(visit, { categoryId }));
  const single = await countQueries(() => listCards(visit, { categoryId }, { page: 2 }));
  expect(full).toBe(single);
  expect(await listCards(visit, { categoryId }, { page: 2 })).toMatchObject({
    total: 25,
    pages: 2,
    cards: [{ price: "9.00", was: "10.00" }],
  });
});
