import { beforeEach, expect, test } from "vitest";
import { updateLegalSettings } from "@/modules/base/sites/legal-settings";
import { findSite } from "@/modules/base/sites/shop";
import { quickOrder } from "@/modules/selling/buying/rows";
import { findProductPage } from "@/modules/storefront/browsing/product-page";
import { cardsOf } from "@/modules/storefront/listing/cards";
import { holdingsOf } from "@/modules/storefront/offers/holdings";
import { db } from "@/platform/db/client";
import { countQueries, guest, pricelist, product, refusal, shopper, staff } from "@/testing/shop";

const show = async (isOn: boolean) =>
  updateLegalSettings(staff, (await findSite()).id, { showsBasePrices: isOn, showsPriceNote: isOn });

beforeEach(async () => {
  await db().site.updateMany({ data: { taxDisplay: "included", hidesPrices: false } });
  await show(true);
});

const cardOf = async (fields: object) => (await cardsOf(await guest(), [(await product(fields)).id]))[0]!;

test("every channel divides the price that this buyer pays, with their tier and tax", async () => {
  const tax = await db().tax.create({
    data: { name: "VAT", kind: "percent", amount: 7, included: false, isDefault: false },
  });
  const coffee = await product({
    content: "250g",
    taxIds: [tax.id],
    variants: [
      { sku: "SMALL", options: { Size: "S" } },
      { options: { Size: "L" }, price: "30", content: "1 kg" },
    ],
  });
  const { code } = await pricelist([
    { productId: coffee.id, minQuantity: 5, compute: "percentage", percent: 20 },
  ]);
  const visit = await guest(code);
  const priceNote = { tax: "included", addsDelivery: true };

  expect((await cardsOf(visit, [coffee.id]))[0]).toMatchObject({
    price: "10.70",
    basePrice: { content: "250 g", price: "42.80", per: "kilogram" },
    bulk: { basePrice: { price: "34.24" } },
    priceNote,
  });
  const { offer, grid } = (await findProductPage(visit, { productId: coffee.id }, holdingsOf([])))!;
  const prices = (rows: { basePrice: { price: string } | null }[]) =>
    rows.map(({ basePrice }) => basePrice?.price);
  expect(prices(offer.ladder)).toEqual(["42.80", "34.24"]);
  expect(prices(offer.addPrices)).toEqual(["42.80", "34.24"]);
  expect(prices(grid)).toEqual(["42.80", "32.10"]);

  const atTier = { unitPrice: "8.56", basePrice: { price: "34.24" }, priceNote };
  const { rows } = await quickOrder(visit, { preview: null }, [{ row: 1, code: "SMALL", quantity: "5" }]);
  expect(rows[0]!.outcome).toMatchObject(atTier);
  const cart = await shopper(code);
  await cart.add(coffee.variantId, 5);
  expect((await cart.view()).lines[0]).toMatchObject(atTier);
});

test.each([
  ["6.90", "330 g", "20.91", "kilogram"],
  ["5.94", "6 x 330 ml", "3.00", "litre"],
  ["2", "500 m", "0.004", "metre"],
])("%s for %s is %s per %s", async (listPrice, content, price, per) => {
  expect((await cardOf({ listPrice, content })).basePrice).toMatchObject({ price, per });
});

test("nothing is said where the site does not ask, prices are hidden or there is nothing to say", async () => {
  const nothing = { basePrice: null, priceNote: null };
  expect(await cardOf({ needsDelivery: false })).toMatchObject(nothing);
  await show(false);
  expect(await cardOf({ content: "1 kg" })).toMatchObject(nothing);
  await show(true);
  await db().site.updateMany({ data: { hidesPrices: true } });
  expect(await cardOf({ content: "1 kg" })).toMatchObject(nothing);
});

test("the labels cost no query", async () => {
  const ids = [(await product({ content: "1 l" })).id, (await product({ content: "2 l" })).id];
  const count = async () => {
    const visit = await guest();
    return countQueries(() => cardsOf(visit, ids));
  };
  const withLabels = await count();
  await show(false);
  expect(withLabels).toBe(await count());
});

test("a content that cannot be read is refused at its field", async () => {
  expect(await refusal(product({ content: "a bag" }))).toMatchObject({
    code: "INVALID_CONTENT",
    field: "content",
  });
  expect(await refusal(product({ variants: [{ content: "1.000 g" }] }))).toMatchObject({
    code: "AMBIGUOUS_CONTENT",
    field: "variants.0.content",
  });
});
