import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { installAddon } from "@/modules/setup/addons/install";
import { refundOrder } from "@/modules/selling/orders/refund";
import { cancelOrder } from "@/modules/selling/orders/cancel";
import { updateSettings } from "@/modules/base/sites/settings";
import { db } from "@/platform/db/client";
import { randomToken } from "@/platform/access/secrets";
import { callRoute, configureProvider, workOffJobs } from "@/testing/addons";
import { checkOut, filledCart, hurryJobs, serveRoutes } from "@/testing/checkout";
import { refusal, staff } from "@/testing/shop";
import { expiryOf } from "./client";
import { startFakeQpay } from "./testing/fake-qpay";

const qpay = await startFakeQpay();
const routes = await serveRoutes();
process.env.CASELOT_QPAY_URL = qpay.url;

const LOGIN = "POST /v2/auth/token";
const INVOICE = "POST /v2/invoice";
const CHECK = "POST /v2/payment/check";
const count = (call: string) => qpay.calls.filter((one) => one === call).length;

async function begin() {
  const sale = await checkOut(await filledCart({ listPrice: "25000" }), "qpay");
  const invoiceId = (await sale.payment()).providerReference!;
  return {
    ...sale,
    invoiceId,
    invoice: qpay.invoices.find((one) => one.invoice_id === invoiceId)!,
    callBack: (method = "GET") => qpay.callBack(invoiceId, { method, origin: routes.url }),
    poll: async () =>
      (await (await callRoute("GET", `/payment/qpay/check?token=${sale.token}`)).json()).state,
  };
}

beforeAll(() => installAddon(staff, "payment-qpay"));

beforeEach(async () => {
  Object.assign(qpay, { isDown: false, rejectsTokens: false, calls: [] });
  await db().$executeRaw`DELETE FROM addon_payment_qpay.token`;
  await db().$executeRaw`SELECT graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs))`;
  await updateSettings(staff, { currency: "MNT" });
  await configureProvider("qpay", { state: "enabled", ...qpay.credentials });
});

afterAll(async () => {
  routes.close();
  await qpay.close();
});

test("the shopper gets a QR code, a short link and their bank's app", async () => {
  const { placed, invoice, token } = await begin();
  expect(invoice).toMatchObject({ amount: 25_000, sender_invoice_no: placed.number });
  expect(placed.payment!.prompt).toMatchObject({
    kind: "qr",
    text: expect.stringMatching(/^000201/),
    link: expect.stringMatching(/^https:/),
    apps: [{ name: "Хаан банк", url: expect.stringMatching(/^khanbank:/) }, {}],
    checkPath: `/payment/qpay/check?token=${token}`,
  });
});

test.each(["GET", "POST"])("a %s callback pays the order, once however often it comes", async (method) => {
  const sale = await begin();
  qpay.pay(sale.invoiceId);
  expect(await Promise.all([1, 2, 3].map(() => sale.callBack(method)))).toEqual(
    Array(3).fill({ status: 200, body: "SUCCESS" }),
  );
  expect((await sale.payment()).state).toBe("done");
  await hurryJobs();
  expect(await sale.order()).toMatchObject({
    state: "confirmed",
    invoices: [{}],
    payments: [{ attention: null }],
  });
  expect(await sale.countMails()).toBe(1);
});

test("a forged callback pays nothing, even if it names an invoice that is paid", async () => {
  const sale = await begin();
  const other = await begin();
  const address = `/payment/qpay/webhook?token=${sale.token}&qpay_payment_id=${qpay.pay(other.invoiceId)}`;
  await callRoute("POST", address, JSON.stringify({ invoice_id: other.invoiceId, payment_status: "PAID" }));
  expect([count(CHECK), (await sale.payment()).state]).toEqual([1, "draft"]);
  for (const query of ["", `?token=${randomToken()}`])
    expect((await refusal(callRoute("GET", `/payment/qpay/webhook${query}`))).code).toBe("NOT_FOUND");
  expect(count(CHECK)).toBe(1);
});

test("only PAID counts, and only in tögrög", async () => {
  const unpaid = await begin();
  const foreign = await begin();
  for (const status of ["NEW", "FAILED", "PARTIAL", "REFUNDED"])
    qpay.pay(unpaid.invoiceId, undefined, { status });
  qpay.pay(foreign.invoiceId, undefined, { currency: "USD" });
  expect([await unpaid.poll(), await foreign.poll()]).toEqual(["draft", "draft"]);
  expect([(await unpaid.payment()).attention, (await foreign.payment()).attention]).toEqual([
    null,
    "wrongAmount",
  ]);
});

