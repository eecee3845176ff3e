import { describe, expect, test } from "vitest";
import { updateProduct } from "@/modules/goods/catalog/products";
import { db } from "@/platform/db/client";
import { pricelist, product, refusal, shopper, staff } from "@/testing/shop";
import { forgetOldCarts, MAX_LINES } from "./store";

const tier = (minQuantity: number, fixedPrice: string) => ({ compute: "fixed", minQuantity, fixedPrice });

describe("quantities", () => {
  test("the storefront corrects and says so; other channels refuse and name the nearest", async () => {
    const { variantId } = await product({ quantityRule: { min: 10, max: 100 } });
    const cart = await shopper();
    expect(await refusal(cart.add(variantId, 25))).toMatchObject({
      code: "QUANTITY_NOT_MULTIPLE",
      params: { nearest: ["20", "30"] },
    });
    expect((await cart.view()).lines).toEqual([]);
    expect(await cart.add(variantId, 25, "correct")).toMatchObject({
      quantity: "30",
      correction: { asked: "25", given: "30" },
    });
  });

  test("a valid first add makes one line, with no complaint", async () => {
    const { variantId } = await product({ quantityRule: { min: 2, step: 1 } });
    expect(await (await shopper()).add(variantId, 5, "correct")).toMatchObject({
      correction: null,
      cart: { lines: [{ quantity: "5" }] },
    });
  });

  test("the maximum holds for the total, even against simultaneous adds", async () => {
    const { variantId } = await product({ quantityRule: { max: 4 } });
    const cart = await shopper();
    await Promise.allSettled(Array.from({ length: 12 }, () => cart.add(variantId, 1)));
    expect((await refusal(cart.add(variantId, 1))).code).toBe("QUANTITY_ABOVE_MAXIMUM");
    expect(await cart.add(variantId, 1, "correct")).toMatchObject({
      added: "0",
      cart: { lines: [{ quantity: "4" }] },
    });
  });

  test("limits hold when a line is edited, and zero removes it", async () => {
    const { variantId } = await product({ quantityRule: { min: 2, step: 1, max: 4 } });
    const cart = await shopper();
    const { lineId } = await cart.add(variantId, 3);
    expect((await refusal(cart.set(lineId, 1))).code).toBe("QUANTITY_BELOW_MINIMUM");
    expect((await refusal(cart.set(lineId, 5))).code).toBe("QUANTITY_ABOVE_MAXIMUM");
    expect((await cart.set(lineId, 0, "correct")).cart.lines).toEqual([]);
  });

  test.each(["abc", "-5", "1e20", "", null])(
    "%j is refused even on the storefront, and changes nothing",
    async (quantity) => {
      const cart = await shopper();
      const { lineId } = await cart.add((await product()).variantId, 3);
      expect((await refusal(cart.set(lineId, quantity, "correct"))).code).toBe("INVALID_QUANTITY");
      expect((await cart.view()).lines[0]!.quantity).toBe("3");
    },
  );

  test("lines of one variant count together, when adding and when editing", async () => {
    const { variantId } = await product({ variants: [{ stock: 2 }] });
    const cart = await shopper();
    const { lineId } = await cart.add(variantId, 1, "refuse", "Engraving A");
    await cart.add(variantId, 1, "refuse", "Engraving B");
    expect((await refusal(cart.add(variantId, 1, "refuse", "Engraving C"))).params).toMatchObject({
      reason: "aboveStock",
    });
    expect((await refusal(cart.set(lineId, 2))).params).toMatchObject({ reason: "aboveStock" });
    expect((await cart.set(lineId, 2, "correct")).cart.lines.map(({ quantity }) => quantity)).toEqual([
      "1",
      "1",
    ]);
  });

  test("a cart that a new rule has broken cannot be ordered, and offers a way out", async () => {
    const { id, variantId } = await product();
    const cart = await shopper();
    await cart.add(variantId, 2);
    await updateProduct(staff, id, { quantityRule: { step: 4 } });
    expect(await cart.view()).toMatchObject({
      canOrder: false,
      lines: [{ quantity: "2", fix: { quantities: ["4"] } }],
    });
    expect(await refusal(cart.checkOut())).toMatchObject({
      code: "QUANTITY_NOT_MULTIPLE",
      params: { nearest: ["4"] },
    });
  });

  test("a pooled total below the minimum waits in the cart until other variants fill it", async () => {
    const { variantIds } = await product({
      quantityRule: { min: 30, step: 10, countBy: "product" },
      variants: [{}, {}],
    });
    const cart = await shopper();
    expect((await cart.add(variantIds[0]!, 10)).cart.lines[0]!.problem?.code).toBe("QUANTITY_BELOW_MINIMUM");
    expect((await refusal(cart.checkOut())).code).toBe("QUANTITY_BELOW_MINIMUM");
    await cart.add(variantIds[1]!, 20);
    expect((await cart.checkOut()).total).toBe("300.00");
  });

  test("a full cart refuses one more line, but its lines can still change", async () => {
    const { variantId } = await product();
    const cart = await shopper();
    const cartId = (await cart.stored()).id;
    await db().cartLine.createMany({
      data: Array.from({ length: MAX_LINES }, (_, index) => ({
        cartId,
        variantId,
        quantity: 1,
        note: `${index}`,
      })),
    });
    expect((await refusal(cart.add(variantId, 1))).code).toBe("CART_FULL");
    expect((await cart.add(variantId, 1, "refuse", "0")).quantity).toBe("2");
  });
});

