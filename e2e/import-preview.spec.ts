import type { Page } from "@playwright/test";
import { openAs, startSession } from "./support/accounts";
import { expect, expectAccessible, test, visit } from "./support/fixtures";

const upload = (page: Page, name: string, ...rows: string[]) =>
  page
    .getByLabel("Import a file")
    .first()
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(rows.join("\n")) });

test("a pricelist's preview leads with a price below cost, and gives each rule in words", async ({
  page,
  shop,
}) => {
  await shop.product({ name: "Tall urn", listPrice: "1234.50", cost: "800", variants: [{ sku: "URN-9" }] });
  await openAs(page, shop, "sales", "/admin/imports");
  await upload(
    page,
    "urns.csv",
    "Pricelist,SKU,Minimum quantity,Maximum quantity,Price",
    "Urns,URN-9,50,499,0.35",
  );
  const surprises = page.getByRole("region", { name: "Check these before you import" });
  await expect(surprises.getByRole("heading", { name: "1 price below cost" })).toBeVisible();
  await expect(surprises.getByRole("listitem").first()).toContainText("$1,234.50 $0.35 (-99.97%)");
  await expect(page.getByText("50 to 499: $0.35")).toBeVisible();
  await expectAccessible(page);
});

test("staff import a past order, and its buyer orders the same again", async ({ page, shop }) => {
  await shop.product({ name: "Rigger glove", listPrice: "2.50", variants: [{ sku: "RIG-1" }] });
  const email = await shop.user("customer");
  await openAs(page, shop, "sales", "/admin/past-orders");
  await upload(
    page,
    "orders_export.csv",
    "Name,Email,Currency,Total,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku",
    `#7001,${email},EUR,34.00,2025-03-01 10:00:00 -0500,12,Glove,2.00,RIG-1`,
    `#7001,${email},,,2025-03-01 10:00:00 -0500,1,Old hat,10.00,HAT-0`,
  );
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByText("Imported", { exact: true })).toBeVisible();
  await visit(page, `${shop.url}/admin/past-orders?q=7001`);
  await page.getByRole("link", { name: "#7001" }).click();
  await expect(page.getByText("12 × €2.00")).toBeVisible();
  await expectAccessible(page);

  await page.context().clearCookies();
  await startSession(page.request, shop.url, email);
  await visit(page, `${shop.url}/my`);
  await page.getByRole("link", { name: /Order #7001/ }).click();
  await page.getByRole("button", { name: "Order again" }).click();
  await expect(page.getByText("Old hat is not for sale at the moment.")).toBeVisible();
  await expectAccessible(page);
  await visit(page, `${shop.url}/shop/cart`);
  await expect(page.getByRole("main").getByText("$30.00").first()).toBeVisible();
});
