import { expect, test } from "vitest";
import { paymentStatus } from "@/modules/selling/checkout/status";
import { cancelOrder } from "@/modules/selling/orders/cancel";
import { db } from "@/platform/db/client";
import { callRoute, configureProvider, workOffJobs } from "@/testing/addons";
import { checkOut, filledCart } from "@/testing/checkout";
import { guest, refusal, staff } from "@/testing/shop";
import { setUpStripe } from "./testing/set-up";

const { stripe, begin } = await setUpStripe();
type Sale = Awaited<ReturnType<typeof begin>>;

const comeBack = async ({ token }: Sale) => (await paymentStatus(await guest(), token))!.state;
const PAID = { order: "confirmed", payment: "done", invoices: 1, mails: 1, stock: "9" };

async function standing(sale: Sale) {
  const { state, payments, invoices } = await sale.order();
  return {
    order: state,
    payment: payments[0]!.state,
    invoices: invoices.length,
    mails: await sale.countMails(),
    stock: await sale.cart.stock(),
  };
}

test("the shopper pays on the hosted page, and its webhook pays the order", async () => {
  const sale = await begin({ listPrice: "19.99" });
  const { url } = sale.session;
  expect(sale.placed.payment!.prompt).toEqual({ kind: "redirect", url });
  expect(sale.session).toMatchObject({
    amount_total: 1999,
    currency: "usd",
    client_reference_id: sale.placed.number,
  });
  expect(await (await fetch(url)).text()).toContain("<button>Pay</button>");
  const answer = await fetch(url, { method: "POST", redirect: "manual" });
  expect(answer.headers.get("location")).toContain(sale.placed.payment!.statusUrl);
  expect(await standing(sale)).toEqual(PAID);
});

test("coming back without paying pays nothing", async () => {
  expect(await comeBack(await begin())).toBe("draft");
});

test("pitfalls 37 and 38: a webhook, its twin and the shopper's return, all at once, pay once", async () => {
  stripe.holdWebhooks = true;
  const sale = await begin();
  await stripe.pay(sale.session.id);
  const [event] = stripe.held;
  expect(await Promise.all([stripe.deliver(event!), stripe.deliver(event!), comeBack(sale)])).toEqual([
    200,
    200,
    "done",
  ]);
  expect(await standing(sale)).toEqual(PAID);
});

test.each([
  ["the shopper's return", comeBack],
  ["the end of the hold", (sale: Sale) => sale.expire()],
])("a lost webhook is made up for at %s", async (_, recover) => {
  stripe.holdWebhooks = true;
  const sale = await begin();
  await stripe.pay(sale.session.id);
  await recover(sale);
  expect(await standing(sale)).toEqual(PAID);
});

test("a webhook whose signature is missing, wrong, old or for another body is refused", async () => {
  stripe.holdWebhooks = true;
  const sale = await begin();
  await stripe.pay(sale.session.id);
  const body = stripe.held[0]!;
  for (const signature of [
    "",
    stripe.sign(body, "whsec_other"),
    stripe.sign(body, stripe.webhookSecret, 1e9),
    stripe.sign(`${body} `),
  ])
    expect(
      (await callRoute("POST", "/payment/stripe/webhook", body, { "stripe-signature": signature })).status,
    ).toBe(400);
  expect((await sale.payment()).state).toBe("draft");
});

test.each([
  ["another amount", '"amount_total": 1000', '"amount_total": 999', "wrongAmount"],
  ["another currency", '"usd"', '"eur"', "wrongAmount"],
  ["test money", '"livemode": true', '"livemode": false', null],
  ["another session", '"id": "cs_', '"id": "cs_other', null],
  ["another shop", '"caselot"', '"other"', null],
])("a signed event about %s is acknowledged and pays nothing", async (_, from, to, attention) => {
  stripe.holdWebhooks = true;
  const sale = await begin();
  await stripe.pay(sale.session.id);
  expect(await stripe.deliver(stripe.held[0]!.replace(from, to))).toBe(200);
  expect(await sale.payment()).toMatchObject({ state: "draft", attention });
});

const FAILED = { order: "cancelled", payment: "error", invoices: 0, mails: 1, stock: "10" };

test.each([
  ["succeeded", PAID, "webhook"],
  ["failed", FAILED, "webhook"],
  ["succeeded", PAID, "asking"],
  ["failed", FAILED, "asking"],
] as const)(
  "a delayed method holds the stock until it has %s, leaving %j, as learnt by %s",
  async (outcome, expected, way) => {
    const sale = await begin();
    await stripe.pay(sale.session.id, { isDelayed: true });
    expect(await standing(sale)).toMatchObject({ order: "pending", payment: "pending", stock: "9" });
    stripe.holdWebhooks = way === "asking";
    await stripe.settle(sale.session.id, outcome);
    if (way === "asking") await comeBack(sale);
    expect(await standing(sale)).toEqual(expected);
  },
);

test.each([
  ["succeeded", "done"],
  ["failed", "error"],
] as const)(
  "a delayed method that has %s stays so when its events come backwards",
  async (outcome, state) => {
    stripe.holdWebhooks = true;
    const sale = await begin();
    await stripe.pay(sale.session.id, { isDelayed: true });
    await stripe.settle(sale.session.id, outcome);
    stripe.held.reverse();
    expect([await stripe.deliverHeld(), (await sale.payment()).state]).toEqual([[200, 200], state]);
  },
);

test("a session that expires at Stripe gives back stock and cart, and a hold that ends here closes its session", async () => {
  const there = await begin();
  const here = await begin();
  await stripe.expire(there.session.id);
  await here.expire();
  await workOffJobs();
  for (const sale of [there, here]) {
    expect(await standing(sale)).toMatchObject({ order: "cancelled", payment: "cancel", stock: "10" });
    expect([sale.session.status, (await sale.cart.view()).canOrder]).toEqual(["expired", true]);
  }
});

test("money for an order that staff had just cancelled is flagged", async () => {
  const sale = await begin();
  await cancelOrder(staff, sale.id);
  await stripe.pay(sale.session.id);
  expect(await sale.payment()).toMatchObject({ state: "done", paidOrder: false, attention: "orderEnded" });
});

test("money for a cancelled order is flagged even if its webhook is lost", async () => {
  stripe.holdWebhooks = true;
  const sale = await begin();
  await stripe.pay(sale.session.id);
  await cancelOrder(staff, sale.id);
  await workOffJobs();
  expect(await sale.payment()).toMatchObject({ state: "done", attention: "orderEnded" });
});

test.each([
  ["is down", async () => void (stripe.isDown = true)],
  ["rejects the key", () => configureProvider("stripe", { secretKey: "sk_live_revoked" })],
])("when Stripe %s, cart and stock are as they were", async (_, spoil) => {
  const cart = await filledCart();
  const orders = await db().order.count();
  await spoil();
  expect((await refusal(checkOut(cart, "stripe"))).code).toBe("PROVIDER_DOWN");
  expect([(await cart.view()).canOrder, await cart.stock(), await db().order.count()]).toEqual([
    true,
    "10",
    orders,
  ]);
  expect((await cart.checkOut()).paymentProvider).toBe("transfer");
});

test("a key of the other mode, or a signing secret that is none, cannot be saved", async () => {
  const fieldOf = async (values: object) => (await refusal(configureProvider("stripe", values))).field;
  expect([await fieldOf({ state: "test" }), await fieldOf({ webhookSecret: "x" })]).toEqual([
    "secretKey",
    "webhookSecret",
  ]);
});
