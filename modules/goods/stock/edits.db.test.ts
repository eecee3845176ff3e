import { afterEach, describe, expect, test } from "vitest";
import { productInput, productValues } from "@/components/admin/catalog/product-values";
import { createProduct, getProduct, updateProduct } from "@/modules/goods/catalog/products";
import { createOrder } from "@/modules/selling/orders/create";
import { db } from "@/platform/db/client";
import { startApi } from "@/testing/api";
import { exported, lines, run } from "@/testing/imports";
import { product, staff, stockOf } from "@/testing/shop";
import { expectStockToAddUp } from "@/testing/stock";

const { admin } = await startApi();

afterEach(expectStockToAddUp);

const sell = (variantId: number, quantity: number) =>
  createOrder(staff, { email: "ada@example.com", lines: [{ variantId, quantity }] });

/** Opens the product's form, and gives a way to save it with something typed into its stock. */
async function openForm(id: number) {
  const record = await getProduct(staff, id);
  const before = productValues(record, []);
  return (fields: object) => {
    const variants = before.variants.map((variant) => ({ ...variant, ...fields }));
    return updateProduct(staff, id, { ...productInput({ variants }, before), version: record.version });
  };
}

describe("a stale record does not bring back what was sold", () => {
  test.each([true, false])("through the API, with a version: %s", async (hasVersion) => {
    const { id, variantId } = await product({ variants: [{ stock: 10 }] });
    const { version, ...record } = (await admin(`GET /products/${id}`)).body;
    const variant = (await admin(`GET /variants/${variantId}`)).body;
    await sell(variantId, 10);
    const sent = { ...record, name: "Renamed", version: hasVersion ? version : undefined };
    expect((await admin(`PATCH /products/${id}`, sent)).body).toMatchObject({
      name: "Renamed",
      variants: [{ stock: "0", onHand: "10", committed: "10" }],
    });
    expect((await admin(`PATCH /variants/${variantId}`, { ...variant, sku: "N" })).body.stock).toBe("0");
    expect((await admin(`PATCH /variants/${variantId}`, { ...variant, stock: 25 })).body.stock).toBe("25");
    expect((await admin(`PATCH /variants/${variantId}`, { stock: 10 })).body.stock).toBe("10");
  });

  test("through the form", async () => {
    const { id, variantId } = await product({ variants: [{ stock: 10 }] });
    const save = await openForm(id);
    await sell(variantId, 10);
    expect((await save({ sku: "FORM" })).variants).toMatchObject([{ sku: "FORM", stock: "0" }]);
  });

  test("through an export, unless its stock was edited", async () => {
    const { id, variantId } = await product({ name: "Quince", variants: [{ sku: "Q", stock: 137 }] });
    const file = (await exported("products", "csv", staff, { q: "Quince" })).toString();
    const workbook = await exported("products", "xlsx", staff, { q: "Quince" });
    await sell(variantId, 137);
    await run(workbook);
    await run(file.replace("Quince", "Medlar"));
    expect(await getProduct(staff, id)).toMatchObject({ name: "Medlar", variants: [{ stock: "0" }] });
    await run(file.replace(",137,", ",50,"));
    expect(await stockOf(id)).toBe("50");
  });

  test("though a copy of a record takes its stock", async () => {
    const { variants } = await product({ variants: [{ stock: 10 }] });
    const copied = variants.map(({ id, ...variant }) => variant);
    const copy = await createProduct(staff, { name: "Copy", listPrice: 1, variants: copied });
    expect(await stockOf(copy.id)).toBe("10");
  });
});

describe("a figure with a sign is a change", () => {
  test("in the form, where it applies to the stock as it is by then", async () => {
    const { id, variantId } = await product({ variants: [{ stock: 80 }] });
    await (
      await openForm(id)
    )({ stock: "+60" });
    expect(await stockOf(id)).toBe("140");
    const save = await openForm(id);
    await sell(variantId, 10);
    await save({ stock: "-5" });
    expect(await stockOf(id)).toBe("125");
  });

  test("in the API and in files, where a minus sign still sets a figure below zero", async () => {
    const { id, variantId } = await product({ variants: [{ sku: "SIGN", stock: 80 }] });
    const patch = async (sent: object) => (await admin(`PATCH /variants/${variantId}`, sent)).body;
    expect((await patch({ stock: "+60" })).stock).toBe("140");
    expect((await patch({ stockChange: -5 })).stock).toBe("135");
    expect((await patch({ stock: "+1000000000" })).error).toMatchObject({
      code: "TOO_LARGE",
      field: "stock",
    });
    await run(lines("SKU,Stock", "SIGN,+5"));
    expect(await stockOf(id)).toBe("140");
    expect((await patch({ stock: "-5" })).stock).toBe("-5");
    await run(lines("SKU,Stock", "SIGN,-3"));
    expect(await stockOf(id)).toBe("-3");
    expect(await db().stockMovement.count({ where: { variantId, source: "import" } })).toBe(2);
  });
});

test("one variant is changed without touching the others", async () => {
  const variants = ["S", "M"].map((Size) => ({ options: { Size }, stock: 5 }));
  const { id, variantId, variants: before } = await product({ variants });
  await admin(`PATCH /variants/${variantId}`, { price: "12" });
  expect((await getProduct(staff, id)).variants).toEqual([
    { ...before[0], price: "12.00", inheritsPrice: false },
    before[1],
  ]);
  const twin = await admin(`PATCH /variants/${variantId}`, { options: { Size: "M" } });
  expect(twin.body.error).toMatchObject({ code: "DUPLICATE_VARIANT", field: "options" });
});

test("the API moves and counts stock, and lists the movements", async () => {
  const { variantId } = await product({ variants: [{ sku: "API-1", stock: 10 }] });
  const order = await sell(variantId, 4);
  const post = async (sent: object) => (await admin("POST /stockMovements", sent)).body;
  expect(await post({ sku: "api-1", change: 5, reason: "Note 7" })).toMatchObject({
    onHand: "15",
    stock: "11",
  });
  expect(await post({ variantId, count: 3 })).toMatchObject({ change: "-12", onHand: "3", stock: "-1" });
  for (const [sent, code] of [
    [{ variantId, change: -4 }, "STOCK_BELOW_ZERO"],
    [{ variantId, change: 1, count: 1 }, "EXACTLY_ONE_OF"],
    [{ change: 1 }, "EXACTLY_ONE_OF"],
    [{ variantId, count: -1 }, "TOO_SMALL"],
    [{ sku: "none", count: 1 }, "UNKNOWN_SKU"],
    [{ variantId: 99999, count: 1 }, "UNKNOWN_REFERENCE"],
  ] as const)
    expect((await post(sent)).error.code).toBe(code);
  expect((await admin(`GET /stockMovements?variantId=${variantId}`)).body.items).toMatchObject([
    { kind: "counted", change: "10" },
    { kind: "committed", committedChange: "4", orderId: order.id },
    { kind: "received", change: "5", reason: "Note 7" },
    { kind: "counted", change: "-12" },
  ]);
});
