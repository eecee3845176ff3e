import { readFileSync } from "node:fs";
import { field } from "./support/accounts";
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  demoTest as test,
  visit,
} from "./support/fixtures";
import { press } from "./support/storefront";

const csv = (text: string) => ({ name: "order.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

test("without scripts, a doubtful file waits for an answer and is added once", async ({ browser, shop }) => {
  await shop.product({ name: "Asked ribbon", listPrice: "2", variants: [{ sku: "ASK-1" }] });
  const page = await (await browser.newContext({ baseURL: shop.url, javaScriptEnabled: false })).newPage();
  await page.goto("/shop/quick-order");
  await field(page, "Spreadsheet").setInputFiles(csv("SKU,Units,Monday\nASK-1,5,20\nASK-1,5,\nNOPE,1,3"));
  await press(page, "Add to cart");
  await expect(page.getByText("Which column says how many you want?")).toBeVisible();
  await field(page, "Column of quantities").selectOption("Monday (20)");
  await press(page, "Add to cart");
  await expect(page.getByText("1 row added, for $40.00.")).toBeVisible();
  await expect(page.getByText("1 row has no quantity, and was left out.")).toBeVisible();
  await expect(field(page, "SKUs and quantities")).toHaveValue("NOPE\t3");
  await field(page, "SKUs and quantities").fill("ASK-1 3");
  await press(page, "Add to cart");
  await expect(page.getByText("1 row added, for $6.00.")).toBeVisible();
});

test("a workbook's sheets are previewed, and one can be left out", async ({ page, shop }) => {
  await shop.product({ name: "Sheet tulip", listPrice: "1", variants: [{ sku: "TUL-02" }] });
  await shop.product({ name: "Sheet ribbon", listPrice: "3", variants: [{ sku: "RIB-3" }] });
  await page.setViewportSize({ width: 390, height: 800 });
  await visit(page, "/shop/quick-order");
  const buffer = readFileSync("testing/import-files/o-two-sheets.xlsx");
  await field(page, "Spreadsheet").setInputFiles({ name: "order.xlsx", mimeType: "", buffer });
  await expect(page.getByText("2 rows ready, for $130.00.")).toBeVisible();
  await expect(page.getByText("Sundries, row 2")).toBeVisible();
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  const sundries = page.getByRole("group", { name: /Sundries/ }).getByLabel("These rows");
  await sundries.selectOption("Leave them out");
  await press(page, "Add to cart");
  await expect(page.getByText("1 row added, for $100.00.")).toBeVisible();
  await expect(sundries).toHaveValue("no");
  await page.getByLabel("Use order.xlsx again").check();
  await expect(page.getByText("1 row ready, for $100.00.")).toBeVisible();
});
