import { openAs } from "./support/accounts";
import { buyer, expect, demoTest as test } from "./support/fixtures";

test("a guest without scripts asks for a return, reads the answer and withdraws it", async ({
  browser,
  page: staff,
  shop,
}) => {
  const { variantId } = await shop.product({ name: "Glass vase" });
  const order = await shop.create("orders", { ...buyer, lines: [{ variantId, quantity: 10 }] });
  await shop.admin("PATCH", `/admin/orders/${order.id}`, { state: "confirmed" });
  await shop.create(`orders/${order.id}/shipments`, { lines: [{ lineId: order.lines[0].id, quantity: 6 }] });

  const guest = await (await browser.newContext({ baseURL: shop.url, javaScriptEnabled: false })).newPage();
  await guest.goto(order.url);
  await expect(guest.getByText("Still to come: 4")).toBeVisible();
  await guest.getByText("Ask for a return").click();
  await guest.getByLabel("Glass vase").fill("7");
  await guest.getByLabel("Reason").fill("Two arrived cracked");
  await guest.getByRole("button", { name: "Send request" }).click();
  await expect(guest.getByText("This can be at most 6.")).toBeVisible();
  await guest.getByLabel("Glass vase").fill("2");
  await guest.getByRole("button", { name: "Send request" }).click();
  await expect(guest.getByText("Requested", { exact: true })).toBeVisible();

  await openAs(staff, shop, "sales", "/admin");
  await staff.getByRole("link", { name: "1 order has a return request" }).click();
  await staff.getByRole("link", { name: order.number }).click();
  await staff.getByLabel("Message about this return").fill("Our driver will collect them.");
  await staff.getByRole("button", { name: "Accept return" }).click();
  await expect(staff.getByText("Accepted", { exact: true })).toBeVisible();

  await guest.goto(order.url);
  await expect(guest.getByText("Our driver will collect them.")).toBeVisible();
  await guest.getByRole("button", { name: "Withdraw request" }).click();
  await expect(guest.getByText("Two arrived cracked")).toBeHidden();
});
