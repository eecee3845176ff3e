import type { Page } from "@playwright/test";
import { demoTest as test, expect, type Shop, visit } from "./support/fixtures";
import { addToCart, fillCheckout, heading, press } from "./support/storefront";

const part = (page: Page, name: string) => page.locator(`[name="address.${name}"]`);
const method = (page: Page, name: string) => page.getByRole("radio", { name });
const placeOrder = (page: Page) => press(page, /^Place order/);

const METHODS = [
  { name: "Post", price: "5", places: ["US", "DE", "GB"], postcodes: ["!PA67*"] },
  { name: "Air", price: "5", places: ["NG"] },
  { name: "Ferry", price: "15", places: ["GB"], postcodes: ["PA67*"] },
  { name: "Counter", kind: "pickup" },
];

async function switchMethods(shop: Shop, active: boolean) {
  const { items } = (await shop.admin("GET", "/admin/deliveryMethods")).body;
  for (const { id } of items) await shop.admin("PATCH", `/admin/deliveryMethods/${id}`, { active });
}

const methodIds: number[] = [];

test.beforeAll(async ({ shop }) => {
  await switchMethods(shop, false);
  for (const fields of METHODS) methodIds.push((await shop.create("deliveryMethods", fields)).id);
});

// Other files use the same shop.
test.afterAll(async ({ shop }) => {
  for (const id of methodIds.splice(0)) await shop.admin("DELETE", `/admin/deliveryMethods/${id}`);
  await switchMethods(shop, true);
});

test.beforeEach(async ({ page, shop }) => {
  await addToCart(page, (await shop.product()).url);
  await visit(page, "/shop/checkout");
});

test("delivery is selected again once the address is served, unless the shopper chose the pick-up", async ({
  page,
}) => {
  await part(page, "country").selectOption("JP");
  await expect(method(page, "Post")).toHaveCount(0);
  await expect(method(page, "Counter")).toBeChecked();
  await part(page, "country").selectOption("GB");
  await expect(method(page, "Post")).toBeChecked();
  await part(page, "postcode").fill("pa676ab");
  await part(page, "postcode").blur();
  await expect(method(page, "Ferry")).toBeChecked();
  await expect(page.getByTestId("total")).toHaveText("$25.00");

  await method(page, "Counter").check();
  await expect(page.getByTestId("total")).toHaveText("$10.00");
  await part(page, "postcode").fill("N1 1AA");
  await part(page, "postcode").blur();
  await expect(method(page, "Post")).not.toBeChecked();
  await expect(method(page, "Counter")).toBeChecked();
});

test("corrections made after a refusal outlast a visit to the cart", async ({ page }) => {
  await fillCheckout(page, "not an address");
  await part(page, "region").fill("");
  await part(page, "postcode").fill("abc");
  await part(page, "phone").fill("555");
  await placeOrder(page);
  await expect(page.getByText("Enter a postal code such as 95014.")).toBeVisible();
  await expect(part(page, "region")).toHaveAttribute("aria-invalid", "true");

  await page.getByLabel("Email").fill("ada@example.com");
  await part(page, "country").selectOption("DE");
  await part(page, "postcode").fill("04275");
  await part(page, "city").fill("Leipzig");
  await part(page, "phone").fill("");
  await page.getByRole("link", { name: "Edit cart" }).click();
  await expect(heading(page)).toHaveText("Your cart");
  await page.goBack();
  await expect(page.getByLabel("Email")).toHaveValue("ada@example.com");
  await expect(part(page, "postcode")).toHaveValue("04275");
  await expect(part(page, "phone")).toHaveValue("");
  await expect(part(page, "region")).toBeHidden();
  await placeOrder(page);
  await expect(page.getByText("04275 Leipzig")).toBeVisible();
});

test("a pick-up asks for no street", async ({ page }) => {
  await method(page, "Counter").check();
  await expect(part(page, "street")).toBeHidden();
  await page.getByLabel("Email").fill("ada@example.com");
  await part(page, "name").fill("Ada Florist");
  await placeOrder(page);
  await expect(heading(page)).toHaveText("Thank you for your order");
});

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("a refusal brings the chosen country's fields", async ({ page }) => {
    await fillCheckout(page);
    await part(page, "country").selectOption("NG");
    await part(page, "region").fill("");
    await placeOrder(page);
    await expect(page.getByText("Enter a postal code such as 930283.")).toBeVisible();
    await page.getByLabel("ZIP or postal code (optional)").first().fill("");
    await placeOrder(page);
    await expect(heading(page)).toHaveText("Thank you for your order");
  });
});
