import { beforeAll, expect, test } from "vitest";
import { reportPayment } from "@/modules/selling/checkout/settle";
import { dismissAttention } from "./attention";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { taxes } from "@/modules/base/tax/taxes";
import { db } from "@/platform/db/client";
import { user } from "@/testing/accounts";
import { workOffJobs } from "@/testing/addons";
import { checkOut, filledCart, withCard } from "@/testing/checkout";
import { refusal, staff } from "@/testing/shop";
import { invoiceOrder } from "./invoice";
import { previewRefund, refundOrder } from "./refund";
import { shipOrder } from "./ship";
import { cancelOrder } from "./cancel";
import { confirmOrder } from "./confirm";
import { markOrderPaid } from "./pay";

let taxIds: number[];

beforeAll(async () => {
  await withCard();
  taxIds = [(await taxes.create(staff, { name: "VAT", amount: "20" })).id];
  await deliveryMethods.create(staff, { name: "Post", price: "5", taxIds });
});

/** Four of ten units at 12 with tax, and 6 for delivery. A card has paid; a transfer has not. */
async function sold(provider = "card") {
  const sale = await checkOut(await filledCart({ taxIds }, 4), provider);
  if (provider === "card") await sale.report("done");
  const units = (quantity: number) => ({ lines: [{ lineId: sale.placed.lines[0]!.id, quantity }] });
  return {
    ...sale,
    units,
    refund: (input: object = {}) => refundOrder(staff, sale.id, input),
    ship: (quantity: number) => shipOrder(staff, sale.id, units(quantity)),
  };
}

test.each([
  { shipped: 0, restock: true, stock: "10", state: "cancelled" },
  { shipped: 0, restock: false, stock: "6", state: "cancelled" },
  { shipped: 1, restock: true, stock: "10", state: "shipped" },
  { shipped: 4, restock: true, stock: "10", state: "shipped" },
  { shipped: 4, restock: false, stock: "6", state: "shipped" },
])(
  "a full refund with $shipped shipped and restock $restock leaves $stock",
  async ({ shipped, restock, stock, state }) => {
    const sale = await sold();
    if (shipped) await sale.ship(shipped);
    await sale.refund({ restock });
    await workOffJobs();
    expect(await sale.order()).toMatchObject({
      state,
      refunded: "54.00",
      invoices: [{ kind: "invoice" }, { kind: "creditNote", total: "54.00" }],
      payments: [{ paidOrder: true }, { operation: "refund", state: "done", amount: "54.00" }],
    });
    expect([await sale.cart.stock(), (await refusal(sale.refund())).code]).toEqual([
      stock,
      "ORDER_MOVE_NOT_ALLOWED",
    ]);
  },
);

test("refunded units are not shipped, and cancelling does not restock them again", async () => {
  const sale = await sold();
  expect(await sale.refund({ ...sale.units(1), restock: true })).toMatchObject({
    state: "confirmed",
    refunded: "12.00",
  });
  expect([await sale.cart.stock(), (await refusal(sale.ship(4))).code]).toEqual(["7", "TOO_LARGE"]);
  await cancelOrder(staff, sale.id);
  expect(await sale.cart.stock()).toBe("10");
});

test("after cancelling, a refund restocks only what had shipped", async () => {
  const sale = await sold();
  await sale.ship(1);
  await cancelOrder(staff, sale.id);
  await sale.refund({ ...sale.units(2), restock: true });
  expect(await sale.cart.stock()).toBe("9");
  expect((await sale.refund({ restock: true })).refunded).toBe("54.00");
  expect(await sale.cart.stock()).toBe("10");
});

test("goods, delivery and an amount can be refunded apart, and never for more than was paid", async () => {
  const sale = await sold();
  for (const part of [{ delivery: true }, { amount: "8" }, sale.units(1)]) await sale.refund(part);
  const wrong = [
    { amount: "30.01" },
    { amount: "0.001" },
    sale.units(4),
    { delivery: true },
    { lines: [{ lineId: 99_999, quantity: 1 }] },
  ];
  const codes = await Promise.all(wrong.map(async (input) => (await refusal(sale.refund(input))).code));
  expect(codes).toEqual([
    "TOO_LARGE",
    "TOO_MANY_DECIMALS",
    "TOO_LARGE",
    "NOTHING_TO_REFUND",
    "UNKNOWN_REFERENCE",
  ]);
  expect((await sale.refund()).invoices.map(({ total }) => total)).toEqual([
    "54.00",
    "6.00",
    "8.00",
    "10.00",
    "30.00",
  ]);
});

test("two refunds at once cannot both take the same units", async () => {
  const sale = await sold();
  const race = await Promise.allSettled([sale.refund(sale.units(3)), sale.refund(sale.units(3))]);
  expect(race.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect((await sale.order()).refunded).toBe("36.00");
});

test("a preview changes nothing, and an editor cannot refund", async () => {
  const sale = await sold();
  const before = await sale.order();
  expect(await previewRefund(staff, sale.id, { ...sale.units(2), restock: true })).toBe("24.00");
  expect((await refusal(refundOrder(await user("editor"), sale.id, {}))).code).toBe("FORBIDDEN");
  expect([await sale.order(), await sale.cart.stock()]).toEqual([before, "6"]);
});

test("an unpaid invoice is credited with no money sent, and the rest is what is paid", async () => {
  const sale = await sold("transfer");
  expect((await refusal(sale.refund())).code).toBe("ORDER_MOVE_NOT_ALLOWED");
  await confirmOrder(staff, sale.id);
  await invoiceOrder(staff, sale.id);
  expect((await sale.refund(sale.units(1))).due).toBe("42.00");
  await markOrderPaid(staff, sale.id);
  const { payments } = await sale.refund();
  expect(payments).toMatchObject([
    { operation: "offline", state: "done", amount: "42.00" },
    { operation: "refund", attention: "refundByHand", amount: "42.00" },
  ]);
});

test("cancelling an unpaid order credits its invoice", async () => {
  const sale = await sold("transfer");
  await confirmOrder(staff, sale.id);
  await invoiceOrder(staff, sale.id);
  expect(await cancelOrder(staff, sale.id)).toMatchObject({ refunded: "54.00", due: "0.00" });
  expect(await sale.cart.stock()).toBe("10");
});

test("a failed refund that staff have made good is not reopened by late news of its failure", async () => {
  const sale = await sold();
  const { id } = (await sale.refund()).payments[1]!;
  const stored = () => db().payment.findUniqueOrThrow({ where: { id } });
  await reportPayment("card", (await stored()).token, { state: "error", eventId: "evt_1" });
  expect(await stored()).toMatchObject({ state: "error", attention: "refundFailed" });
  await dismissAttention(staff, id);
  await reportPayment("card", (await stored()).token, { state: "error", eventId: "evt_2" });
  expect(await stored()).toMatchObject({ state: "done", attention: null });
});
