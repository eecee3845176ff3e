import { beforeEach, expect, test } from "vitest";
import { placeOrder } from "@/modules/selling/checkout/place";
import { openVisit } from "@/modules/storefront/visits/visit";
import { updateSettings } from "@/modules/base/sites/settings";
import { callRoute, configureProvider } from "@/testing/addons";
import { checkOut, filledCart } from "@/testing/checkout";
import { buyer, refusal, staff } from "@/testing/shop";

const choose = (token: string, outcome: string) =>
  callRoute("POST", `/payment/demo/${token}`, `outcome=${outcome}`);

beforeEach(() => updateSettings(staff, { isLive: false }));

test.each([
  ["done", "confirmed", "9"],
  ["authorized", "confirmed", "9"],
  ["pending", "pending", "9"],
  ["error", "cancelled", "10"],
  ["cancel", "cancelled", "10"],
])("in both flows, %s leaves the order %s", async (outcome, state, stock) => {
  const inline = await checkOut(await filledCart(), "demo-inline", { payment: { outcome } });
  const away = await checkOut(await filledCart(), "demo");
  expect(away.placed.payment!.prompt).toEqual({
    kind: "redirect",
    url: expect.stringContaining(`/payment/demo/${away.token}`),
  });
  expect((await choose(away.token, outcome)).headers.get("location")).toContain(
    away.placed.payment!.statusUrl,
  );
  for (const sale of [inline, away]) {
    expect(await sale.order()).toMatchObject({ state, payments: [{ state: outcome, isTest: true }] });
    expect(await sale.cart.stock()).toBe(stock);
  }
});

test("its invoices stay out of the real series", async () => {
  const { placed } = await checkOut(await filledCart(), "demo-inline");
  expect(placed).toMatchObject({
    isTest: true,
    invoices: [{ number: expect.stringMatching(/^TEST-INV\//) }],
  });
});

test("an unknown outcome is refused, and leaves the cart as it was", async () => {
  const cart = await filledCart();
  expect((await refusal(checkOut(cart, "demo-inline", { payment: { outcome: "maybe" } }))).code).toBe(
    "INVALID_CHOICE",
  );
  expect([(await cart.view()).canOrder, await cart.stock()]).toEqual([true, "10"]);
});

test("a live shop offers it to nobody, and it cannot be enabled", async () => {
  await updateSettings(staff, { isLive: true });
  const cart = await filledCart();
  for (const paymentProvider of ["demo", "demo-inline"]) {
    expect(
      (await refusal(placeOrder(await openVisit(staff), cart.token, { ...buyer, paymentProvider }))).code,
    ).toBe("PAYMENT_NOT_OFFERED");
    expect((await refusal(configureProvider(paymentProvider, { state: "enabled" }))).field).toBe("state");
  }
});

test("a payment that began before the shop went live cannot pay", async () => {
  const sale = await checkOut(await filledCart(), "demo");
  await updateSettings(staff, { isLive: true });
  await choose(sale.token, "done");
  await choose(sale.token, "done");
  expect(await sale.order()).toMatchObject({
    state: "cancelled",
    paidAt: null,
    payments: [{ state: "error" }],
  });
});
