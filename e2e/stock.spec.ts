import { field, fill, openAs, save } from "./support/accounts";
import { demoTest as test, expect, expectAccessible, visit } from "./support/fixtures";
import { press } from "./support/storefront";

test("stock is changed on its product, and a delivery is scanned and pasted", async ({ page, shop }) => {
  const { id, variantId } = await shop.product({ name: "Nigella", variants: [{ sku: "NIG-1", stock: 80 }] });
  await openAs(page, shop, "sales", `/admin/products/${id}`);
  const order = await shop.create("orders", {
    email: "ada@example.com",
    lines: [{ variantId, quantity: 10 }],
  });
  await fill(page, { "Stock of Standard": "+60" });
  await save(page, "Product saved");
  await expect(field(page, "Stock of Standard")).toHaveValue("130");

  await visit(page, `${shop.url}/admin/stock/enter?kind=delivery`);
  await field(page, "SKU or barcode").pressSequentially("NIG-1\nNIG-1\n");
  await expect(field(page, "Quantity of Nigella")).toHaveValue("2");
  await field(page, "SKU or barcode").evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "NIG-1\t24\nNO-SUCH\t5\n");
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(page.getByText("Line 3 cannot be booked")).toBeVisible();
  await expect(page.getByText("On hand 142 → 166")).toBeVisible();
  await expectAccessible(page);
  await press(page, "Remove that line");
  await fill(page, { Reason: "Note 4711" });
  await page.getByRole("button", { name: "Book the delivery" }).dblclick();
  await expect(page).toHaveURL(/\/admin\/stock$/);

  await visit(page, `${shop.url}/admin/stock/${variantId}`);
  await expect(page.getByRole("definition")).toHaveText(["166", "10", "156"]);
  await expect(page.getByText("Note 4711")).toHaveCount(2);
  await page.getByRole("link", { name: order.number }).click();
  await expect(page).toHaveURL(new RegExp(`/admin/orders/${order.id}$`));
});