describe("prices", () => {
  test("decimal quantities are exact", async () => {
    const { variantId } = await product({ listPrice: "8.00", quantityRule: { min: "0.25" } });
    const cart = await shopper();
    await cart.add(variantId, 2.25);
    expect(await cart.checkOut()).toMatchObject({ total: "18.00", lines: [{ quantity: "2.25" }] });
  });

  test("every change reprices, up and down", async () => {
    const { variantId } = await product({ listPrice: "32.50" });
    const cart = await shopper((await pricelist([tier(3, "31.50")])).code);
    await cart.add(variantId, 1);
    const { cart: view, lineId } = await cart.add(variantId, 2);
    expect([view.total, (await cart.set(lineId, 1)).cart.total]).toEqual(["94.50", "32.50"]);
  });

  test.each([
    ["product", "50.00"],
    ["variant", "100.00"],
  ])("counting by %s, five red and five blue cost %s", async (countBy, total) => {
    const { variantIds } = await product({ quantityRule: { countBy }, variants: [{}, {}] });
    const cart = await shopper((await pricelist([tier(10, "5")])).code);
    for (const variantId of variantIds) await cart.add(variantId, 5);
    expect((await cart.view()).total).toBe(total);
  });

  test("nothing sells at a negative price", async () => {
    const cart = await shopper((await pricelist([{ compute: "formula", surcharge: "-11" }])).code);
    expect((await refusal(cart.add((await product()).variantId, 1, "correct"))).code).toBe("NOT_FOR_SALE");
    expect((await cart.view()).lines).toEqual([]);
  });
});

test("an unpublished product cannot be added, and one already in a cart cannot be ordered", async () => {
  const { id, variantId } = await product();
  const cart = await shopper();
  const { lineId } = await cart.add(variantId, 1);
  await updateProduct(staff, id, { published: false });
  expect(await refusal((await shopper()).add(variantId, 1))).toEqual(await refusal(cart.add(99999, 1)));
  expect((await refusal(cart.set(lineId, 2))).code).toBe("NOT_FOR_SALE");
  expect((await refusal(cart.checkOut())).code).toBe("NOT_FOR_SALE");
  expect((await cart.set(lineId, 0)).cart.lines).toEqual([]);
});

test("a line of another cart is out of reach", async () => {
  const { lineId } = await (await shopper()).add((await product()).variantId, 1);
  expect((await refusal((await shopper()).set(lineId, 0))).code).toBe("NOT_FOUND");
});

test("only carts that have lain untouched are forgotten", async () => {
  const old = await shopper();
  const recent = await shopper();
  await db().cart.update({ where: { token: old.token }, data: { updatedAt: new Date("2020-01-01") } });
  await forgetOldCarts.run();
  expect([await old.stored(), (await recent.stored()).token]).toEqual([null, recent.token]);
});