test("a part of the amount is flagged, and the rest completes it", async () => {
  const sale = await begin();
  qpay.pay(sale.invoiceId, 10_000);
  await sale.callBack();
  expect(await sale.payment()).toMatchObject({
    state: "draft",
    attention: "wrongAmount",
    message: "10000 MNT",
  });
  qpay.pay(sale.invoiceId, 15_000);
  await sale.callBack();
  await hurryJobs();
  expect(await sale.payment()).toMatchObject({ state: "done", attention: null, paidOrder: true });
});

test("the page's checks are throttled toward QPay, find a payment with no callback, and then stop", async () => {
  const sale = await begin();
  expect(await Promise.all(Array.from({ length: 8 }, sale.poll))).toEqual(Array(8).fill("draft"));
  qpay.pay(sale.invoiceId);
  await sale.lastAsked(3);
  expect([await sale.poll(), count(CHECK)]).toEqual(["draft", 1]);
  for (let round = 0; round < 2; round++) {
    await sale.lastAsked(11);
    expect([await sale.poll(), count(CHECK)]).toEqual(["done", 2]);
  }
});

test("a callback that cannot be confirmed yet is confirmed later", async () => {
  const sale = await begin();
  qpay.pay(sale.invoiceId);
  qpay.isDown = true;
  expect([(await sale.callBack()).status, await sale.poll()]).toEqual([200, "draft"]);
  qpay.isDown = false;
  await hurryJobs();
  expect((await sale.payment()).paidOrder).toBe(true);
});

test("one token serves every call until it runs out, and is stored encrypted", async () => {
  await Promise.all([begin(), begin(), begin()]);
  await begin();
  expect(count(LOGIN)).toBe(1);
  const [row] = await db().$queryRaw<
    { sealed: string }[]
  >`UPDATE addon_payment_qpay.token SET expires_at = now() - interval '1 second' RETURNING sealed`;
  expect(row!.sealed).not.toMatch(/^[\da-f-]{36}$/);
  await begin();
  expect(count(LOGIN)).toBe(2);
});

test("a token's end is read as a Unix time or as seconds, a minute early", () => {
  const now = 1_769_670_125_000;
  expect([1_769_756_525, 600].map((given) => (expiryOf(given, now).getTime() - now) / 1000)).toEqual([
    86_340, 540,
  ]);
});

test("a rejected token is renewed once, and no more", async () => {
  await begin();
  qpay.revokeTokens();
  await begin();
  qpay.rejectsTokens = true;
  expect((await refusal(begin())).code).toBe("PROVIDER_DOWN");
  expect(qpay.calls).toEqual([LOGIN, INVOICE, INVOICE, LOGIN, INVOICE, INVOICE, LOGIN, INVOICE]);
});

test.each([
  ["is down", async () => void (qpay.isDown = true)],
  ["rejects the password", () => configureProvider("qpay", { password: "wrong" })],
  ["rejects the invoice code", () => configureProvider("qpay", { invoiceCode: "WRONG" })],
])("when QPay %s, cart and stock are as they were", async (_, spoil) => {
  const cart = await filledCart();
  await spoil();
  expect((await refusal(checkOut(cart, "qpay"))).code).toBe("PROVIDER_DOWN");
  expect([(await cart.view()).canOrder, await cart.stock()]).toEqual([true, "10"]);
});

test("a hold that ends cancels its invoice", async () => {
  const sale = await begin();
  await sale.expire();
  await workOffJobs();
  expect([sale.invoice.isCancelled, await sale.cart.stock()]).toEqual([true, "10"]);
});

test.each(["comes", "is lost"])(
  "money for a cancelled order is flagged when its callback %s",
  async (fate) => {
    const sale = await begin();
    await cancelOrder(staff, sale.id);
    qpay.pay(sale.invoiceId);
    await (fate === "comes" ? sale.callBack() : workOffJobs());
    expect(await sale.payment()).toMatchObject({ state: "done", attention: "orderEnded" });
  },
);

test("a refund is left to staff", async () => {
  const sale = await begin();
  qpay.pay(sale.invoiceId);
  await sale.callBack();
  expect((await refundOrder(staff, sale.id, {})).payments[1]).toMatchObject({
    state: "pending",
    attention: "refundByHand",
  });
});

test("it takes only tögrög", async () => {
  await updateSettings(staff, { currency: "USD" });
  expect((await refusal(begin())).code).toBe("PAYMENT_NOT_OFFERED");
  expect((await refusal(configureProvider("qpay", { currencies: ["USD"] }))).field).toBe("currencies.0");
  expect(qpay.calls).toEqual([]);
});
