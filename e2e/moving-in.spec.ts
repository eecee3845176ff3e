import { confirm, field, openAs } from "./support/accounts";
import { expect, expectAccessible, test, visit } from "./support/fixtures";
import { press } from "./support/storefront";
import { readFileSync } from "node:fs";

const csv = (name: string, text: string) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

test("a file of unknown columns is mapped, previewed, imported, exported and taken back", async ({
  page,
  shop,
}) => {
  await openAs(page, shop, "sales", "/admin/products");
  await page
    .getByLabel("Import a file")
    .setInputFiles(
      csv("alt.csv", "Teil;Ware;Euro;Netz\n007;Kerze Nord;1,50;/p/kerze\n008;Vase Nord;viel;\n"),
    );
  await field(page, "Teil").selectOption("sku");
  await field(page, "Ware").selectOption("name");
  await field(page, "Euro").selectOption("price");
  await field(page, "Netz").selectOption("oldUrl");
  await expectAccessible(page);
  await press(page, "Preview with these");
  await expect(page.getByText("Row 3 · Euro")).toBeVisible();
  expect((await shop.api("GET", "/products?q=Kerze")).body.total).toBe(0);
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByText("Imported", { exact: true })).toBeVisible();
  const report = page.url();

  await page.goto(`${shop.url}/p/kerze`);
  await expect(page.getByRole("heading", { name: "Kerze Nord" })).toBeVisible();
  await visit(page, `${shop.url}/admin/products?q=Kerze`);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export CSV" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toMatch(
    /^[^\n]*\n[^\n]*Kerze Nord[^\n]*,007,,1\.5,[^\n]*\n$/,
  );

  await visit(page, report);
  await confirm(page, "Undo import");
  await expect(page.getByText("1 taken back, 0 kept")).toBeVisible();
  expect((await shop.api("GET", "/products?q=Kerze")).body.total).toBe(0);
});

test("an Odoo address wins over our own product with the same id, and Odoo's clients connect", async ({
  shop,
  request,
}) => {
  const { url } = await shop.product({ name: "Moved lantern", oldPaths: ["/shop/old-lantern-1"] });
  expect((await request.get(`${shop.url}/shop/old-lantern-1`, { maxRedirects: 0 })).headers().location).toBe(
    url,
  );
  const args = [
    "any",
    1,
    await shop.keyFor("sales"),
    "product.template",
    "search_count",
    [[["name", "=", "Moved lantern"]]],
  ];
  const answer = await request.post(`${shop.url}/jsonrpc`, {
    data: { params: { service: "object", method: "execute_kw", args } },
  });
  expect((await answer.json()).result).toBe(1);
});

test("a doubtful file is asked about until its prices are certain", async ({ page, shop }) => {
  const { variantId } = await shop.product({ name: "Asked lily", variants: [{ sku: "LILY-DOUBT" }] });
  await openAs(page, shop, "sales", "/admin/pricelists");
  await page
    .getByLabel("Import a file")
    .setInputFiles(csv("tiers.csv", "SKU;Qty;Price\nLILY-DOUBT;1.000;8\n"));
  await expect(page.getByText("Makes price rules for the buyers on one list.")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Pricelists", exact: true }).click();
  await page.getByRole("button", { name: "It means 1000" }).click();
  await field(page, "Name of the pricelist").fill("Asked");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByText("Imported", { exact: true })).toBeVisible();
  const [{ id: pricelistId }] = await shop.sql(`SELECT id FROM "Pricelist" WHERE name = 'Asked'`);
  const priceOf = async (quantity: number) =>
    (await shop.admin("POST", "/admin/prices/explain", { variantId, pricelistId, quantity })).body.unitPrice;
  expect([await priceOf(999), await priceOf(1000)]).toEqual(["10.00", "8.00"]);
});
