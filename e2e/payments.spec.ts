import pg from "pg";
import { startFakeQpay } from "../addons/payment-qpay/testing/fake-qpay";
import { startFakeStripe } from "../addons/payment-stripe/testing/fake-stripe";
import { field, fill, openAs, save } from "./support/accounts";
import {
  connect,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  demoTest as test,
  visit,
} from "./support/fixtures";
import { addToCart, fillCheckout, heading, press } from "./support/storefront";

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a coupon, tax and a declined payment lose nothing, and the second try is invoiced", async ({
      page,
      shop,
    }) => {
      const { id, url } = await shop.product({ taxIds: [1], variants: [{ stock: 2 }] });
      await addToCart(page, url, "2");
      await visit(page, "/shop/cart");
      await page.getByText("Add a coupon").click();
      await field(page, "Coupon").fill("welcome10");
      await field(page, "Coupon").press("Enter");
      await expect(page.getByTestId("total")).toHaveText("$18.00");
      await page.getByRole("link", { name: "Check out" }).click();
      await fillCheckout(page, `buyer-${id}@example.com`);
      await field(page, "Country").first().selectOption("Canada");
      await page.locator('[name="address.region"]').fill("BC");
      await page.locator('[name="address.postcode"]').fill("V6B 1A1");
      await page.getByRole("radio", { name: /Demo payment page/ }).check();
      if (!javaScriptEnabled) await press(page, "Place order · $18.00");
      await press(page, "Place order · $18.90");
      await expect(heading(page)).toHaveText("Demo payment");
      expect((await shop.admin("GET", `/admin/products/${id}`)).body.variants[0].stock).toBe("0");
      await press(page, "Be declined");
      await page.getByRole("link", { name: "Return to checkout" }).click();
      await expect(field(page, "Street address").first()).toHaveValue("1 Main St");
      await page.getByRole("radio", { name: /right here/ }).check();
      await press(page, "Place order · $18.90");
      await expect(page).toHaveURL(/\/payment\/status/);
      await expect(page.getByText("We received your payment of $18.90.")).toBeVisible();
      const invoice = await page.request.get(
        (await page.getByRole("link", { name: /^Invoice TEST/ }).getAttribute("href"))!,
      );
      expect((await invoice.body()).subarray(0, 5).toString()).toBe("%PDF-");
    });
  });
}

test("Stripe and QPay are installed, paid and refunded, and a killed server loses nothing", async ({
  page,
  fresh,
}) => {
  test.slow();
  const stripe = await startFakeStripe({ secretKey: "sk_live_fake" });
  const qpay = await startFakeQpay();
  Object.assign(fresh.env, { CASELOT_STRIPE_URL: stripe.url, CASELOT_QPAY_URL: qpay.url });
  stripe.webhookUrl = `${fresh.url}/payment/stripe/webhook`;
  const server = await fresh.start("--empty");
  const shop = await connect(fresh);
  const webhook = async () => (await fetch(`${shop.url}/payment/stripe/webhook`, { method: "POST" })).status;
  expect(await webhook()).toBe(404);

  await openAs(page, shop, "admin", "/admin/apps");
  await page.locator("section", { hasText: "Stripe" }).getByRole("button", { name: "Install" }).click();
  await page.locator("section", { hasText: "Stripe" }).getByRole("link", { name: "Settings" }).click();
  await field(page, "Status").selectOption("Enabled");
  await fill(page, { "Secret key": stripe.secretKey, "Webhook signing secret": stripe.webhookSecret });
  await expectAccessible(page);
  await save(page, "Provider saved");
  expect(await webhook()).toBe(400);
  expect(await (await page.request.get(`${shop.url}/admin/payments?edit=stripe`)).text()).not.toContain(
    stripe.secretKey,
  );

  const { id, url } = await shop.product({ variants: [{ stock: 5 }] });
  await addToCart(page, shop.url + url, "3");
  await visit(page, `${shop.url}/shop/checkout`);
  await expect(page.getByText("Demo payment")).toHaveCount(0);
  await fillCheckout(page);
  await page.getByRole("radio", { name: /Stripe/ }).check();
  await press(page, "Place order · $30.00");
  await page.waitForURL(`${stripe.url}/**`);

  // The server dies in the middle of the transaction that would have confirmed the order.
  const holder = new pg.Client(fresh.postgres()!.url);
  await holder.connect();
  await holder.query(`BEGIN; LOCK TABLE "Mail"`);
  const paying = stripe.pay(stripe.sessions[0]!.id);
  await expect
    .poll(async () => (await shop.sql(`SELECT 1 FROM pg_locks WHERE NOT granted`)).length)
    .toBeGreaterThan(0);
  await server.stop("SIGKILL");
  await holder.end();
  await paying;
  await fresh.start();
  const [event] = stripe.held;
  const arrivals = [
    stripe.deliverHeld(),
    stripe.deliver(event!),
    visit(page, stripe.sessions[0]!.success_url),
  ];
  await Promise.all(arrivals);
  await expect(heading(page)).toHaveText("Thank you for your order");
  const { items: orders } = (await shop.admin("GET", "/admin/orders")).body;
  expect(orders).toMatchObject([
    {
      state: "confirmed",
      payments: [{ state: "done" }],
      invoices: [{ number: expect.stringMatching(/^INV.*00001$/) }],
    },
  ]);
  expect(await shop.sql(`SELECT subject FROM "Mail"`)).toHaveLength(1);

  await visit(page, `${shop.url}/admin/orders/${orders[0].id}?refund=1`);
  await field(page, "What to refund").selectOption("Some items, or an amount");
  await field(page, "Test rose").fill("1");
  await press(page, "Refund $10.00");
  await expect(page.getByText("Partly refunded")).toBeVisible();
  await expect.poll(() => stripe.refunds.map(({ amount }) => amount)).toEqual([1000]);
  expect((await shop.admin("GET", `/admin/products/${id}`)).body.variants[0].stock).toBe("3");

  expect((await fresh.run(["addon", "install", "payment-qpay"])).code).toBe(0);
  await shop.admin("PATCH", "/admin/settings", { currency: "MNT" });
  await visit(page, `${shop.url}/admin/payments?edit=qpay`);
  await field(page, "Status").selectOption("Enabled");
  await fill(page, {
    Username: qpay.credentials.username,
    Password: qpay.credentials.password,
    "Invoice code": qpay.credentials.invoiceCode,
  });
  await save(page, "Provider saved");
  await page.setViewportSize({ width: 360, height: 800 });
  await addToCart(page, shop.url + url, "1");
  await visit(page, `${shop.url}/shop/checkout`);
  await fillCheckout(page);
  await page.getByRole("radio", { name: /QPay/ }).check();
  await press(page, /^Place order/);
  await expect(page.getByRole("img", { name: "QR code for QPay" })).toBeVisible();
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  qpay.pay(qpay.invoices[0]!.invoice_id);
  expect(await qpay.callBack(qpay.invoices[0]!.invoice_id)).toEqual({ status: 200, body: "SUCCESS" });
  await expect(heading(page)).toHaveText("Thank you for your order");

  await visit(page, `${shop.url}/admin/apps`);
  await page.locator("section", { hasText: "Stripe" }).getByRole("button", { name: "Uninstall" }).click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Uninstall" }).click();
  await expect.poll(webhook).toBe(404);
  expect(JSON.parse((await fresh.run(["addon", "list", "--json"])).stdout)).toContainEqual(
    expect.objectContaining({ name: "payment-stripe", installed: false }),
  );
  await Promise.all([stripe.close(), qpay.close()]);
});
