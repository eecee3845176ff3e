import { TOTP } from "otpauth";
import { field, fill, mailedLink, openAs, save, signIn, startSession } from "./support/accounts";
import {
  test as plainTest,
  demoTest as test,
  connect,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  PASSWORD,
  visit,
} from "./support/fixtures";
import { identityProvider } from "./support/identity-provider";
import { install } from "./support/installation";
import { addToCart, checkOut, heading, press } from "./support/storefront";

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("a guest orders, signs up, finds the order, keeps addresses, and leaves", async ({ page, shop }) => {
    await addToCart(page, (await shop.product()).url);
    await checkOut(page, "$10.00", "guest@example.com");
    await press(page, "Create an account");
    await expect(page.getByText("Check your inbox")).toBeVisible();
    await visit(page, await mailedLink(shop, "guest@example.com"));
    await fill(page, { Password: PASSWORD });
    await press(page, "Create account");
    await page.getByRole("link", { name: /Order S\d+ Awaiting payment/ }).click();
    const orderId = page.url().split("/").at(-1);

    await page.getByRole("link", { name: "Addresses" }).click();
    await fill(page, {
      "Street address": "2 Elm St",
      City: "Bend",
      "State or region": "OR",
      "ZIP or postal code": "97701",
    });
    await press(page, "Save address");
    await expect(page.getByText("Usual address")).toBeVisible();
    expect(await (await page.request.get("/my/export")).json()).toMatchObject({
      addresses: [{ city: "Bend" }],
      orders: [{ total: "10.00" }],
    });

    await shop.admin("PATCH", `/admin/orders/${orderId}`, { state: "cancelled" });
    await page.getByRole("link", { name: "Profile" }).click();
    await page.getByText("Delete my account").click();
    await field(page, "Current password").last().fill(PASSWORD);
    await press(page, "Delete for good");
    await expect(page.getByText("Your account has been deleted.")).toBeVisible();
    await signIn(page, "guest@example.com");
    await expect(page.getByText("That email and password don’t match.")).toBeVisible();
  });
});

test("prices and the cart follow signing in and out, with no reload", async ({ page, shop }) => {
  const { url } = await shop.product({ name: "Aster", listPrice: 100, quantityRule: { max: 5 } });
  const { id: pricelistId } = await shop.create("pricelists", {
    name: "Dealer",
    rules: [{ compute: "percentage", percent: 20 }],
  });
  const { email } = await shop.create("customers", { email: "dealer@example.com", pricelistId });
  await shop.user("customer", email);
  const price = page.getByTestId("unit-price");
  const follow = (name: string | RegExp) => page.getByRole("link", { name }).first().click();

  await addToCart(page, url, "3");
  await expect(price).toHaveText("$100.00");
  await follow("Sign in");
  await signIn(page, email);
  await expect(heading(page)).toContainText("Hello");
  await follow(/^Cart/);
  await expect(page.getByTestId("total")).toHaveText("$240.00");
  await follow("Aster");
  await expect(price).toHaveText("$80.00");
  await follow("Account");
  await press(page, "Sign out");
  await expect(page.getByRole("link", { name: "Cart, empty" })).toBeVisible();
  await page.evaluate("history.go(-2)");
  await expect(price).toHaveText("$100.00");

  await addToCart(page, url, "4");
  await follow("Sign in");
  await signIn(page, email);
  await expect(page.getByText("together they came to 7, which we changed to 5")).toBeVisible();
});

test("the account's pages are accessible, and another customer's order is not among them", async ({
  page,
  shop,
}) => {
  await page.setViewportSize({ width: 320, height: 700 });
  const check = async (path: string) => {
    await visit(page, path);
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
  };
  for (const path of ["/login", "/login/sign-up"]) await check(path);
  await startSession(page.request, shop.url, await shop.user("customer", "maya@customers.example"));
  for (const path of ["/my", "/my/orders/1", "/my/addresses", "/my/profile"]) await check(path);
  const others = await page.request.get("/my/orders/2");
  expect([others.status(), (await others.text()).includes("S00002")]).toEqual([404, false]);
});

test("staff reset their password, and still need their second factor", async ({ page, shop }) => {
  const email = await openAs(page, shop, "sales", "/admin/profile?edit=factor-on");
  const app = new TOTP({ secret: await page.getByTestId("totp-secret").innerText() });
  await fill(page, { "Code from the app": app.generate(), "Current password": PASSWORD });
  await press(page, "Turn on");
  await expect(page.getByTestId("secret")).toHaveText(/^(\S{19}\s?){8}$/);
  await page.getByRole("link", { name: "Done" }).click();
  await press(page, "Sign out");
  await page.getByRole("link", { name: "Sign in" }).click();
  await page.getByRole("link", { name: "Forgot your password?" }).click();
  await expect(heading(page)).toHaveText("Forgot your password?");
  await fill(page, { Email: email });
  await press(page, "Send the link");
  await visit(page, await mailedLink(shop, email));
  await fill(page, { "New password": "another horse" });
  await press(page, "Save and sign in");
  await expect(heading(page)).toHaveText("One more step");
  await visit(page, "/admin/orders");
  await fill(page, { Code: app.generate({ timestamp: Date.now() + 30_000 }) });
  await press(page, "Verify");
  await expect(heading(page)).toHaveText("Orders");

  await shop.sql(`UPDATE "User" SET role = 'editor' WHERE email = $1`, [email]);
  await page.getByRole("link", { name: "Products" }).click();
  await expect(heading(page)).toHaveText("You don’t have access to this");
});

test("single sign-on is set up on a screen, and lets a customer in", async ({ page, shop }) => {
  const provider = await identityProvider({
    sub: "7",
    email: "sso@example.com",
    email_verified: true,
    name: "Sam Sso",
  });
  await openAs(page, shop, "admin", "/admin/single-sign-on");
  await fill(page, {
    Issuer: provider.issuer,
    "Client ID": "shop",
    "Client secret": "secret",
    "Provider’s name": "Acme",
  });
  await save(page, "Single sign-on saved");
  await page.context().clearCookies();
  await visit(page, "/login");
  await press(page, "Continue with Acme");
  await expect(heading(page)).toHaveText("Hello, Sam Sso");
  provider.close();
});

plainTest("links and redirects use the public origin, not the address listened on", async ({ request }) => {
  const behindProxy = await install({ CASELOT_URL: "https://shop.example" });
  try {
    const { output } = await behindProxy.start("--empty");
    const shop = await connect(behindProxy);
    const target = async (path: string) =>
      (await request.get(shop.url + path, { maxRedirects: 0 })).headers().location;
    expect(output.stdout).toContain("https://shop.example/login/link/");
    expect(await target("/admin/orders?state=pending")).toBe(
      "/login?next=%2Fadmin%2Forders%3Fstate%3Dpending",
    );
    await shop.run([
      "user",
      "create",
      "--email",
      "nora@example.com",
      "--password",
      PASSWORD,
      "--role",
      "admin",
    ]);
    const signedIn = (await startSession(request, shop.url, "nora@example.com")).headers();
    expect(signedIn.location).toMatch(/^https:\/\/shop\.example/);
    expect(signedIn["set-cookie"]).toMatch(/caselot_session_\w+=.*HttpOnly; Secure; SameSite=Lax/);
    expect(await target("/login?next=//evil.example")).toBe("/admin");
  } finally {
    await behindProxy.remove();
  }
});
