import { openAs } from "./support/accounts";
import { expect, expectAccessible, demoTest as test, visit } from "./support/fixtures";
import { fillCheckout, heading, press } from "./support/storefront";

const OFF = {
  termsPageId: null,
  privacyPageId: null,
  withdrawalPageId: null,
  noticePageId: null,
  deliveryPageId: null,
  asksAcceptance: false,
  offersWithdrawal: false,
  showsBasePrices: false,
  showsPriceNote: false,
};

// Other tests share this shop.
test.afterEach(({ shop }) => shop.admin("PATCH", "/admin/sites/1/legal", OFF));

test("a guest without scripts accepts the terms, and later withdraws from part of the order", async ({
  browser,
  page: staff,
  shop,
}) => {
  await openAs(staff, shop, "admin", "/admin/legal");
  await press(staff, "Create the missing pages");
  await expect(staff.getByText("Not linked until it is published.")).toHaveCount(5);
  for (const label of [/must tick a box/, /Consumers can withdraw/, /per kilogram/, /note on tax/]) {
    await staff.getByLabel(label).check();
  }
  await staff.getByLabel("Days to withdraw").fill("30");
  await press(staff, /^Save$/);
  await expect(staff.getByText("Legal settings saved")).toBeVisible();
  await expectAccessible(staff);
  const { termsPageId, deliveryPageId } = (await shop.admin("GET", "/admin/sites/1/legal")).body;
  await shop.admin("PATCH", `/admin/pages/${termsPageId}`, {
    content: "<p>First version</p>",
    published: true,
  });
  const delivery = (await shop.admin("POST", `/admin/pages/${deliveryPageId}/publish`)).body;
  const coffee = await shop.product({
    name: "House espresso",
    listPrice: "6.90",
    content: "250 g",
    taxIds: [],
  });

  const guest = await (await browser.newContext({ baseURL: shop.url, javaScriptEnabled: false })).newPage();
  await guest.goto("/shop?search=espresso");
  await expect(guest.getByTestId("base-price")).toHaveText("250 g · $27.60/kg");
  await expect(guest.getByRole("link", { name: "plus delivery" })).toHaveAttribute("href", delivery.url);
  await expect(
    guest.getByRole("contentinfo").getByRole("link", { name: "Terms and conditions" }),
  ).toBeVisible();
  await guest.goto(coffee.url);
  await guest.getByRole("spinbutton").fill("3");
  await press(guest, "Add to cart");
  await guest.goto("/shop/checkout");
  await expect(guest.getByTestId("base-price")).toHaveText("250 g · $27.60/kg");
  await fillCheckout(guest);
  await guest.getByLabel("Bank transfer").check();
  await press(guest, /Place order/);
  await expect(guest.getByText("Please accept the terms to place your order.")).toBeVisible();
  await guest.getByLabel(/I accept the terms/).check();
  await press(guest, /Place order/);
  await expect(heading(guest)).toHaveText("Thank you for your order");

  await guest.getByRole("link", { name: "Withdraw from contract here" }).click();
  await guest.getByLabel("House espresso").fill("4");
  await press(guest, "Continue");
  await expect(guest.getByText("This can be at most 3.")).toBeVisible();
  await guest.getByLabel("House espresso").fill("2");
  await press(guest, "Continue");
  await press(guest, "Confirm withdrawal");
  await expect(guest.getByText("We have received your withdrawal")).toBeVisible();

  await shop.admin("DELETE", `/admin/pages/${termsPageId}`);
  const [order] = await shop.sql(`SELECT "orderId" AS id FROM "Withdrawal"`);
  await visit(staff, `/admin/orders/${order.id}`);
  await expect(staff.getByText("The buyer has withdrawn")).toBeVisible();
  await staff.getByRole("link", { name: "Terms and conditions" }).click();
  await expect(staff.getByText("First version")).toBeVisible();
});
