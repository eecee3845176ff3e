import type { Page } from "@playwright/test";
import { demoTest as test, expect } from "./support/fixtures";
import { addToCart, fillCheckout, press, quantityField } from "./support/storefront";

/** Opens a page whose scripts come only when the returned function is called. */
async function openWithoutScripts(page: Page, url: string) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/_next/**/*.js", (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: "domcontentloaded" });
  return release;
}

test("a decimal that is half typed when the scripts come keeps its comma", async ({ page, shop }) => {
  const release = await openWithoutScripts(page, await shop.urlOf("Hand-dyed Silk Ribbon"));
  await quantityField(page).clear();
  await page.keyboard.type("3,");
  release();
  await expect(page.getByText("Total for 3 m")).toBeVisible();
  await page.keyboard.type("5");
  await expect(quantityField(page)).toHaveValue("3.5");
  await expect(page.getByText("$28.00")).toBeVisible();
});

test("a quantity that is typed before the scripts come still counts", async ({ page, shop }) => {
  const release = await openWithoutScripts(page, (await shop.product({ quantityRule: { min: 6 } })).url);
  await quantityField(page).fill("18");
  release();
  await expect(page.getByText("Total for 18: $180.00")).toBeVisible();
  await press(page, "Increase quantity");
  await expect(quantityField(page)).toHaveValue("24");
});

test("a cart's quantity that is changed and left before the scripts come is saved", async ({
  page,
  shop,
}) => {
  await addToCart(page, (await shop.product({ quantityRule: { min: 10 } })).url);
  const release = await openWithoutScripts(page, "/shop/cart");
  await quantityField(page).fill("94");
  await quantityField(page).blur();
  release();
  await expect(page.getByTestId("total")).toHaveText("$900.00");
  await expect(page.getByText("We changed 94 to 90.")).toBeVisible();
});

test("a sort that is chosen before the scripts come is applied, and going back undoes it", async ({
  page,
}) => {
  const release = await openWithoutScripts(page, "/shop");
  await page.getByLabel("Sort by").selectOption("name");
  release();
  await expect(page).toHaveURL("/shop?sort=name");
  await expect(page.getByLabel("Sort by")).toHaveValue("name");
  await page.goBack();
  await expect(page.getByLabel("Sort by")).toHaveValue("featured");
});

test("a search that is begun before the scripts come gets its suggestions", async ({ page }) => {
  const release = await openWithoutScripts(page, "/");
  await page.getByRole("search").getByRole("combobox").fill("silk ribbon");
  release();
  await expect(page.getByRole("option", { name: /Hand-dyed Silk Ribbon/ })).toBeVisible();
});

test("a checkout that is filled in before the scripts come follows its country", async ({ page, shop }) => {
  await addToCart(page, (await shop.product()).url);
  const release = await openWithoutScripts(page, "/shop/checkout");
  await fillCheckout(page);
  await page.getByLabel("Country").first().selectOption("CA");
  release();
  await expect(page.getByLabel("Province").first()).toBeVisible();
  await expect(page.getByLabel("Full name").first()).toHaveValue("Ada Florist");
});

test("rows that are corrected before the scripts come are kept and previewed", async ({ page, shop }) => {
  await shop.product({ name: "Early tulip", variants: [{ sku: "EARLY-TULIP" }] });
  const release = await openWithoutScripts(page, "/shop/quick-order");
  const rows = page.locator("textarea[name=rows]");
  await rows.fill("NO-SUCH-CODE 2");
  await page.getByRole("button", { name: "Add to cart" }).click({ noWaitAfter: true });
  await expect(rows).toHaveText(/NO-SUCH-CODE/);
  await rows.fill("EARLY-TULIP 3");
  release();
  await expect(page.getByText("Early tulip")).toBeVisible();
  await expect(rows).toHaveValue("EARLY-TULIP 3");
});
