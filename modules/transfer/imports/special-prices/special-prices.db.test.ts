import { beforeEach, expect, test } from "vitest";
import { findSite } from "@/modules/base/sites/shop";
import { toDraft, WITH_PARTS } from "@/modules/goods/catalog/product-draft";
import { updatePricelist } from "@/modules/goods/pricing/pricelist-save";
import { getPricelist } from "@/modules/goods/pricing/pricelists";
import { explainPrice } from "@/modules/storefront/explanations/explain";
import type { Actor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { lines, run } from "@/testing/imports";
import { staff } from "@/testing/shop";
import { productBatches } from "../apply-products";
import { isChanged } from "../report";
import type { BatchResult, FileProduct, FileSpecialPrice } from "../types";
import { applySpecialPrices } from "./apply";

/** Saves lines that hold only a SKU and its special prices. */
async function save(prices: Record<string, Omit<FileSpecialPrice, "row">[]>) {
  const products = Object.entries(prices).map(([sku, own], index): FileProduct => ({
    row: index + 2,
    externalIds: [],
    oldPaths: [],
    fields: {},
    images: [],
    errors: [],
    variants: [
      { row: index + 2, fields: { sku }, specialPrices: own.map((one) => ({ ...one, row: index + 2 })) },
    ],
  }));
  const results: BatchResult[] = [];
  for (const batch of await productBatches({ actor: staff, runId: null, images: false }, products))
    results.push(await transaction(() => batch.apply()));
  return {
    changed: results.flatMap(({ applied }) => applied).filter(isChanged).length,
    errors: [...products, ...results].flatMap(({ errors }) => errors.map(({ code }) => code)),
    warnings: results.flatMap(({ warnings }) => warnings.map(({ code }) => code)),
  };
}

async function priceAt(sku: string, quantity: number, list = "Public prices") {
  const variantId = (await db().variant.findFirstOrThrow({ where: { sku } })).id;
  const pricelistId = (await db().pricelist.findFirstOrThrow({ where: { name: list } })).id;
  return (await explainPrice(staff, { variantId, pricelistId, quantity })).unitPrice;
}

beforeEach(async () => {
  await db().priceRule.deleteMany();
  await db().pricelist.deleteMany();
  await db().product.deleteMany();
  await run(lines("Name,SKU,Size,Price", "Glove,G-S,S,10", "Glove,G-L,L,12", "Helmet,H,,30"));
});

test("tiers go on the public list and on a group's, whose buyers get the public ones too", async () => {
  const prices = {
    "G-L": [
      { minQuantity: "10", fixedPrice: "11" },
      { minQuantity: "100", fixedPrice: "8" },
      { pricelist: "Wholesale", minQuantity: "1", percent: "25" },
    ],
    H: [{ minQuantity: "5", fixedPrice: "27" }],
  };
  expect(await save(prices)).toMatchObject({ errors: [], warnings: ["GROUP_LIST_MADE"] });
  expect((await findSite()).pricelistId).not.toBeNull();
  expect([await priceAt("G-L", 1), await priceAt("G-L", 10), await priceAt("G-S", 100)]).toEqual([
    "12.00",
    "11.00",
    "10.00",
  ]);
  expect(await priceAt("G-L", 10, "Wholesale")).toBe("9.00");
  expect(await priceAt("G-L", 100, "Wholesale")).toBe("8.00");
  expect(await priceAt("H", 5, "Wholesale")).toBe("27.00");
  expect(await save(prices)).toEqual({ changed: 0, errors: [], warnings: [] });
});

test("a file of sales and a file of tiers keep each other's rules, and the buyer pays the lower", async () => {
  await save({ H: [{ fixedPrice: "20" }] });
  await save({
    H: [
      { minQuantity: "5", fixedPrice: "27" },
      { minQuantity: "50", fixedPrice: "18" },
    ],
  });
  expect([await priceAt("H", 1), await priceAt("H", 5), await priceAt("H", 50)]).toEqual([
    "20.00",
    "20.00",
    "18.00",
  ]);
  await save({ H: [] });
  expect([await priceAt("H", 1), await priceAt("H", 5), await priceAt("H", 50)]).toEqual([
    "30.00",
    "27.00",
    "18.00",
  ]);
});

test("rules that staff made stay when a sale goes", async () => {
  await save({ H: [{ fixedPrice: "20" }] });
  const list = await getPricelist(staff, (await findSite()).pricelistId!);
  const own = { variantId: list.rules[0]!.variantId, minQuantity: 10, compute: "fixed", fixedPrice: 15 };
  await updatePricelist(staff, list.id, { rules: [...list.rules, own] });
  await save({ H: [] });
  expect([await priceAt("H", 1), await priceAt("H", 10)]).toEqual(["30.00", "15.00"]);
});

test("a sale above the regular price is left out, and one that ends before it starts is an error", async () => {
  expect(await save({ H: [{ fixedPrice: "31" }] })).toEqual({
    changed: 0,
    errors: [],
    warnings: ["SALE_NOT_LOWER"],
  });
  expect(
    await save({ H: [{ fixedPrice: "9", startsAt: "2030-02-01", endsAt: "2030-01-01" }] }),
  ).toMatchObject({
    changed: 0,
    errors: ["END_BEFORE_START"],
  });
  expect(await db().pricelist.count()).toBe(0);
});

test("someone who may not change prices makes no list and no rule, and is told", async () => {
  const editor: Actor = { kind: "apiKey", id: 1, name: "Pages", role: "editor" };
  const row = await db().product.findFirstOrThrow({ where: { name: "Helmet" }, include: WITH_PARTS });
  const variants = [{ row: 2, fields: {}, specialPrices: [{ row: 2, fixedPrice: "20" }] }];
  const product = { row: 2, externalIds: [], oldPaths: [], fields: {}, images: [], errors: [], variants };
  const saved = { id: row.id, outcome: "unchanged", before: toDraft(row), after: toDraft(row) } as const;
  const result = await transaction(() =>
    applySpecialPrices(editor, [{ ...saved, product, places: [0] }], false),
  );
  expect(result.warnings).toMatchObject([{ code: "SPECIAL_PRICES_NEED_PRICING" }]);
  expect(await db().pricelist.count()).toBe(0);
});
