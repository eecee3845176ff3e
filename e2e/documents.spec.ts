import { extractText } from "unpdf";
import { openAs } from "./support/accounts";
import { connect, expect, expectAccessible, test, visit } from "./support/fixtures";
import { finishStep } from "./support/orders";
import { press } from "./support/storefront";

test("a merchant is led to what an invoice and an e-invoice lack, and prints for the warehouse", async ({
  fresh,
  page,
}) => {
  await fresh.start("--empty");
  const shop = await connect(fresh);
  await shop.admin("PATCH", "/admin/settings", { country: "DE", currency: "EUR" });
  const { variantId } = await shop.product({ name: "Espresso" });
  const order = await shop.create("orders", {
    email: "jana@sued.example",
    lines: [{ variantId, quantity: 3 }],
  });
  await shop.admin("PATCH", `/admin/orders/${order.id}`, { state: "confirmed" });
  const orderPage = `${shop.url}/admin/orders/${order.id}`;
  const fetchLink = async (name: string) => {
    const href = await page.getByRole("link", { name }).getAttribute("href");
    return (await page.request.get(shop.url + href)).body();
  };
  const textOfLink = async (name: string) =>
    (await extractText(new Uint8Array(await fetchLink(name)), { mergePages: true })).text;

  await openAs(page, shop, "admin", `/admin/orders/${order.id}?invoice=1`);
  const drawer = page.getByRole("dialog");
  await expect(drawer.getByText("This order has no address for its invoice")).toBeVisible();
  await drawer.getByLabel("Full name").fill("Jana Größe");
  await drawer.getByLabel("Street address").fill("Südplatz 3");
  await drawer.getByLabel("Postal code").fill("04275");
  await drawer.getByLabel("City").fill("Leipzig");
  await drawer.getByRole("button", { name: "Save" }).click();
  await finishStep(page, "Issue invoice");

  await page.getByRole("link", { name: /^E-invoice/ }).click();
  await expectAccessible(page);
  await drawer.getByRole("link", { name: "your business’s street, city and postcode" }).first().click();
  const seller = page.locator("#seller");
  await seller.getByLabel("Street address").fill("Karl-Heine-Straße 12");
  await seller.getByLabel("Postal code").fill("04229");
  await seller.getByLabel("City").fill("Leipzig");
  await seller.getByLabel("VAT number").fill("DE136695976");
  await press(page, /^Save$/);
  await expect(page.getByText("Settings saved")).toBeVisible();

  await visit(page, orderPage);
  await page.getByRole("link", { name: /^E-invoice/ }).click();
  await expect(drawer.getByText("The PDF was issued without this XML")).toBeVisible();
  expect(String(await fetchLink("Download XML Factur-X"))).toMatch(
    /Karl-Heine-Straße 12.*DE136695976.*Jana Größe/s,
  );

  await visit(page, `${shop.url}/admin/orders`);
  await page.getByRole("checkbox", { name: order.number }).check();
  expect(await textOfLink("Pick list")).toContain(`Espresso 3 ${order.number}: 3`);
  expect(await textOfLink("Packing slips")).toContain(`Packing slip ${order.number}-1`);

  await visit(page, shop.url + order.url);
  expect(await textOfLink("Order confirmation (PDF)")).toContain("04275 Leipzig");
});
