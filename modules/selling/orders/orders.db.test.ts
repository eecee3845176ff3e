import { describe, expect, test } from "vitest";
import { deleteProduct, updateProduct } from "@/modules/goods/catalog/products";
import { db } from "@/platform/db/client";
import { pricelist, product, refusal, shopper, staff, stockOf } from "@/testing/shop";
import { createOrder } from "./create";
import { deleteOrder } from "./delete";
import { updateOrder } from "./edit";
import { getOrder } from "./read";

async function cartWith(...lines: [number, number][]) {
  const cart = await shopper();
  for (const [variantId, quantity] of lines) await cart.add(variantId, quantity);
  return cart;
}

const ordersOf = (variantId: number) => db().order.count({ where: { lines: { some: { variantId } } } });

describe("checkout", () => {
  test.each([
    [50, 10],
    [10, 1],
  ])("%s simultaneous checkouts for %s units make exactly that many orders", async (buyers, stock) => {
    const { id, variantId } = await product({ variants: [{ stock }] });
    const carts = await Promise.all(Array.from({ length: buyers }, () => cartWith([variantId, 1])));
    const results = await Promise.allSettled(carts.map((cart) => cart.checkOut()));
    const codes = results.flatMap((result) => (result.status === "rejected" ? [result.reason.code] : []));
    expect(codes).toEqual(Array(buyers - stock).fill("OUT_OF_STOCK"));
    expect([await ordersOf(variantId), await stockOf(id)]).toEqual([stock, "0"]);
  });

  test("carts that hold the same goods in opposite order do not deadlock", async () => {
    const { variantIds } = await product({ variants: [{ stock: 100 }, { stock: 100 }] });
    const lines = variantIds.map((id): [number, number] => [id, 1]);
    const carts = await Promise.all(
      Array.from({ length: 20 }, (_, index) => cartWith(...(index % 2 ? lines : lines.toReversed()))),
    );
    expect(
      new Set((await Promise.all(carts.map((cart) => cart.checkOut()))).map(({ number }) => number)).size,
    ).toBe(20);
  });

  test("sent twice, at once or later, it makes one order", async () => {
    const { id, variantId } = await product({ variants: [{ stock: 5 }] });
    const cart = await cartWith([variantId, 5]);
    const [first, second] = await Promise.all([cart.checkOut(), cart.checkOut()]);
    expect([second, await cart.checkOut()]).toEqual([first, first]);
    expect([await ordersOf(variantId), await stockOf(id)]).toEqual([1, "0"]);
    expect((await refusal(cart.add(variantId, 1))).code).toBe("CART_ALREADY_ORDERED");
  });

  test.each([20, 17])("an old cart is stopped once someone else has bought %s of 20", async (bought) => {
    const plenty = await product({ variants: [{ stock: 9 }] });
    const scarce = await product({ variants: [{ stock: 20 }] });
    const old = await cartWith([plenty.variantId, 1], [scarce.variantId, 5]);
    await (await cartWith([scarce.variantId, bought])).checkOut();
    expect(await refusal(old.checkOut())).toMatchObject({ code: "OUT_OF_STOCK", field: "lines.1.quantity" });
    expect(await stockOf(plenty.id)).toBe("9");
  });

  test("a total that changed since it was shown is asked again", async () => {
    const { id, variantId } = await product();
    const cart = await cartWith([variantId, 2]);
    await updateProduct(staff, id, { listPrice: 11 });
    expect(await refusal(cart.checkOut({ expectedTotal: "20.00" }))).toMatchObject({
      code: "TOTAL_CHANGED",
      params: { total: "22.00" },
    });
    expect((await cart.checkOut({ expectedTotal: "22.00" })).total).toBe("22.00");
  });

  test("an empty cart and a bad address are refused", async () => {
    const cart = await shopper();
    expect((await refusal(cart.checkOut())).code).toBe("CART_EMPTY");
    expect((await refusal(cart.checkOut({ email: "ada@example.com\r\nBcc: x@y.z" }))).code).toBe(
      "INVALID_EMAIL",
    );
    expect(
      await refusal(cart.checkOut({ address: { name: "A", street: "B", city: "C", country: "US" } })),
    ).toMatchObject({ field: "address.postcode" });
  });

  test("an order keeps its names, prices and rules, and its buyer never sees the rules", async () => {
    const { id, variantId } = await product({ name: "Peony", cost: 4 });
    const cart = await shopper((await pricelist([{ compute: "formula", base: "cost", discount: -50 }])).code);
    await cart.add(variantId, 2);
    const receipt = await cart.checkOut();
    await deleteProduct(staff, id);
    expect(JSON.stringify(receipt)).not.toContain("cost");
    expect((await getOrder(staff, receipt.id)).lines).toMatchObject([
      {
        name: "Peony",
        unitPrice: "6.00",
        terms: { regularPrice: "10.00", priceRules: [{ pricelist: "Trade", discount: "-50" }] },
      },
    ]);
  });
});

describe("orders by staff", () => {
  const order = (...lines: [number, unknown][]) =>
    createOrder(staff, {
      email: "ada@example.com",
      lines: lines.map(([variantId, quantity]) => ({ variantId, quantity })),
    });

  test("obey the same rules, over all their lines", async () => {
    const { variantId } = await product({ quantityRule: { min: 10, max: 100 } });
    expect(await refusal(order([variantId, 13]))).toMatchObject({
      code: "QUANTITY_NOT_MULTIPLE",
      params: { nearest: ["10", "20"] },
    });
    expect((await refusal(order([variantId, 60], [variantId, 60]))).code).toBe("QUANTITY_ABOVE_MAXIMUM");
    expect((await order([variantId, 4], [variantId, 6])).total).toBe("100.00");
    expect((await order([variantId, "10.0004"])).lines[0]!.quantity).toBe("10");
    expect((await refusal(order([(await product({ published: false })).variantId, 1]))).code).toBe(
      "NOT_FOR_SALE",
    );
  });

  test("editing lines moves stock by the difference, and a refused edit moves none", async () => {
    const { id, variantId } = await product({ variants: [{ stock: 10 }] });
    const placed = await order([variantId, 8]);
    expect((await updateOrder(staff, placed.id, { lines: [{ variantId, quantity: 10 }] })).total).toBe(
      "100.00",
    );
    expect(
      (await refusal(updateOrder(staff, placed.id, { lines: [{ variantId, quantity: 11 }] }))).code,
    ).toBe("OUT_OF_STOCK");
    expect(await stockOf(id)).toBe("0");
  });

  test("cancelling returns stock once, and a cancelled order stays cancelled", async () => {
    const { id, variantId } = await product({ variants: [{ stock: 10 }] });
    const placed = await order([variantId, 4]);
    await Promise.all([1, 2].map(() => updateOrder(staff, placed.id, { state: "cancelled" })));
    expect((await refusal(updateOrder(staff, placed.id, { state: "confirmed" }))).code).toBe(
      "ORDER_MOVE_NOT_ALLOWED",
    );
    await deleteOrder(staff, placed.id);
    expect(await stockOf(id)).toBe("10");
  });
});
