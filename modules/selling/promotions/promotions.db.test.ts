import { beforeEach, expect, test } from "vitest";
import { setCoupon } from "@/modules/selling/cart/choices";
import { cancelOrder } from "@/modules/selling/orders/cancel";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { taxes } from "@/modules/base/tax/taxes";
import { db } from "@/platform/db/client";
import { newAddress } from "@/testing/accounts";
import { filledCart } from "@/testing/checkout";
import { guest, product, refusal, staff } from "@/testing/shop";
import { promotions } from "./promotions";

const promotion = (fields: object) => promotions.create(staff, { name: "Sale", amount: "10", ...fields });
const PAST = "2000-01-01T00:00:00Z";
const FUTURE = "2999-01-01T00:00:00Z";

async function cartWith(code: string | null, fields: object = {}) {
  const cart = await filledCart(fields);
  await setCoupon(await guest(), cart.token, code);
  return cart;
}

/** Each cart has a product of its own, so that no lock on stock makes them take turns. */
async function race(code: string | null, email: () => string) {
  const carts = await Promise.all(Array.from({ length: 8 }, () => cartWith(code)));
  const results = await Promise.allSettled(carts.map((cart) => cart.checkOut({ email: email() })));
  return results
    .map((result) => (result.status === "fulfilled" ? result.value.total : result.reason.code))
    .sort();
}

beforeEach(async () => {
  await db().promotion.updateMany({ data: { active: false } });
  await db().deliveryMethod.deleteMany();
});

test("a coupon is found however it is typed, and only within its dates", async () => {
  await promotion({ code: "Spring", startsAt: PAST, endsAt: FUTURE });
  await promotion({ code: "SOON", startsAt: FUTURE });
  await promotion({ code: "OVER", endsAt: PAST });
  expect(await (await cartWith(" spr ing")).view()).toMatchObject({
    couponCode: "SPRING",
    discount: "1.00",
    total: "9.00",
  });
  const codes = await Promise.all(
    ["SOON", "OVER", "NONE"].map(async (code) => (await refusal(cartWith(code))).code),
  );
  expect(codes).toEqual(["COUPON_NOT_STARTED", "COUPON_ENDED", "UNKNOWN_COUPON"]);
});

test("an automatic promotion applies within its dates, from its minimum on", async () => {
  await promotion({ amount: "90", endsAt: PAST });
  await promotion({ amount: "80", startsAt: FUTURE });
  await promotion({ name: "Bulk", kind: "amount", amount: "3", minimum: "20" });
  const cart = await filledCart();
  expect(await cart.view()).toMatchObject({ total: "10.00", problems: [] });
  await cart.add(cart.variantId, 1);
  expect(await cart.checkOut()).toMatchObject({ total: "17.00", promotions: ["Bulk"] });
});

test("a coupon below its minimum waits in the cart", async () => {
  await promotion({ code: "BIG", minimum: "20" });
  const cart = await cartWith("BIG");
  expect(await refusal(cart.checkOut())).toMatchObject({
    code: "COUPON_BELOW_MINIMUM",
    params: { minimum: "$20.00" },
  });
  await cart.add(cart.variantId, 1);
  expect((await cart.checkOut()).total).toBe("18.00");
});

test("a coupon that ends before checkout is dropped only for someone who saw the total without it", async () => {
  const { id } = await promotion({ code: "BRIEF" });
  const cart = await cartWith("BRIEF");
  await promotions.update(staff, id, { endsAt: PAST });
  expect((await refusal(cart.checkOut({ expectedTotal: "9" }))).code).toBe("COUPON_ENDED");
  expect((await cart.checkOut({ expectedTotal: "10" })).total).toBe("10.00");
});

test("an amount is spread over lines and their taxes to the cent", async () => {
  const rate = async (amount: string) => ({
    taxIds: [(await taxes.create(staff, { name: amount, amount })).id],
  });
  await promotion({ code: "TEN", kind: "amount" });
  const cart = await cartWith("TEN", await rate("20"));
  await cart.add((await product(await rate("7"))).variantId, 2);
  expect(await cart.checkOut()).toMatchObject({
    lines: [{ net: "6.67" }, { net: "13.33" }],
    taxes: [{ amount: "1.33" }, { amount: "0.93" }],
    subtotal: "30.00",
    discount: "10.00",
    total: "22.26",
  });
});

test("free delivery is used only where delivery would have cost something", async () => {
  await deliveryMethods.create(staff, { name: "Post", price: "5", freeAbove: "50" });
  await promotion({ code: "SHIP", kind: "freeDelivery" });
  expect(await (await cartWith("SHIP")).checkOut()).toMatchObject({ total: "10.00", promotions: ["Sale"] });
  expect(await (await cartWith("SHIP", { listPrice: "60" })).checkOut()).toMatchObject({
    total: "60.00",
    promotions: [],
  });
});

test("an order that a coupon makes free is paid at once", async () => {
  await promotion({ code: "GIFT", kind: "amount", amount: "500" });
  const order = await (await cartWith("GIFT")).checkOut({ email: newAddress() });
  expect(order).toMatchObject({
    total: "0.00",
    state: "confirmed",
    isHeld: false,
    payment: null,
    paidAt: expect.any(String),
  });
  expect(await db().mail.count({ where: { recipient: order.email } })).toBe(1);
});

test("a coupon's uses hold under a race", async () => {
  await promotion({ code: "TWICE", maxUses: 2 });
  expect(await race("TWICE", newAddress)).toEqual(["9.00", "9.00", ...Array(6).fill("COUPON_USED_UP")]);
});

test("one customer's uses hold under a race, however they spell their address", async () => {
  await promotion({ code: "WELCOME", maxUsesPerCustomer: 1 });
  let count = 0;
  expect(await race("WELCOME", () => (count++ % 2 ? "Once@Example.com" : "once@example.com"))).toEqual([
    "9.00",
    ...Array(7).fill("COUPON_ALREADY_USED"),
  ]);
  expect((await (await cartWith("WELCOME")).checkOut({ email: newAddress() })).total).toBe("9.00");
});

test("an automatic promotion's uses hold under a race", async () => {
  await promotion({ maxUses: 3 });
  expect(await race(null, newAddress)).toEqual([...Array(5).fill("10.00"), ...Array(3).fill("9.00")]);
});

test("cancelling an order gives its use back", async () => {
  await promotion({ code: "ONCE", maxUses: 1 });
  const { id } = await (await cartWith("ONCE")).checkOut();
  expect((await refusal(cartWith("ONCE"))).code).toBe("COUPON_USED_UP");
  await cancelOrder(staff, id);
  expect((await (await cartWith("ONCE")).checkOut()).total).toBe("9.00");
});
