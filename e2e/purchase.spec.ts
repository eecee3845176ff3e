import { demoTest as test, expect, visit } from "./support/fixtures";
import { addToCart, checkOut, fillCheckout, heading, press, quantityField } from "./support/storefront";

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a shopper browses, picks a variant, is corrected, and orders", async ({ page, shop }) => {
      await visit(page, "/");
      await page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "Cut flowers" }).click();
      await expect(heading(page)).toHaveText("Cut flowers");
      await page.getByRole("link", { name: /Red Naomi Rose/ }).click();
      await page.getByRole("link", { name: "60 cm" }).click();
      await expect(page.getByTestId("unit-price")).toHaveText("$2.10");
      await quantityField(page).fill("25");
      await press(page, "Add to cart");
      await expect(page.getByText("Added 30 stems to your cart.")).toBeVisible();
      await expect(page.getByRole("status")).toContainText(
        "Quantity limitThis is sold in multiples of 10 stems. We changed 25 to 30.",
      );

      await page.getByRole("link", { name: "View cart" }).click();
      await expect(heading(page)).toHaveText("Your cart");
      await press(page, "Increase quantity");
      await expect(page.getByTestId("total")).toHaveText("$84.00");
      await quantityField(page).fill("97");
      await quantityField(page).press("Enter");
      await expect(page.getByTestId("total")).toHaveText("$189.00");
      await expect(quantityField(page)).toHaveValue("100");
      await expect(page.getByText("We changed 97 to 100.")).toBeVisible();

      await page.getByRole("link", { name: "Check out" }).click();
      await fillCheckout(page, "not an address");
      await page.getByLabel("Country").first().selectOption("Mexico");
      await page.locator('[name="address.region"]').fill("Jalisco");
      await press(page, "Place order · $189.00");
      await expect(page.getByText("Enter an email address")).toBeVisible();
      await expect(page.getByLabel("City").first()).toHaveValue("Salem");
      await page.getByLabel("Email").fill("ada@example.com");
      await press(page, "Place order · $189.00");

      await expect(heading(page)).toHaveText("Thank you for your order");
      await expect(page.getByText("Example Savings Bank")).toBeVisible();
      await expect(page.getByRole("link", { name: "Cart, empty" })).toBeVisible();
      expect((await shop.admin("GET", "/admin/orders?limit=500")).body.items.at(-1)).toMatchObject({
        total: "189.00",
        address: { country: "MX" },
        lines: [{ sku: "ROSE-RN-60", quantity: "100", unitPrice: "1.89" }],
      });
    });

    test("a changed total is asked again", async ({ page, shop }) => {
      const { id, url } = await shop.product();
      await addToCart(page, url, "2");
      await visit(page, "/shop/checkout");
      await fillCheckout(page);
      await shop.admin("PATCH", `/admin/products/${id}`, { listPrice: "12" });
      await press(page, "Place order · $20.00");
      await expect(page.getByText("It is now $24.00.")).toBeVisible();
      await press(page, "Place order · $24.00");
      await expect(heading(page)).toHaveText("Thank you for your order");
    });

    test("a rule that changed blocks the cart until its offer is taken", async ({ page, shop }) => {
      const { id, url } = await shop.product();
      await addToCart(page, url, "2");
      await shop.admin("PATCH", `/admin/products/${id}`, { quantityRule: { step: 4 } });
      await visit(page, "/shop/cart");
      await expect(page.getByRole("link", { name: "Check out" })).toHaveCount(0);
      await press(page, "Use 4");
      await expect(page.getByRole("link", { name: "Check out" })).toBeVisible();
      await press(page, "Remove Test rose");
      await expect(heading(page)).toHaveText("Your cart is empty");
    });

    test("a trade code changes prices, and outlasts the order", async ({ page, shop }) => {
      await visit(page, "/");
      await page.getByLabel("Trade code").fill("wrong");
      await press(page, "Apply");
      await expect(page.getByText("We don’t recognize that code.")).toBeVisible();
      await page.getByLabel("Trade code").fill("trade");
      await press(page, "Apply");
      await expect(page.getByText("You are seeing Trade prices.")).toBeVisible();
      const ribbon = await shop.urlOf("Silk Ribbon");
      await addToCart(page, ribbon, "2.25");
      await checkOut(page, "$16.20");
      await visit(page, ribbon);
      await expect(page.getByTestId("unit-price")).toHaveText("$7.20");
      await press(page, "Use standard prices");
      await expect(page.getByTestId("unit-price")).toHaveText("$8.00");
    });

    test("sorting and paging live in the address", async ({ page }) => {
      await visit(page, "/shop");
      await page.getByLabel("Sort by").selectOption("Name");
      if (!javaScriptEnabled) await press(page, "Apply");
      await expect(page).toHaveURL("/shop?sort=name");
      await page.getByRole("link", { name: "Page 2" }).click();
      await expect(page).toHaveURL("/shop?sort=name&page=2");
      const names = await page.locator("main .line-clamp-2").allTextContents();
      expect(names.length).toBeGreaterThan(10);
      expect(names).toEqual(names.toSorted());
    });

    test("a missing page says so", async ({ page }) => {
      expect((await page.goto("/shop/missing"))!.status()).toBe(404);
      await expect(heading(page)).toHaveText("We can’t find that page");
    });
  });
}

test("going back to the cart keeps what was typed at checkout", async ({ page, shop }) => {
  await addToCart(page, (await shop.product()).url);
  await visit(page, "/shop/checkout");
  await fillCheckout(page);
  await page.getByRole("link", { name: "Edit cart" }).click();
  await page.getByRole("link", { name: "Check out" }).click();
  await expect(page.getByLabel("Street address").first()).toHaveValue("1 Main St");
});
