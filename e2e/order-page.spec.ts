import type { Page } from "@playwright/test";
import { field, fill, openAs, pick, save } from "./support/accounts";
import { demoTest as test, expect, expectAccessible } from "./support/fixtures";
import { press } from "./support/storefront";

async function openStep(page: Page, name: string) {
  await press(page, /^More$/);
  await page.getByRole("link", { name, exact: true }).click();
}

async function finishStep(page: Page, name: string) {
  await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

test("staff price an order, take it over the limit, and settle it in parts", async ({ page, shop }) => {
  await shop.product({ name: "Scabious", listPrice: "9", variants: [{ stock: 500 }] });
  const address = {
    name: "Bo",
    street: "9 Dock Rd",
    city: "Salem",
    region: "OR",
    postcode: "97301",
    country: "US",
  };
  const company = await shop.create("companies", {
    name: "Dock Flowers",
    creditLimit: "500",
    paymentDays: 14,
    addresses: [address],
  });
  await shop.create("customers", { name: "Bo Docker", email: "bo@dock.example", companyId: company.id });
  await openAs(page, shop, "sales", "/admin/orders/new");
  await pick(page, "Existing customer", "Bo Docker");
  await expect(page.getByText("9 Dock Rd")).toBeVisible();
  await pick(page, "Add a product", "Scabious");
  await press(page, "Price and discount of Scabious");
  await fill(page, { "Quantity of Scabious": "100", "Unit price": "10", "Buyer’s reference": "PO-7" });
  await press(page, "Add a free-text line");
  await page.getByLabel("Description", { exact: true }).fill("Crate");
  await page.getByRole("group", { name: "Crate" }).getByLabel("Unit price").fill("20");
  await page.getByRole("group", { name: "Crate" }).getByLabel("Free sample").check();
  await expect(page.getByTestId("total")).toHaveText("$1,000.00");
  await page.getByLabel("Go over the limit for this order").check();
  await save(page, "Order created");
  await expect(page.getByText("Went $500.00 over the credit limit")).toBeVisible();

  await press(page, "Price afresh");
  await expect(page.getByText("was $10.00")).toBeVisible();
  await press(page, "Discard");
  await press(page, /^Confirm$/);
  await page.getByRole("link", { name: "Ship", exact: true }).click();
  await fill(page, { Scabious: "60" });
  await finishStep(page, "Mark as shipped");
  await openStep(page, "Issue invoice");
  await expect(field(page, "Scabious")).toHaveValue("60");
  await finishStep(page, "Issue invoice");
  await expect(page.getByTestId("toInvoice")).toHaveText("$400.00");
  await page.getByRole("link", { name: /^Reverse INV/ }).click();
  await finishStep(page, "Reverse the invoice");
  await expect(page.getByTestId("toInvoice")).toHaveText("$1,000.00");
  await openStep(page, "Cancel items");
  await finishStep(page, "Cancel these items");
  await page.getByRole("link", { name: "Issue invoice" }).click();
  await finishStep(page, "Issue invoice");
  await page
    .getByRole("link", { name: /^Send again/ })
    .last()
    .click();
  await finishStep(page, "Send");

  await page.getByRole("link", { name: "Enter a payment" }).click();
  await page.getByLabel(/^Amount/).fill("400");
  await fill(page, { Reference: "Bank 1" });
  await finishStep(page, "Enter the payment");
  await expect(page.getByTestId("due")).toHaveText("$200.00");
  await page.getByRole("link", { name: "Reverse $400.00" }).click();
  await finishStep(page, "Reverse the payment");
  await page.getByRole("link", { name: "Enter a payment" }).click();
  await finishStep(page, "Enter the payment");
  await openStep(page, "Book a return");
  await fill(page, { Scabious: "5" });
  await finishStep(page, "Book the return");
  await page.getByRole("link", { name: "Pay back" }).click();
  await finishStep(page, "Pay back");
  await expect(page.getByText("Money to send: $50.00")).toBeVisible();
  await expectAccessible(page);
  await press(page, "Mark as sent");
  await expect(page.getByTestId("received")).toHaveText("$550.00");

  await openStep(page, "Duplicate");
  await expect(page).toHaveURL(/new\?copy=/);
  await press(page, "Discount all lines");
  await fill(page, { "Discount for all lines (%)": "50" });
  await press(page, "Apply");
  await expect(page.getByText("50% off")).toHaveCount(1);
  await expect(page.getByTestId("total")).toHaveText("$450.00");
  await save(page, "Order created");
});
