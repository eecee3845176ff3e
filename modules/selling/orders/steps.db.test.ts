import { expect, test } from "vitest";
import { createCustomer } from "@/modules/buyers/customers/customers";
import { db } from "@/platform/db/client";
import { pricelist, product, refusal, staff, stockOf } from "@/testing/shop";
import { browseOrders } from "./browse";
import { createOrder } from "./create";
import { updateOrder } from "./edit";
import { previewOrder } from "./preview";
import { shipOrder } from "./ship";
import { cancelOrder } from "./cancel";
import { markOrderPaid } from "./pay";

async function orderOf(quantity: number, email = "ada@example.com") {
  const { id: productId, variantId } = await product({ quantityRule: { min: 2 }, variants: [{ stock: 10 }] });
  const order = await createOrder(staff, { email, lines: [{ variantId, quantity }] });
  const ship = (amount: number) =>
    shipOrder(staff, order.id, {
      tracking: "1Z9",
      lines: [{ lineId: order.lines[0]!.id, quantity: amount }],
    });
  return { ...order, productId, variantId, ship };
}

test("an order ships in parts, never more than was ordered, and tells its buyer", async () => {
  const order = await orderOf(10, "parts@example.com");
  expect((await refusal(order.ship(1))).code).toBe("ORDER_MOVE_NOT_ALLOWED");
  expect((await markOrderPaid(staff, order.id)).state).toBe("confirmed");
  expect(
    (await refusal(updateOrder(staff, order.id, { lines: [{ variantId: order.variantId, quantity: 2 }] })))
      .code,
  ).toBe("ORDER_LOCKED");
  const race = await Promise.allSettled([order.ship(7), order.ship(7)]);
  expect(race.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await shipOrder(staff, order.id, {})).toMatchObject({
    state: "shipped",
    shipments: [{ tracking: "1Z9" }, { lines: [{ quantity: "3" }] }],
  });
  const mails = await db().mail.findMany({ where: { recipient: order.email }, orderBy: { id: "asc" } });
  expect(mails.map(({ subject }) => subject)).toEqual([
    `Payment received for order ${order.number}`,
    `Part of your order ${order.number} is on its way`,
    `Your order ${order.number} is on its way`,
  ]);
});

test("cancelling returns only what has not shipped", async () => {
  const order = await orderOf(8);
  await updateOrder(staff, order.id, { state: "confirmed" });
  await order.ship(3);
  await cancelOrder(staff, order.id);
  expect(await stockOf(order.productId)).toBe("7");
});

test("a quote warns of a wrong quantity, and counts the stock that the order already holds", async () => {
  const { id: orderId, variantId } = await orderOf(10);
  const problemAt = async (quantity: number) =>
    (await previewOrder(staff, { orderId, lines: [{ variantId, quantity }] })).lines[0]!.problem;
  expect([await problemAt(8), await problemAt(7)]).toEqual([
    null,
    "Rose is sold in multiples of 2. Choose 6 or 8.",
  ]);
});

test("a staff order is priced for its customer", async () => {
  await createCustomer(staff, {
    email: "trade@example.com",
    pricelistId: (await pricelist([{ compute: "percentage", percent: 20 }])).id,
  });
  expect(await orderOf(2, "Trade@Example.com")).toMatchObject({ total: "16.00", pricelistName: "Trade" });
});

test("a list searches, filters and sorts, and shrugs off a nonsensical address", async () => {
  const small = await orderOf(2, "list@example.com");
  const large = await orderOf(4, "list@example.com");
  await cancelOrder(staff, small.id);
  const ids = async (query: object) =>
    (await browseOrders(staff, { q: "LIST@", ...query })).items.map(({ id }) => id);
  expect([await ids({ sort: "total" }), await ids({ state: "cancelled" })]).toEqual([
    [small.id, large.id],
    [small.id],
  ]);
  expect(await ids({ sort: "constructor", state: "toString", page: "999", customer: "x" })).toEqual([
    large.id,
    small.id,
  ]);
});
