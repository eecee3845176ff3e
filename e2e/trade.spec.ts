import type { Browser } from "@playwright/test";
import { field, fill, mailedLink, openAs, save, startSession } from "./support/accounts";
import {
  connect,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  PASSWORD,
  type Shop,
  demoTest as test,
  visit,
} from "./support/fixtures";
import { addToCart, fillCheckout, press } from "./support/storefront";

/** Follows the mailed link, in a browser with no scripts. */
async function newBuyer(browser: Browser, shop: Shop, email: string) {
  const page = await (await browser.newContext({ baseURL: shop.url, javaScriptEnabled: false })).newPage();
  await page.goto(await mailedLink(shop, email));
  await page.locator("[type=password]").fill(PASSWORD);
  await page.locator("[type=password]").press("Enter");
  await page.waitForURL("/my");
  await page.goto("/my/company");
  return page;
}

test("a business applies, invites a colleague, and approves their order on account", async ({
  page,
  browser,
  shop,
}) => {
  await shop.product({ variants: [{ sku: "TRADE-1" }], quantityRule: { min: 10 } });
  await shop.create("pricelists", { name: "Studio terms", rules: [{ compute: "percentage", percent: 20 }] });
  await visit(page, "/shop/apply");
  await fill(page, {
    Company: "Moss Studio",
    "Full name": "Mia Moss",
    "Street address": "9 Fern Way",
    City: "Bend",
    "State or region": "OR",
    "ZIP or postal code": "97701",
    Email: "mia@moss.example",
  });
  await expectAccessible(page);
  await press(page, "Send application");
  await expect(page.getByText("We will look at your application")).toBeVisible();

  await openAs(page, shop, "sales", "/admin/companies");
  await page.getByRole("link", { name: /Moss Studio/ }).click();
  await field(page, "Pricelist").selectOption("Studio terms");
  await fill(page, { "Credit limit (USD)": "500", "Approval above (USD)": "100" });
  await save(page, "Company saved");
  await page.getByRole("button", { name: "Approve", exact: true }).click();

  const manager = await newBuyer(browser, shop, "mia@moss.example");
  await fill(manager, { "Full name": "Ben Moss", Email: "ben@moss.example" });
  await press(manager, "Send invitation");
  const buyer = await newBuyer(browser, shop, "ben@moss.example");
  await press(buyer, "Join");
  await buyer.goto("/shop/quick-order");
  await field(buyer, "SKUs and quantities").fill("trade-1, 27\nNOPE, 3");
  await press(buyer, "Add to cart");
  await expect(buyer.getByText("We changed 27 to 30.")).toBeVisible();
  await expect(field(buyer, "SKUs and quantities")).toHaveValue("NOPE\t3");
  await buyer.goto("/shop/checkout");
  await expect(field(buyer, "Street address").first()).toHaveValue("9 Fern Way");
  await buyer.getByRole("radio", { name: /On account/ }).check();
  await press(buyer, "Send for approval · $240.00");
  await expect(buyer.getByText("This order is waiting for approval")).toBeVisible();

  await manager.goto("/my");
  await manager.getByRole("link", { name: /Awaiting approval/ }).click();
  await press(manager, "Approve");
  await expect(manager.getByText("Confirmed", { exact: true })).toBeVisible();
  await press(manager, "Order again");
  await expect(manager.getByText("1 row added, for $240.00.")).toBeVisible();
  await manager.goto("/my/company");
  await expect(manager.getByText("$260.00")).toBeVisible();
});

test("a quote goes from request to payment at the quoted price", async ({ page, browser, shop }) => {
  const { id, url } = await shop.product({ name: "Quoted urn" });
  await openAs(page, shop, "customer", "/");
  await addToCart(page, url, "40");
  await visit(page, "/shop/cart");
  await page.getByText("Ask for a quote").click();
  await press(page, "Send request");
  await expect(page.getByText("We have your request")).toBeVisible();

  const staff = await (await browser.newContext()).newPage();
  await openAs(staff, shop, "sales", new URL(page.url()).pathname.replace("/my", "/admin"));
  await field(staff, "Price (USD)").fill("7.50");
  await expectAccessible(staff);
  await press(staff, "Send offer");
  await expect(staff.getByText("Offer sent")).toBeVisible();
  await shop.admin("PATCH", `/admin/products/${id}`, { listPrice: "12" });

  await visit(page, page.url());
  await expectAccessible(page);
  await press(page, "Accept and check out");
  await fillCheckout(page);
  await page.getByRole("radio", { name: /right here/ }).check();
  await press(page, "Place order · $300.00");
  await expect(page.getByText("We received your payment of $300.00.")).toBeVisible();
  await visit(page, "/my/quotes");
  await expect(page.getByText("Accepted")).toBeVisible();
});

