import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { ownPriceList } from "@/modules/selling/buying/price-list";
import { quickOrder } from "@/modules/selling/buying/rows";
import { updateProduct } from "@/modules/goods/catalog/products";
import { openVisit, type Visit } from "@/modules/storefront/visits/visit";
import { updatePricelist } from "@/modules/goods/pricing/pricelist-save";
import { createCurrency, updateCurrency } from "@/modules/base/sites/currencies";
import { updateSettings } from "@/modules/base/sites/settings";
import { createSite } from "@/modules/base/sites/sites";
import { TAX_DISPLAYS } from "@/modules/base/tax/display";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { ANONYMOUS } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { user } from "@/testing/accounts";
import { tierRules } from "@/testing/arbitraries";
import { guest, pricelist, product, refusal, staff } from "@/testing/shop";
import { listCards } from "./cards";
import { listPublicProducts } from "./public-products";

/** Checks that the sort and the filter go by the prices on the cards, and gives those prices. */
async function agreed(visit: Visit, productIds: number[]) {
  const { cards } = await listCards(visit, { productIds }, { sort: "price-asc" });
  const prices = cards.flatMap(({ price }) => price ?? []);
  expect(prices).toEqual(prices.toSorted((a, b) => Number(a) - Number(b)));
  for (const price of new Set(prices)) {
    const { total } = await listCards(visit, { productIds, minPrice: price, maxPrice: price });
    expect(total, `products at ${price}`).toBe(prices.filter((one) => one === price).length);
  }
  return prices;
}

let cheap: Awaited<ReturnType<typeof product>>, dear: typeof cheap, both: number[];
const tenPercentOff = { compute: "percentage", percent: 10 };

beforeAll(async () => {
  cheap = await product({ listPrice: "10", variants: [{ stock: 5 }, { price: "40" }] });
  dear = await product({ listPrice: "20", quantityRule: { min: 10 } });
  both = [cheap.id, dear.id];
});

test("each list has its own order, at the smallest quantity that can be bought", async () => {
  const { code } = await pricelist([
    { compute: "fixed", fixedPrice: "7", productId: dear.id, minQuantity: 10 },
  ]);
  expect(await agreed(await guest(code), both)).toEqual(["7.00", "10.00"]);
  expect(await agreed(await guest(), both)).toEqual(["10.00", "20.00"]);
});

test("they follow a price and the stock", async () => {
  const { code } = await pricelist([tenPercentOff]);
  const { id, variantIds } = await product({ variants: [{ stock: 5 }, { price: "40" }] });
  const prices = async () => [
    ...(await agreed(await guest(), [id])),
    ...(await agreed(await guest(code), [id])),
  ];
  expect(await prices()).toEqual(["10.00", "9.00"]);
  await updateProduct(staff, id, { listPrice: "30" });
  expect(await prices()).toEqual(["30.00", "27.00"]);
  await db().variant.update({ where: { id: variantIds[0] }, data: { stock: 0 } });
  expect(await prices()).toEqual(["40.00", "36.00"]);
});

test("they follow a base list's rules, a rate and the passing of a date", async () => {
  const euro = await createCurrency(staff, { code: "EUR", rate: "0.5" });
  const base = await pricelist([tenPercentOff]);
  const { code } = await pricelist([{ ...tenPercentOff, basePricelistId: base.id }], { currency: "EUR" });
  const prices = async () => agreed(await guest(code), both);
  expect(await prices()).toEqual(["4.05", "8.10"]);
  await updatePricelist(staff, base.id, {
    rules: [{ compute: "percentage", percent: 50, startsAt: "2000-01-01", endsAt: "2999-01-01" }],
  });
  expect(await prices()).toEqual(["2.25", "4.50"]);
  await updateCurrency(staff, euro.id, { rate: "2" });
  expect(await prices()).toEqual(["9.00", "18.00"]);
  // Time passing leaves the list's version as it is, and so does this.
  await db().priceRule.updateMany({
    where: { pricelistId: base.id },
    data: { endsAt: new Date("2001-01-01") },
  });
  expect(await prices()).toEqual(["18.00", "36.00"]);
});

test("they follow the shop's price decimals", async () => {
  const { id } = await product({ listPrice: "0.035" });
  expect(await agreed(await guest(), [id])).toEqual(["0.04"]);
  await updateSettings(staff, { priceDecimals: 3 });
  const finer = agreed(await guest(), [id]);
  await expect(finer.finally(() => updateSettings(staff, { priceDecimals: 2 }))).resolves.toEqual(["0.035"]);
});

test("they agree with the cards under any list, taxes and display", async () => {
  const tax = async (fields: object) => (await taxes.create(staff, { name: "Tax", ...fields })).id;
  const inside = await tax({ amount: "20", included: true });
  const onTop = await tax({ amount: "7.7" });
  const deposit = await tax({ amount: "0.25", kind: "fixed" });
  await taxRegions.create(staff, {
    name: "Abroad",
    places: ["CH"],
    mappings: [{ fromId: inside, toIds: [onTop] }],
  });
  const ids: number[] = [];
  // Without its tax, 9.99 is exactly half a cent over 8.32.
  for (const [listPrice, ...taxIds] of [
    ["9.99", inside],
    ["10.05", inside, deposit],
    ["9.5", onTop],
  ] as const)
    ids.push((await product({ listPrice, taxIds })).id);
  await fc.assert(
    fc.asyncProperty(
      fc.option(tierRules),
      fc.constantFrom(...TAX_DISPLAYS),
      fc.constantFrom("home", "exempt", "abroad"),
      async (rules, taxDisplay, buyer) => {
        const visit = { ...(await guest(rules && (await pricelist(rules)).code)), taxDisplay };
        visit.taxpayer.isExempt = buyer === "exempt";
        if (buyer === "abroad") visit.taxpayer.destination = { country: "CH" };
        await agreed(visit, ids);
      },
    ),
    {
      numRuns: 15,
      examples: [
        [null, "excluded", "home"],
        [null, "included", "abroad"],
      ],
    },
  );
});

test("hidden prices reach a guest by no card, order, filter, count or quick order", async () => {
  await createSite(staff, { name: "Trade", host: "trade.test", hidesPrices: true });
  const visit = await openVisit(ANONYMOUS, "trade.test");
  const { cards, facets } = await listCards(
    visit,
    { productIds: both, minPrice: "15" },
    { withFacets: true },
  );
  const hidden = { price: null, was: null, bulk: null, isAvailable: true };
  expect([cards, facets!.prices]).toMatchObject([[hidden, hidden], []]);
  const { items } = await listPublicProducts(visit, { sort: "price-asc" });
  expect(items.map(({ id }) => id)).toEqual(items.map(({ id }) => id).sort((a, b) => a - b));
  for (const variant of items.flatMap(({ variants }) => variants))
    expect(variant).toMatchObject({ price: null, ladder: [] });
  expect((await refusal(quickOrder(visit, { preview: null }, []))).code).toBe("SIGN_IN_FOR_PRICES");
  await expect(ownPriceList(visit)).rejects.toThrow();
  expect(await agreed(await openVisit(await user(), "trade.test"), both)).toEqual(["10.00", "20.00"]);
});
