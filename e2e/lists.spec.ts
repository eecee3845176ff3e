import { field, openAs } from "./support/accounts";
import { demoTest as test, expect, expectAccessible } from "./support/fixtures";
import { press } from "./support/storefront";

test.afterEach(({ shop }) => shop.sql(`DELETE FROM "Category" WHERE name = 'Drawer' OR name LIKE 'Shelf %'`));

test("a list is narrowed to days, grouped, saved as a view, and acted on as a whole", async ({
  page,
  shop,
}) => {
  await shop.sql(`
    INSERT INTO "Category" (name, "updatedAt")
    SELECT 'Shelf ' || n, CASE WHEN n <= 60 THEN '2001-03-31' ELSE '2001-04-01' END::date FROM generate_series(1, 62) n`);
  await shop.sql(
    `INSERT INTO "Category" (name, "parentId") SELECT 'Drawer', id FROM "Category" WHERE name = 'Shelf 55'`,
  );
  await openAs(page, shop, "sales", "/admin/categories");

  await press(page, "View");
  await page.getByLabel("UTC").selectOption("Choose days…");
  await field(page, "From").fill("2001-03-01");
  await field(page, "To").fill("2001-04-01");
  await field(page, "Group by").selectOption("Month");
  await field(page, "Products").uncheck();
  await field(page, "Save this view as").fill("Spring");
  await press(page, "Save");
  await expect(page.getByRole("link", { name: "Spring" })).toHaveAttribute("aria-current");
  await expectAccessible(page);

  await page.goto("/admin/categories");
  await expect(page.getByRole("columnheader")).toHaveCount(3);
  await page.getByRole("link", { name: "Spring" }).click();
  await expect(page.getByRole("rowheader")).toHaveText(["April 2001 (2)", "March 2001 (60)", "Total (62)"]);

  await press(page, "March 2001");
  await field(page, "Select all on this page").check();
  await press(page, "Select all 60 that match");
  await expect(page.getByText("60 selected")).toBeVisible();
  await press(page, "Delete");
  await expect(page.getByRole("alertdialog")).toContainText("Delete: 60 selected?");
  await page.getByRole("alertdialog").getByRole("button", { name: "Delete" }).click();
  const report = page.getByRole("dialog", { name: "Delete" });
  await expect(report).toContainText("59 deleted.");
  await expect(report.getByRole("link")).toHaveText(["Shelf 55"]);
  await press(page, "Close");
  await expect(page.getByRole("rowheader")).toHaveText(["April 2001 (2)", "March 2001 (1)", "Total (3)"]);
  await expect(page).not.toHaveURL(/selecting/);
});
