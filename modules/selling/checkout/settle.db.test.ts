import { beforeAll, expect, test, vi } from "vitest";
import { cancelOrder } from "@/modules/selling/orders/cancel";
import { markOrderPaid } from "@/modules/selling/orders/pay";
import { dismissAttention, refundStrayPayment } from "@/modules/selling/orders/attention";
import { updateSettings } from "@/modules/base/sites/settings";
import { db, transaction } from "@/platform/db/client";
import { withAddon, workOffJobs } from "@/testing/addons";
import { checkOut, filledCart, hurryJobs, manifest, withCard } from "@/testing/checkout";
import { refusal, staff } from "@/testing/shop";
import { capturePayment, reportPayment } from "./settle";

const SHOP = "shop@example.com";
const open = async () => checkOut(await filledCart(), "card");
type Sale = Awaited<ReturnType<typeof open>>;

const alerts = ({ placed }: Sale) =>
  db().mail.count({ where: { recipient: SHOP, subject: { contains: placed.number } } });

async function expectPaidOnce(sale: Sale) {
  expect(await sale.order()).toMatchObject({
    state: "confirmed",
    isHeld: false,
    due: "0.00",
    payments: [{ state: "done", paidOrder: true, attention: null }],
    invoices: [{ total: "10.00" }],
  });
  expect([await sale.cart.stock(), await sale.countMails()]).toEqual(["9", 1]);
}

beforeAll(async () => {
  await withCard({ capture: async ({ amount, currency }) => ({ state: "done", amount, currency }) });
  await updateSettings(staff, { email: SHOP });
});

test("pitfall 37: the webhook and the shopper's return, together, pay once", async () => {
  const sale = await open();
  await Promise.all([sale.report("done", { eventId: "evt_1" }), sale.report("done"), sale.report("done")]);
  await expectPaidOnce(sale);
});

test("pitfall 38: one event, twice at once, is acknowledged twice and has one effect", async () => {
  const sale = await open();
  expect(await Promise.all([1, 2].map(() => sale.report("done", { eventId: "evt_1" })))).toEqual([
    true,
    true,
  ]);
  await expectPaidOnce(sale);
  expect(await db().paymentEvent.count({ where: { payment: { token: sale.token } } })).toBe(1);
});

test("pitfall 39: a later step that fails three times leaves one confirmation", async () => {
  const step = vi.fn(async () => {});
  for (let count = 0; count < 3; count++) step.mockRejectedValueOnce(new Error("Not now"));
  await withAddon({ ...manifest("follower"), events: { "order.paid": step } });
  const sale = await open();
  for (let round = 0; round < 5; round++) {
    await sale.report("done", { eventId: "evt_1" });
    await hurryJobs();
  }
  expect(step).toHaveBeenCalledTimes(4);
  await expectPaidOnce(sale);
});

test("an event that was cut off before its commit counts when it comes again", async () => {
  const sale = await open();
  const cut = transaction(async () => {
    await sale.report("done", { eventId: "evt_1" });
    throw new Error("Killed");
  });
  await expect(cut).rejects.toThrow("Killed");
  expect([(await sale.payment()).state, await sale.countMails()]).toEqual(["draft", 0]);
  await sale.report("done", { eventId: "evt_1" });
  await expectPaidOnce(sale);
});

test("late and out-of-order notifications do not undo a payment", async () => {
  const sale = await open();
  for (const state of ["done", "pending", "authorized", "error", "cancel"] as const)
    await sale.report(state, { eventId: state });
  await expectPaidOnce(sale);
});

test.each([{ amount: "9.99" }, { amount: "10.01" }, { amount: undefined }, { currency: "EUR" }])(
  "a notification with %o pays nothing and tells staff once, and the right one still pays",
  async (wrong) => {
    const sale = await open();
    await sale.report("done", wrong);
    await sale.report("done", wrong);
    expect(await sale.order()).toMatchObject({
      paidAt: null,
      payments: [{ state: "draft", attention: "wrongAmount" }],
    });
    expect(await alerts(sale)).toBe(1);
    await sale.report("done");
    await expectPaidOnce(sale);
  },
);

test("one provider cannot speak for another's payment", async () => {
  const sale = await open();
  expect(await reportPayment("demo", sale.token, { state: "done", amount: "10", currency: "USD" })).toBe(
    false,
  );
  expect((await sale.payment()).state).toBe("draft");
});

test("money for a cancelled order is flagged, and staff can send it back once", async () => {
  const sale = await open();
  await cancelOrder(staff, sale.id);
  await sale.report("done");
  const { id, attention } = await sale.payment();
  expect([attention, await alerts(sale), await sale.cart.stock()]).toEqual(["orderEnded", 1, "10"]);
  await refundStrayPayment(staff, id);
  expect((await refusal(refundStrayPayment(staff, id))).code).toBe("NOT_FOUND");
  await workOffJobs();
  expect(await sale.order()).toMatchObject({
    state: "cancelled",
    invoices: [],
    payments: [{ attention: null }, { operation: "refund", state: "done", amount: "10.00" }],
  });
});

test("money that arrives just as its hold expires either pays the order or is flagged", async () => {
  for (let round = 0; round < 4; round++) {
    const sale = await open();
    await Promise.all([sale.expire(), sale.order().then(() => sale.report("done"))]);
    const { state, attention } = await sale.payment();
    expect([
      ["done", null, "confirmed", "9"],
      ["done", "orderEnded", "cancelled", "10"],
    ]).toContainEqual([state, attention, (await sale.order()).state, await sale.cart.stock()]);
  }
});

test("money for an order that is paid already is flagged, and stays dealt with", async () => {
  const sale = await open();
  await markOrderPaid(staff, sale.id);
  await sale.report("done");
  const { id, attention } = await sale.payment();
  await dismissAttention(staff, id);
  await sale.report("done");
  expect([attention, (await sale.payment()).attention, (await sale.order()).invoices.length]).toEqual([
    "paidTwice",
    null,
    1,
  ]);
});

test("an authorisation confirms the order, and its capture pays it", async () => {
  const sale = await open();
  await sale.report("authorized");
  expect(await sale.order()).toMatchObject({ state: "confirmed", paidAt: null, invoices: [] });
  await capturePayment(staff, (await sale.payment()).id);
  expect(await sale.order()).toMatchObject({ due: "0.00", invoices: [{ total: "10.00" }] });
});
