import { expect, test } from "vitest";
import { ANONYMOUS } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { refusal, staff } from "@/testing/shop";
import { expectStockToAddUp } from "@/testing/stock";
import { populate } from "./populate";

const small = (options: object = {}) => populate(staff, { size: "small", seed: 1, ...options });

const catalogue = async () =>
  (await db().variant.findMany({ include: { product: true }, orderBy: { id: "asc" } })).map(
    ({ product, ...variant }) =>
      [product.name, product.listPrice, variant.barcode, variant.optionValues, variant.stock].join(),
  );

async function forgetProducts() {
  await db().product.deleteMany();
  await db().setting.deleteMany({ where: { key: { startsWith: "populated" } } });
}

test("a model brings what it depends on, and a seed always gives the same data", async () => {
  const madeWith = async (seed: number) => {
    expect(await small({ seed, models: ["products"] })).toEqual({ categories: 7, products: 100 });
    const made = await catalogue();
    await forgetProducts();
    return made;
  };
  const first = await madeWith(1);
  expect(first).toHaveLength(199);
  await expectStockToAddUp();
  expect(await madeWith(1)).toEqual(first);
  expect(await madeWith(2)).not.toEqual(first);
});

test("a later run adds only what is missing", async () => {
  const counts = () =>
    Promise.all([db().product.count(), db().company.count(), db().customer.count(), db().order.count()]);
  expect(await small({ models: ["companies"] })).toMatchObject({
    products: 100,
    pricelists: 2,
    companies: 2,
  });
  expect(await counts()).toEqual([100, 2, 0, 0]);
  expect(await small()).toMatchObject({ products: 0, companies: 0, customers: 20, orders: 5 });
  expect(Object.values(await small())).toEqual([0, 0, 0, 0, 0, 0]);
  expect(await counts()).toEqual([100, 2, 20, 5]);
  expect([await db().order.count({ where: { isTest: false } }), await db().mail.count()]).toEqual([0, 0]);
});

test("it needs an admin", async () =>
  expect((await refusal(populate(ANONYMOUS, { size: "small", seed: 1 }))).code).toBe("UNAUTHENTICATED"));
