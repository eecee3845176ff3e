import { field, openAs, save } from "./support/accounts";
import { expect, expectAccessible, test, visit } from "./support/fixtures";

const FILE = [
  "Name,SKU,Price,Compare-at price,Sale price,Tags,Property: Material",
  'Linen apron,APRON,20,25,18,"kitchen, gifts",Linen',
].join("\n");

test("an imported product's tags, properties and prices can be seen, edited and found", async ({
  page,
  shop,
}) => {
  await openAs(page, shop, "sales", "/admin/products");
  await page
    .getByLabel("Import a file")
    .setInputFiles({ name: "aprons.csv", mimeType: "text/csv", buffer: Buffer.from(FILE) });
  await expect(page.getByText("Tags: kitchen, gifts")).toBeVisible();
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByText("Imported", { exact: true })).toBeVisible();

  const [{ id }] = (await shop.admin("GET", "/admin/products?tag=Kitchen")).body.items;
  await visit(page, `${shop.url}/admin/products/${id}`);
  await expect(field(page, "Material")).toHaveValue("Linen");
  await expect(page.getByRole("link", { name: "Open the pricelist" })).toBeVisible();
  await page.getByLabel("Compare-at price").fill("30");
  await field(page, "Tags").fill("barbecue");
  await field(page, "Tags").press("Enter");
  await expectAccessible(page);
  await save(page, "Product saved");

  await visit(page, `${shop.url}/shop?search=barbecue`);
  await page.getByRole("link", { name: "Linen apron" }).click();
  await expect(page.getByTestId("unit-price")).toHaveText("$18.00");
  await expect(page.locator("s").first()).toContainText("$30.00");
});
