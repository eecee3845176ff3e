import type { Page } from "@playwright/test";
import { field, openAs } from "./support/accounts";
import { buyer, demoTest as test, expect, expectAccessible } from "./support/fixtures";
import { finishStep } from "./support/orders";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

test("a statement is imported, its transfers are confirmed, matched by hand and undone, and none counts twice", async ({
  page,
  shop,
}) => {
  const { variantId } = await shop.product({ name: "Bank lily", listPrice: "123.45", taxIds: [] });
  const order = (quantity: number) => shop.create("orders", { ...buyer, lines: [{ variantId, quantity }] });
  const first = await order(1);
  const second = await order(2);
  const due = async ({ id }: { id: number }) => (await shop.admin("GET", `/admin/orders/${id}`)).body.due;
  const statement = [
    "Account statement",
    "Date,Name,Reference,Paid out,Paid in",
    `03/04/2026,Zoë Quill,Order ${first.number},,${first.total}`,
    "03/04/2026,A stranger,No reference,,46.91",
    "03/04/2026,Landlord,Rent,900.00,",
  ];
  const file = {
    name: "april.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(statement.join("\r\n"), "latin1"),
  };
  await openAs(page, shop, "sales", "/admin/bank");

  await page.getByLabel("Import a statement").setInputFiles(file);
  await expect(page.getByText("“03/04/2026” could be more than one day")).toBeVisible();
  await expect(button(page, "Import")).toBeDisabled();
  await field(page, "Dates look like").selectOption({ label: "Day, month, year" });
  await expect(page.getByRole("heading", { name: "2 new transfers" })).toBeVisible();
  await expect(page.getByText("Apr 3, 2026")).toHaveCount(2);
  await expectAccessible(page);
  await button(page, "Import").click();

  await expect(page.getByText("Order number and amount")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Confirm 1 sure match").click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Confirm 1 sure match" }).click();
  await expect(page.getByText("1 payment booked.")).toBeVisible();
  expect(await due(first)).toBe("0.00");

  await page.getByRole("link", { name: "Match by hand" }).click();
  await field(page, "Add an invoice or an order").fill(second.number);
  await page.getByRole("button", { name: second.number }).click();
  await finishStep(page, "Book payment");
  await expect(page.getByText("Nothing left to confirm")).toBeVisible();
  expect(await due(second)).toBe("199.99");

  await page.getByRole("link", { name: "Booked 2" }).click();
  await page
    .getByRole("listitem")
    .filter({ hasText: "A stranger" })
    .getByRole("button", { name: "Undo" })
    .click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("link", { name: "To confirm 1" })).toBeVisible();
  expect(await due(second)).toBe(second.total);

  await page.getByLabel("Import a statement").setInputFiles(file);
  await expect(page.getByText("2 were imported before.")).toBeVisible();
  await expect(button(page, "Import")).toBeDisabled();
});
