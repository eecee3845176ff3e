import type { Page } from "@playwright/test";
import { field, fill, openAs, pick, save } from "./support/accounts";
import { buyer, demoTest as test, expect, expectAccessible, type Shop, visit } from "./support/fixtures";
import { finishStep, openStep } from "./support/orders";
import { press } from "./support/storefront";

const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).last().click();

async function enterPayment(page: Page, amount: string, reference: string) {
  await follow(page, "Enter payment");
  await fill(page, { "Amount (USD)": amount, Reference: reference });
  await finishStep(page, "Enter payment");
  await expect(page.getByText(`Payment ${reference}`)).toBeVisible();
}

/** No screen can make time pass, and an issued invoice is guarded against any change, so the guard is lifted for this. */
function passDays(shop: Shop, companyId: number, days: number) {
  return shop.sql(`DO $$ BEGIN
    SET LOCAL session_replication_role = replica;
    UPDATE "Invoice" SET "dueDate" = "dueDate" - ${days} WHERE "orderId" IN (SELECT id FROM "Order" WHERE "companyId" = ${companyId});
  END $$`);
}

test("a company's month: a phone order, two shipments, a return, two invoices and a statement that ends at zero", async ({
  page,
  shop,
}) => {
  const tax = await shop.create("taxes", { name: "Month tax", amount: "19" });
  const goods = await shop.product({
    name: "Larkspur",
    listPrice: "9.99",
    taxIds: [tax.id],
    variants: [{ stock: 200 }],
  });
  const company = await shop.create("companies", {
    name: "Harbour Hotel",
    creditLimit: "5000",
    addresses: [{ ...buyer.address, region: "OR" }],
  });
  const email = "hana@harbour.example";
  await shop.create("customers", { name: "Hana Harbour", email, companyId: company.id, isManager: true });
  await openAs(page, shop, "sales", `/admin/companies/${company.id}`);
  await fill(page, { "Days to pay": "14" });
  await field(page, "Issue invoices").selectOption({ label: "By hand" });
  await save(page, "Company saved");

  await visit(page, "/admin/orders/new");
  await pick(page, "Existing customer", "Hana Harbour");
  await pick(page, "Add a product", "Larkspur");
  await fill(page, { "Quantity of Larkspur": "100", "Buyer’s reference": "PO-2041" });
  await expect(page.getByTestId("total")).toHaveText("$1,188.81");
  await save(page, "Order created");
  await press(page, /^Confirm$/);
  await follow(page, "Ship");
  await fill(page, { Larkspur: "60" });
  await finishStep(page, "Mark as shipped");
  await openStep(page, "Issue invoice");
  await finishStep(page, "Issue invoice");
  await passDays(shop, company.id, 20);
  await follow(page, "Ship");
  await finishStep(page, "Mark as shipped");
  await openStep(page, "Book a return");
  await fill(page, { Larkspur: "5" });
  await finishStep(page, "Book the return");
  await expect(page.getByTestId("due")).toHaveText("$1,129.37");

  await visit(page, `/admin/companies/${company.id}/invoice`);
  await press(page, "Issue invoice");
  await expect(page).toHaveURL(/statement$/);
  await enterPayment(page, "400", "Bank 1");
  await press(page, "Send reminder");
  const reminders = () =>
    shop.sql(`SELECT text FROM "Mail" WHERE recipient = $1 AND subject LIKE 'Payment reminder%'`, [email]);
  await expect.poll(reminders).toMatchObject([{ text: expect.stringContaining("$313.29") }]);
  const statement = page.url();
  await visit(page, "/admin/receivables");
  await expect(page.getByRole("row", { name: /Harbour Hotel/ })).toContainText(
    /\$416\.08.*\$313\.29.*\$729\.37/,
  );
  await expectAccessible(page);

  await visit(page, statement);
  await enterPayment(page, "729.37", "Bank 2");
  await expect(page.getByRole("row", { name: /Closing balance/ })).toContainText("$0.00");
  await expectAccessible(page);
  const [order] = (await shop.admin("GET", `/admin/orders?companyId=${company.id}`)).body.items;
  expect(order).toMatchObject({
    state: "shipped",
    due: "0.00",
    invoices: [{ total: "713.29" }, { total: "416.08" }],
  });
  expect((await shop.admin("GET", `/admin/companies/${company.id}`)).body.creditUsed).toBe("0.00");
  expect((await shop.admin("GET", `/admin/variants/${goods.variantId}`)).body.committed).toBe("0");
});
