import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { field, fill, openAs, save } from "./support/accounts";
import { demoTest as test, expect, expectAccessible } from "./support/fixtures";
import { press } from "./support/storefront";

async function download(page: Page, name: string) {
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name }).click();
  return readFile(await (await started).path(), "latin1");
}

test("a month is read in the reports, and handed to the accountant", async ({ page, shop }) => {
  const { variantId } = await shop.product({ name: "Tally tape", listPrice: "10", cost: "6", taxIds: [] });
  const order = await shop.create("orders", {
    email: "ada@example.com",
    // The shop is shared with other tests, and none of them sells to this country.
    address: { name: "Ada", street: "1 Laugavegur", city: "Reykjavík", postcode: "101", country: "IS" },
    lines: [{ variantId, quantity: 10 }],
  });
  await shop.create(`orders/${order.id}/payments`, { amount: order.total });

  await openAs(page, shop, "admin", "/admin/reports");
  await expect(page.getByRole("img", { name: "Sales and margin by day" })).toBeVisible();
  await page.getByRole("link", { name: "Product", exact: true }).click();
  await expect(page.getByRole("row", { name: /Tally tape/ })).toContainText(/100\.00.*60\.00.*40\.00/);
  await expectAccessible(page);
  expect(await download(page, "CSV")).toContain("Tally tape,10,100.00,60.00,40.00,40.0");

  await page.getByRole("link", { name: "Tax", exact: true }).click();
  await expect(page.getByRole("row", { name: /Iceland.*0%.*100\.00/ })).toBeVisible();
  await page.getByRole("link", { name: "Journal" }).click();
  await expect(page.getByText("Enter DATEV’s consultant and client numbers")).toBeVisible();
  await page.getByRole("link", { name: "Account numbers" }).click();
  await press(page, "Fill in SKR03");
  await expect(field(page, "Bank")).toHaveValue("1200");
  for (const name of ["Revenue", "Tax"]) {
    for (const input of await page.getByLabel(name, { exact: true }).all()) await input.fill("8500");
  }
  await fill(page, { "Consultant number": "1001", "Client number": "7" });
  await expectAccessible(page);
  await save(page, "Account numbers saved");

  await page.getByRole("link", { name: "Back" }).click();
  expect(await download(page, "Download for DATEV")).toContain('100,00;"S";"";;;"";10000;8');
  expect(await download(page, "Download as a zip")).toMatch(/^PK.*\.pdf/s);
  await expectAccessible(page);
});
