import { beforeEach, expect, test, vi } from "vitest";
import { createOrder } from "@/modules/selling/orders/create";
import { getOrder } from "@/modules/selling/orders/read";
import { db } from "@/platform/db/client";
import { configureProvider, workOffJobs } from "@/testing/addons";
import { checkOut, filledCart, withCard } from "@/testing/checkout";
import { buyer, guest, product, refusal, shopper, staff, stockOf } from "@/testing/shop";
import { withdrawPayment } from "./check";
import { reportPayment } from "./settle";
import { payOrder } from "./start";
import { paymentStatus, unfinishedCheckout } from "./status";

const byCard = { paymentProvider: "card" };

beforeEach(async () => void (await withCard()));

test("pitfall 35: of ten checkouts for the last unit, one gets it", async () => {
  const { id, variantId } = await product({ variants: [{ stock: 1 }] });
  const carts = await Promise.all(Array.from({ length: 10 }, () => shopper()));
  for (const cart of carts) await cart.add(variantId, 1);
  const results = await Promise.allSettled(carts.map((cart) => cart.checkOut(byCard)));
  expect(results.flatMap((result) => (result.status === "rejected" ? [result.reason.code] : []))).toEqual(
    Array(9).fill("OUT_OF_STOCK"),
  );
  expect([await stockOf(id), await db().orderLine.count({ where: { variantId } })]).toEqual(["0", 1]);
});

test("pitfall 36: an old cart is stopped before it pays", async () => {
  const old = await filledCart({ variants: [{ stock: 20 }] }, 5);
  const other = await shopper();
  await other.add(old.variantId, 20);
  await other.checkOut();
  const before = await db().payment.count();
  expect((await refusal(old.checkOut(byCard))).code).toBe("OUT_OF_STOCK");
  expect(await db().payment.count()).toBe(before);
});

test("pitfall 36: money for a hold that has lapsed does not take goods that have since been sold", async () => {
  const late = await checkOut(await filledCart({}, 10), "card");
  const other = await shopper();
  await late.expire();
  await other.add(late.cart.variantId, 10);
  await other.checkOut();
  await late.report("done");
  expect(await late.order()).toMatchObject({
    state: "cancelled",
    paidAt: null,
    payments: [{ attention: "orderEnded" }],
  });
  expect(await late.cart.stock()).toBe("0");
});

test("stock is held while a payment is open, and on expiry the stock and the cart come back", async () => {
  const cancel = vi.fn(async () => {});
  await withCard({ cancel });
  const sale = await checkOut(await filledCart({}, 3), "card");
  await sale.expire(-5);
  expect([await sale.cart.stock(), await unfinishedCheckout(await guest(), sale.cart.token)]).toEqual([
    "7",
    sale.placed.payment!.statusUrl,
  ]);
  await sale.expire();
  await workOffJobs();
  expect(cancel).toHaveBeenCalledWith(expect.objectContaining({ token: sale.token }));
  expect([await sale.cart.stock(), await sale.countMails()]).toEqual(["10", 0]);
  expect(await paymentStatus(await guest(), sale.token)).toMatchObject({
    state: "cancel",
    checkoutPath: "/shop/checkout",
  });
  expect(await sale.cart.view()).toMatchObject({ canOrder: true, lines: [{ quantity: "3" }] });
  expect((await sale.cart.checkOut(byCard)).id).not.toBe(sale.id);
});

test("a hold outlasts its time by an hour while its provider cannot be asked", async () => {
  await withCard({ check: () => Promise.reject(new Error("Down")) });
  const sale = await checkOut(await filledCart(), "card");
  await sale.expire(30);
  expect(await sale.cart.stock()).toBe("9");
  await sale.expire(61);
  expect(await sale.cart.stock()).toBe("10");
});

test("a shopper may withdraw a payment, but not one that is clearing", async () => {
  const open = await checkOut(await filledCart(), "card");
  const clearing = await checkOut(await filledCart(), "card");
  await clearing.report("pending");
  expect([(await withdrawPayment(open.token)).state, (await withdrawPayment(clearing.token)).state]).toEqual([
    "cancel",
    "pending",
  ]);
  expect([await open.cart.stock(), await clearing.cart.stock()]).toEqual(["10", "9"]);
});

test("a double click makes one order and one payment", async () => {
  const cart = await filledCart();
  const [first, second] = await Promise.all([cart.checkOut(byCard), cart.checkOut(byCard)]);
  expect(second).toEqual(first);
  expect([await cart.stock(), (await getOrder(staff, first.id)).payments.length]).toEqual(["9", 1]);
});

test("a checkout that was cut short before its provider answered is taken up again", async () => {
  const sale = await checkOut(await filledCart(), "card");
  await db()
    .$executeRaw`UPDATE "Payment" SET prompt = NULL, "providerReference" = NULL WHERE token = ${sale.token}`;
  expect(await sale.cart.checkOut(byCard)).toMatchObject({ id: sale.id, payment: sale.placed.payment });
});

test("a bank transfer has instructions, and waits for as long as the shop says", async () => {
  const patient = await checkOut(await filledCart(), "transfer");
  expect(await patient.payment()).toMatchObject({ state: "pending", expiresAt: null });
  const mail = await db().mail.findFirstOrThrow({ where: { recipient: patient.placed.email } });
  expect(mail.text).toContain(`Amount: $10.00\nReference: ${patient.placed.number}`);
  await configureProvider("transfer", { holdDays: 3 });
  const sale = await checkOut(await filledCart(), "transfer");
  expect((await sale.payment()).expiresAt).not.toBeNull();
  await sale.expire();
  expect([(await sale.order()).state, await sale.cart.stock(), await sale.countMails()]).toEqual([
    "cancelled",
    "10",
    2,
  ]);
});

test("an order that stands already survives a failed payment, and can be paid again", async () => {
  const { variantId } = await product();
  const { id, url } = await createOrder(staff, { email: buyer.email, lines: [{ variantId, quantity: 1 }] });
  for (const state of ["error", "done"] as const) {
    const { payment } = await payOrder(await guest(), url.split("/").at(-1)!, byCard);
    await reportPayment("card", payment!.statusUrl.split("=")[1]!, { state, amount: "10", currency: "USD" });
  }
  expect(await getOrder(staff, id)).toMatchObject({
    state: "confirmed",
    due: "0.00",
    payments: [{ state: "error" }, { paidOrder: true }],
  });
});
