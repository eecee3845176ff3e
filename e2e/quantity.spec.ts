import { demoTest as test, expect, visit } from "./support/fixtures";
import { addToCart, press, quantityField } from "./support/storefront";

test("the field carries the rule, and its buttons stay on valid quantities", async ({ page, shop }) => {
  await visit(page, (await shop.product({ quantityRule: { min: 11, step: 10, max: 35 } })).url);
  const field = quantityField(page);
  for (const [name, value] of Object.entries({ value: "20", min: "20", step: "10", max: "30" }))
    await expect(field).toHaveAttribute(name, value);
  await expect(field).toHaveAccessibleDescription("Minimum 20 In multiples of 10 Maximum 30");
  await expect(page.getByRole("button", { name: "Decrease quantity" })).toBeDisabled();
  await press(page, "Increase quantity");
  await expect(field).toHaveValue("30");
  await expect(page.getByRole("button", { name: "Increase quantity" })).toBeDisabled();
});

test("a wrong number offers both neighbours, and no invalid one is ever sent", async ({ page, shop }) => {
  await visit(page, (await shop.product({ quantityRule: { min: 6 } })).url);
  const sent: string[] = [];
  page.on(
    "request",
    (request) => request.method() === "POST" && sent.push(/quantity"\s+(\S+)/.exec(request.postData()!)![1]!),
  );
  const field = quantityField(page);
  await field.fill("14");
  await field.blur();
  await expect(field).toHaveValue("12");
  await press(page, "Use 18");
  await expect(page.getByText("Total for 18: $180.00")).toBeVisible();
  await field.fill("-6");
  await press(page, "Add to cart");
  await expect(page.getByText("Enter a number")).toBeVisible();
  await field.fill("1");
  await field.press("Enter");
  await expect(page.getByText("Added 6 to your cart.")).toBeVisible();
  expect(sent).toEqual(["6"]);
});

test("switching variant leaves nothing of the previous one", async ({ page, shop }) => {
  const variants = [
    { options: { Kind: "A" }, quantityRule: { min: 6 } },
    { options: { Kind: "B" }, price: "3", stock: 4 },
    { options: { Kind: "C" }, quantityRule: { min: 3 }, stock: 2 },
  ];
  await visit(page, (await shop.product({ variants })).url);
  await expect(quantityField(page)).toHaveValue("6");
  await page.getByRole("link", { name: "B", exact: true }).click();
  await expect(quantityField(page)).toHaveValue("1");
  await expect(quantityField(page)).toHaveAttribute("max", "4");
  await expect(page.getByTestId("unit-price")).toHaveText("$3.00");
  await page.getByRole("link", { name: "C , sold out" }).click();
  await expect(page.getByText("This is not available at the moment.")).toBeVisible();
  await expect(quantityField(page)).toHaveCount(0);
});

test("the price counts the cart, and the ladder shows where the ceiling ends the offer", async ({
  page,
  shop,
}) => {
  await addToCart(page, await shop.urlOf("Sarah Bernhardt"), "5");
  await expect(page.getByRole("table").first().getByRole("row")).toHaveText([
    /Quantity/,
    "5$4.80–",
    "10 – 50 (Your price)$3.6025%",
    "55 or more$4.80–",
  ]);
  await expect(page.getByText("This offer ends at 50 stems.")).toBeVisible();
  await expect(page.getByTestId("unit-price")).toHaveText("$3.60");
  await quantityField(page).fill("50");
  await expect(page.getByTestId("unit-price")).toHaveText("$4.80");
  await expect(page.getByText("With your cart, 55 stems come to $264.00")).toBeVisible();
  await press(page, "Add to cart");
  await page.getByRole("link", { name: "View cart" }).click();
  await expect(page.getByTestId("total")).toHaveText("$264.00");
});

test("a decimal comma is a decimal point where fractions are sold", async ({ page, shop }) => {
  await visit(page, await shop.urlOf("Silk Ribbon"));
  await quantityField(page).clear();
  await quantityField(page).pressSequentially("1,5");
  await press(page, "Add to cart");
  await expect(page.getByText("Added 1.5 m to your cart.")).toBeVisible();
});

test("a correction in the cart is seen before checking out", async ({ page, shop }) => {
  await addToCart(page, (await shop.product({ quantityRule: { min: 10 } })).url);
  await visit(page, "/shop/cart");
  await quantityField(page).fill("94");
  await page.getByRole("link", { name: "Check out" }).click();
  await expect(page.getByTestId("total")).toHaveText("$900.00");
  await expect(page.getByText("We changed 94 to 90.")).toBeVisible();
});

test("a cart at the maximum takes no more", async ({ page, shop }) => {
  await addToCart(page, await shop.urlOf("Lait Dahlia"), "999");
  await expect(page.getByText("Your cart has 20 stems, the most that you can order.")).toBeVisible();
  await expect(page.getByRole("button", { name: "Add to cart" })).toHaveCount(0);
});

test("quick presses in the cart all count, and a refused change rolls back", async ({ page, shop }) => {
  const { id, url } = await shop.product({ quantityRule: { min: 2 } });
  await addToCart(page, url);
  await visit(page, "/shop/cart");
  await page.getByRole("button", { name: "Increase quantity" }).click({ clickCount: 3 });
  await expect(page.getByTestId("total")).toHaveText("$80.00");
  await shop.admin("PATCH", `/admin/products/${id}`, { quantityRule: { max: 8 } });
  await press(page, "Increase quantity");
  await expect(page.getByText("The maximum is 8 per order. We changed 10 to 8.")).toBeVisible();
  await expect(quantityField(page)).toHaveValue("8");
});