test("a shopper is suggested a misspelt product, filters, and fills a grid", async ({ page, shop }) => {
  const variants = ["Red", "Blue"].map((Shade) => ({ options: { Shade } }));
  const { id } = await shop.product({
    name: "Zinnia crate",
    variants,
    quantityRule: { min: 10, step: 1, countBy: "product" },
  });
  await shop.create("pricelists", {
    name: "Crates",
    code: "CRATES",
    rules: [{ appliesTo: "product", productId: id, minQuantity: 12, compute: "fixed", fixedPrice: 8 }],
  });
  await visit(page, "/");
  await field(page, "Trade code").fill("crates");
  await field(page, "Trade code").press("Enter");
  await expect(page.getByText("You are seeing Crates prices.")).toBeVisible();
  await page.getByRole("combobox", { name: "Search products" }).fill("zinina");
  await expect(page.getByRole("option", { name: /Zinnia crate/ })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");

  await page.getByText("Order several of the 2 options").click();
  await field(page, "Amount of Red").fill("6");
  await page.keyboard.press("Tab");
  await page.keyboard.type("6");
  await expect(page.getByText("2 rows ready, for $96.00.")).toBeVisible();
  await field(page, "Amount of Blue").fill("4");
  await press(page, "Add these");
  await page.getByRole("link", { name: "View cart" }).click();
  await page.getByRole("button", { name: "Add 2 more for $8.00 each" }).first().click();
  await expect(page.getByTestId("total")).toHaveText("$96.00");

  await page.setViewportSize({ width: 360, height: 800 });
  await visit(page, "/shop");
  await page.getByText("Filters", { exact: true }).click();
  await expectNoSidewaysScroll(page);
  await visit(page, "/shop?f.Shade=Red&min=9");
  await expect(page.getByText("1 product", { exact: true })).toBeVisible();
  await page.getByRole("link", { name: "Remove the filter Shade: Red" }).click();
  await expect(page).toHaveURL("/shop?min=9");
});

test("staff add a property, and are warned before a change of type loses its values", async ({
  page,
  shop,
}) => {
  const category = await shop.create("categories", { name: "Pots" });
  const { id, url } = await shop.product({ name: "Glazed pot", categoryId: category.id });
  await openAs(page, shop, "sales", `/admin/categories/${category.id}`);
  await page.getByRole("link", { name: "Add a property" }).click();
  await page.getByRole("dialog").getByLabel("Name").fill("Glaze");
  await save(page, "Property saved");
  await visit(page, `/admin/products/${id}`);
  await field(page, "Glaze").fill("Celadon");
  await save(page, "Product saved");
  await visit(page, "/admin/products?q=celadon&columns=Glaze&group=Glaze");
  await expect(page.getByRole("cell", { name: "Celadon" })).toBeVisible();
  await expect(page.getByRole("link", { name: "Celadon (1)" })).toBeVisible();
  await visit(page, url);
  await expect(page.getByRole("row", { name: "Glaze Celadon" })).toBeVisible();

  await visit(page, `/admin/categories/${category.id}`);
  await page.getByRole("link", { name: "Glaze Text" }).click();
  await field(page, "Type").selectOption("Whole number");
  await press(page, "Save");
  await expect(page.getByText("“Celadon”").first()).toBeVisible();
  await field(page, "Change it anyway").check();
  await save(page, "Property saved");
});

test("hidden prices, and another company's prices, orders and quotes, reach no route", async ({
  fresh,
  playwright,
}) => {
  await fresh.start("--empty");
  const shop = await connect(fresh);
  const { id, url, variantId } = await shop.product({ listPrice: "731.37", variants: [{ sku: "SECRET-1" }] });
  const list = await shop.create("pricelists", {
    name: "Theirs",
    rules: [{ compute: "fixed", fixedPrice: "424.24" }],
  });
  await shop.create("pages", {
    title: "Grid",
    path: "/grid",
    published: true,
    content: [{ type: "productGrid", props: {} }],
  });
  const member = async (pricelistId: number | null) => {
    const { id: companyId } = await shop.create("companies", { name: "Firm", pricelistId });
    const email = await shop.user("customer");
    const [{ id: customerId }] = await shop.sql(
      `UPDATE "Customer" SET "companyId" = $1, "isManager" = true WHERE email = $2 RETURNING id`,
      [companyId, email],
    );
    const request = await playwright.request.newContext({ baseURL: shop.url });
    await startSession(request, shop.url, email);
    return { request, email, customerId, companyId };
  };
  const theirs = await member(list.id);
  const rival = await member(null);
  const guest = await playwright.request.newContext({ baseURL: shop.url });
  const order = await shop.create("orders", { email: theirs.email, lines: [{ variantId, quantity: 1 }] });
  const lines = JSON.stringify([
    {
      variantId,
      name: "Rose",
      unit: "piece",
      note: "",
      quantity: "1",
      unitPrice: "424.24",
      listPrice: "424.24",
    },
  ]);
  await shop.sql(
    `INSERT INTO "Quote" (number, "siteId", "customerId", "companyId", language, currency, "currencyDecimals", lines, request) VALUES ('Q-THEIRS', 1, $1, $2, 'en', 'USD', 2, $3, '')`,
    [theirs.customerId, theirs.companyId, lines],
  );
  await shop.admin("PATCH", "/admin/settings", { hidesPrices: true });

  const own = [
    url,
    "/shop",
    "/grid",
    "/shop/suggest?search=rose",
    `/shop/cart/preview?variantId=${variantId}&quantity=1`,
    `/my/orders/${order.id}`,
    "/my/quotes/1",
    "/my/price-list",
    "/my",
  ];
  const others = [
    "/",
    "/shop?sort=price-asc&min=1",
    "/shop/cart",
    "/shop/quick-order",
    "/shop/checkout?quote=1",
    "/my/export",
    "/my/quotes",
    "/feeds/google.xml",
    "/api/v1/products",
    `/api/v1/products/${id}`,
  ];
  for (const path of own) expect(await (await theirs.request.get(path)).text(), path).toContain("424.24");
  for (const path of [...own, ...others]) {
    expect(await (await rival.request.get(path)).text(), path).not.toContain("424.24");
    expect(await (await guest.get(path)).text(), path).not.toMatch(/424\.24|731\.37/);
  }
  expect((await shop.api("GET", "/products?min=800")).body.total).toBe(1);
  expect((await shop.api("POST", "/carts", {})).status).toBe(401);
  const added = await guest.post("/shop/cart/update_json", {
    data: { params: { product_id: variantId, add_qty: 1 } },
  });
  expect(await added.text()).toContain("SIGN_IN_FOR_PRICES");
});
