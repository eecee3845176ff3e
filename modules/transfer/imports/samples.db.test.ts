import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { explainPrice } from "@/modules/storefront/explanations/explain";
import { db } from "@/platform/db/client";
import { decimal, sum } from "@/platform/numbers/decimal";
import { NO_CHANGE, run } from "@/testing/imports";
import { NO_SAMPLES, sample, SAMPLES } from "@/testing/samples";
import { staff } from "@/testing/shop";

interface Expected {
  format: string;
  products?: number;
  variants?: number;
  price_sum?: string;
  types?: Record<string, number>;
  spot_checks?: { sku: string | null; name: string | null; parent?: string | null; price: string }[];
}

const read = (name: string) => readFileSync(sample(`catalog/${name}`));
const EXPECTED: Record<string, Expected> = SAMPLES ? JSON.parse(read("expected.json").toString()) : {};
const filesOf = (...formats: string[]) =>
  Object.keys(EXPECTED).filter((name) => formats.includes(EXPECTED[name]!.format));

async function emptyShop() {
  await db().pricelist.deleteMany();
  await db().product.deleteMany();
}

async function storedVariants() {
  return (await db().variant.findMany({ include: { product: true } })).map(({ sku, price, product }) => ({
    sku,
    name: product.name,
    price: decimal(price ?? product.listPrice).toFixed(2),
  }));
}

// Shopify's are in import.db.test.ts.
describe.skipIf(!SAMPLES)(SAMPLES ? "real exports" : NO_SAMPLES, () => {
  test.each(filesOf("woocommerce", "odoo"))("%s imports whole, and only once", async (name) => {
    const { format, products, variants, price_sum, types = {}, spot_checks = [] } = EXPECTED[name]!;
    await emptyShop();
    expect(await run(read(name))).toMatchObject({
      format,
      products,
      variants,
      created: products,
      errors: [],
    });
    const stored = await storedVariants();
    const drafts = (types.grouped ?? 0) + (types.external ?? 0);
    expect(stored).toHaveLength(variants! + drafts);
    if (drafts) expect(await db().product.count({ where: { published: false } })).toBe(drafts);
    if (price_sum) expect(sum(stored.map(({ price }) => decimal(price))).toFixed(2)).toBe(price_sum);
    for (const { sku, name: title, parent, price } of spot_checks)
      expect(stored).toContainEqual({ sku, price, name: parent ? expect.any(String) : title });
    expect(await run(read(name))).toMatchObject({ ...NO_CHANGE, unchanged: products });
  });

  test.each([
    ["odoo17-products.csv", "odoo17-pricelist.csv"],
    ["odoo17-products-technical.xlsx", "odoo17-pricelist-technical.xlsx"],
    ["odoo17-products.csv", "odoo17-pricelist-technical.xlsx"],
  ])("%s and %s give Odoo's prices", async (products, list) => {
    await emptyShop();
    await run(read(products));
    expect(await run(read(list))).toMatchObject({ ...EXPECTED[list], created: 1, errors: [] });
    const pricelistId = (await db().pricelist.findFirstOrThrow({ where: { name: "Trade" } })).id;
    for (const [sku, quantity, unitPrice] of [
      ["ROSE-60", 1, "1.62"],
      ["ROSE-60", 50, "1.44"],
      ["TUL-SG", 100, "0.70"],
      ["00417", 1, "1080.45"],
    ] as const) {
      const variantId = (await db().variant.findFirstOrThrow({ where: { sku } })).id;
      expect(await explainPrice(staff, { variantId, pricelistId, quantity })).toMatchObject({ unitPrice });
    }
    expect(await run(read(list))).toMatchObject({ ...NO_CHANGE, unchanged: 1 });
  });

  test("all go into one shop without taking each other's products", async () => {
    await emptyShop();
    // These two hold the same three products.
    const files = filesOf("shopify", "woocommerce", "odoo").filter((name) => !name.includes("technical"));
    for (const name of files)
      expect([name, await run(read(name))]).toMatchObject([
        name,
        { created: EXPECTED[name]!.products, errors: [] },
      ]);
    await run(read("odoo17-pricelist.csv"));
    for (const name of Object.keys(EXPECTED))
      expect([name, await run(read(name))]).toMatchObject([name, NO_CHANGE]);
  });
});
