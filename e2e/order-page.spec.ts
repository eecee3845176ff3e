import { field, fill, openAs, pick, save } from "./support/accounts";
import { buyer, demoTest as test, expect, expectAccessible, visit } from "./support/fixtures";
import { finishStep, openStep } from "./support/orders";
import { press } from "./support/storefront";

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

test("staff correct an order, confirm an old debt, replace what a buyer sent back and book a refund", async ({
  page,
  shop,
}) => {
  const goods = await shop.product({ name: "Astrantia" });
  const order = await shop.create("orders", {
    ...buyer,
    lines: [{ variantId: goods.variantId, quantity: 10 }],
  });
  const stored = async () => (await shop.admin("GET", `/admin/orders/${order.id}`)).body;
  await shop.admin("PATCH", `/admin/orders/${order.id}`, { state: "confirmed" });
  await shop.create(`orders/${order.id}/shipments`, {});
  await shop.admin("PATCH", `/admin/products/${goods.id}`, { listPrice: "12" });
  await shop.sql(`UPDATE "Order" SET "needsReview" = true WHERE id = $1`, [order.id]);
  const token = order.url.split("/").pop();
  await shop.api("POST", `/orders/${token}/returns`, {
    lines: [{ lineId: order.lines[0].id, quantity: 2 }],
    reason: "Wilted",
  });

  await openAs(page, shop, "sales", `/admin/orders/${order.id}`);
  await press(page, "Confirm the debt");
  await expect(page.getByText("Is this still owed?")).toBeHidden();
  await press(page, "Add billing address");
  await fill(page, {
    "Full name": "Accounts",
    "Street address": "2 Bank St",
    City: "Salem",
    "State or region": "OR",
    "ZIP or postal code": "97301",
  });
  await press(page, "Price afresh");
  await expect(page.getByTestId("total")).toHaveText("$120.00");
  await page.getByLabel("Email the change to the buyer").check();
  await save(page, "Order saved");
  await expect(page.getByText(`Your order ${order.number} has changed`)).toBeVisible();

  await page.getByRole("link", { name: "Receive" }).click();
  await expect(field(page, "Astrantia")).toHaveValue("2");
  await field(page, "What the buyer gets").selectOption({ label: "A replacement" });
  await finishStep(page, "Book the return");
  await shop.create(`orders/${order.id}/payments`, { amount: "120" });
  await visit(page, `/admin/orders/${order.id}?refund=1`);
  await page.getByLabel("The money has been sent already").check();
  await finishStep(page, "Refund $120.00");
  expect(await stored()).toMatchObject({
    billingAddress: { street: "2 Bank St" },
    returns: [{ state: "received", isReplaced: true }],
    received: "0.00",
    toRefund: "0.00",
  });
});
