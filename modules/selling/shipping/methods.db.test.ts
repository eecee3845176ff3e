import { beforeEach, expect, test } from "vitest";
import { updateCart } from "@/modules/selling/cart/choices";
import { promotions } from "@/modules/selling/promotions/promotions";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { db } from "@/platform/db/client";
import { addressIn, filledCart } from "@/testing/checkout";
import { guest, product, refusal, staff } from "@/testing/shop";
import { deliveryMethods } from "./methods";

const method = async (fields: object) =>
  (await deliveryMethods.create(staff, { name: "Post", price: "5", ...fields })).id;

beforeEach(async () => {
  await db().deliveryMethod.deleteMany();
  await db().promotion.deleteMany();
});

test("only the methods of an address's zone are offered, and only those can be ordered", async () => {
  const home = await method({ name: "Home", places: ["US"] });
  await method({ name: "Europe", places: ["DE", "FR"], price: "12" });
  await method({ name: "Retired", active: false });
  const cart = await filledCart();
  expect(await cart.view()).toMatchObject({
    deliveryOptions: [{ name: "Home", price: "5.00" }],
    total: "15.00",
  });
  expect((await refusal(cart.checkOut({ address: addressIn("JP") }))).code).toBe("NO_DELIVERY");
  expect((await refusal(cart.checkOut({ address: addressIn("DE"), deliveryMethodId: home }))).code).toBe(
    "DELIVERY_NOT_OFFERED",
  );
  expect(await cart.checkOut({ address: addressIn("DE") })).toMatchObject({
    delivery: { name: "Europe" },
    total: "22.00",
  });
});

test("weight counts only the goods that are carried, and too much of it has no method", async () => {
  await method({ kind: "weight", pricePerKg: "2", maxKg: "3" });
  const cart = await filledCart({ variants: [{ weightGrams: 600 }] }, 2);
  await cart.add((await product({ needsDelivery: false, variants: [{ weightGrams: 9000 }] })).variantId, 1);
  expect((await cart.view()).delivery?.price).toBe("9.00");
  await cart.add(cart.variantId, 4);
  expect(await cart.view()).toMatchObject({
    delivery: null,
    isDeliverable: false,
    problems: [{ code: "NO_DELIVERY" }],
  });
});

test("delivery is free above an amount, counted after discounts", async () => {
  await method({ freeAbove: "50" });
  const cart = await filledCart({}, 5);
  expect((await cart.view()).total).toBe("50.00");
  await promotions.create(staff, { name: "Sale", amount: "2" });
  expect((await cart.view()).total).toBe("54.00");
});

test("goods that need no delivery go anywhere for nothing", async () => {
  await method({ places: ["US"] });
  const cart = await filledCart({ needsDelivery: false });
  expect((await cart.view()).deliveryOptions).toEqual([]);
  expect(await cart.checkOut({ address: addressIn("JP") })).toMatchObject({
    needsDelivery: false,
    delivery: null,
    total: "10.00",
  });
});

test("delivery has its own tax, and goods that are picked up are taxed where the shop is", async () => {
  const taxIds = [(await taxes.create(staff, { name: "Ten", amount: "10" })).id];
  await taxRegions.create(staff, {
    name: "Export",
    places: ["CA"],
    mappings: [{ fromId: taxIds[0], toIds: [] }],
  });
  const deliveryMethodId = await method({ name: "Counter", kind: "pickup", price: "0" });
  await method({ taxIds });
  const cart = await filledCart({ taxIds });
  expect(await cart.view()).toMatchObject({ delivery: { name: "Post" }, tax: "1.50", total: "16.50" });
  await updateCart(await guest(), cart.token, { country: "CA" });
  expect((await cart.view()).total).toBe("15.00");
  expect(await cart.checkOut({ address: addressIn("CA"), deliveryMethodId })).toMatchObject({
    delivery: { isPickup: true },
    total: "11.00",
  });
});
