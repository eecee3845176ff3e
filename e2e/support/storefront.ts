import { expect, type Page } from "@playwright/test";
import { visit } from "./fixtures";

export const quantityField = (page: Page) => page.getByRole("spinbutton");
export const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name }).click();
export const heading = (page: Page) => page.getByRole("heading", { level: 1 });

export async function addToCart(page: Page, url: string, quantity?: string) {
  await visit(page, url);
  if (quantity) await quantityField(page).fill(quantity);
  await press(page, "Add to cart");
  await expect(page.getByRole("link", { name: "View cart" })).toBeVisible();
}

export async function fillCheckout(page: Page, email = "ada@example.com") {
  const entries = {
    Email: email,
    "Full name": "Ada Florist",
    "Street address": "1 Main St",
    City: "Salem",
    "State or region": "OR",
    "ZIP or postal code": "97301",
  };
  for (const [label, value] of Object.entries(entries))
    await page.getByLabel(label, { exact: true }).first().fill(value);
}

export async function checkOut(page: Page, total: string, email?: string) {
  await visit(page, new URL("/shop/checkout", page.url()).href);
  await fillCheckout(page, email);
  await press(page, `Place order · ${total}`);
  await expect(heading(page)).toHaveText("Thank you for your order");
  await expect(page.getByTestId("total")).toHaveText(total);
}
