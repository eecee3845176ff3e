import { expect, onTestFinished, test } from "vitest";
import { refundOrder } from "@/modules/selling/orders/refund";
import { sendRefund } from "@/modules/selling/orders/send-back";
import { updateSettings } from "@/modules/base/sites/settings";
import { db } from "@/platform/db/client";
import { workOffJobs } from "@/testing/addons";
import { hurryJobs } from "@/testing/checkout";
import { staff } from "@/testing/shop";
import { setUpStripe } from "./testing/set-up";

const { stripe, begin } = await setUpStripe();

async function paid(fields: object = {}) {
  const sale = await begin(fields);
  await stripe.pay(sale.session.id);
  return {
    ...sale,
    refunds: async () => (await sale.order()).payments.slice(1),
    async refund(input: object = {}) {
      await refundOrder(staff, sale.id, input);
      await workOffJobs();
    },
  };
}

test("a part and then the rest go back to the payment", async () => {
  const sale = await paid();
  await sale.refund({ amount: "2.50" });
  await sale.refund();
  expect(stripe.refunds).toMatchObject(
    [250, 750].map((amount) => ({ amount, payment_intent: sale.session.payment_intent })),
  );
  expect(await sale.refunds()).toMatchObject(
    stripe.refunds.map(({ id }) => ({ state: "done", providerReference: id })),
  );
  expect((await sale.payment()).attention).toBeNull();
});

test.each([
  ["pending", "succeeded", { state: "done", attention: null }],
  ["pending", "failed", { state: "error", attention: "refundFailed", message: "expired_or_canceled_card" }],
  ["succeeded", "failed", { state: "error", attention: "refundFailed" }],
] as const)("a refund that was %s and has then %s", async (first, last, expected) => {
  stripe.refundStatus = first;
  const sale = await paid();
  await sale.refund();
  expect(await sale.refunds()).toMatchObject([{ state: first === "pending" ? first : "done" }]);
  await stripe.settleRefund(stripe.refunds[0]!.id, last);
  expect(await sale.refunds()).toMatchObject([expected]);
});

test("a refund waits while Stripe is down, and is made once even if its answer is lost", async () => {
  const sale = await paid();
  Object.assign(stripe, { isDown: true, holdWebhooks: true });
  await sale.refund({ amount: "1" });
  const [{ id, state }] = (await sale.refunds()) as [{ id: number; state: string }];
  expect(state).toBe("draft");
  stripe.isDown = false;
  await hurryJobs();
  await db().payment.update({ where: { id }, data: { state: "draft" } });
  await sendRefund.run({ id });
  expect([stripe.refunds.length, await sale.refunds()]).toMatchObject([1, [{ state: "done" }]]);
});

test("a refund made at Stripe is flagged, and one that Stripe then refuses goes to staff", async () => {
  const sale = await paid();
  await stripe.refundOutside(sale.session.id, 400);
  expect(await sale.payment()).toMatchObject({ attention: "refundedOutside", message: "4 USD" });
  await sale.refund();
  expect(await sale.refunds()).toMatchObject([
    { attention: "refundFailed", message: expect.stringContaining("greater") },
  ]);
});

test("pitfall 34: yen are charged and refunded as they are", async () => {
  await updateSettings(staff, { currency: "JPY" });
  onTestFinished(async () => void (await updateSettings(staff, { currency: "USD" })));
  const sale = await paid({ listPrice: "1000" });
  await sale.refund({ amount: "300" });
  expect([sale.session.amount_total, sale.session.currency, stripe.refunds[0]!.amount]).toEqual([
    1000,
    "jpy",
    300,
  ]);
  expect(await sale.order()).toMatchObject({ total: "1000", due: "0", refunded: "300" });
});
