import { field, openAs, save } from "./support/accounts";
import { expect, expectAccessible, test, visit } from "./support/fixtures";
import { press } from "./support/storefront";
test("a customer writes about an order, staff hear of it live and answer, and the note stays inside", async ({
  page,
  browser,
  shop,
}) => {
  const email = await openAs(page, shop, "customer", "/my");
  const { variantId } = await shop.product();
  const order = await shop.create("orders", { email, lines: [{ variantId, quantity: 1 }] });
  const staff = await (await browser.newContext()).newPage();
  await openAs(staff, shop, "sales", "/admin/inbox");

  await visit(page, `${shop.url}/my/orders/${order.id}`);
  await field(page, "Write to us").fill("Can it come on <b>Friday</b>?");
  await page
    .getByLabel("Attach files")
    .setInputFiles({ name: "gate.txt", mimeType: "text/plain", buffer: Buffer.from("Code 12") });
  await press(page, "Send message");
  await expect(page.getByText("Sent. We will answer")).toBeVisible();
  await expect(field(page, "Write to us")).toBeEmpty();

  await staff.getByRole("link", { name: new RegExp(`wrote on ${order.number}`) }).click();
  const file = await staff.request.get(
    shop.url + (await staff.getByRole("link", { name: "gate.txt" }).getAttribute("href")),
  );
  expect(await file.text()).toBe("Code 12");
  await field(staff, `Mailed to ${email}`).fill("Friday is fine.");
  await press(staff, "Send message");
  await expect(staff.getByText("The customer is waiting")).toBeHidden();
  await staff.getByRole("button", { name: "Note", exact: true }).click();
  await staff.getByLabel("For staff only. Type").fill("Slow payer.");
  await press(staff, "Add note");
  await expect(staff.getByRole("listitem").getByText("Slow payer.")).toBeVisible();
  await expectAccessible(staff);

  await visit(page, page.url());
  await expect(page.getByText("Friday is fine.")).toBeVisible();
  expect(await page.content()).not.toContain("Slow payer");
});

test("a rule is built, tried and fires, with a template in the shop's own words", async ({ page, shop }) => {
  await openAs(page, shop, "admin", "/admin/templates?name=alert");
  await field(page, "Text").fill("Look at {{ title }}.");
  await expect(page.frameLocator("iframe").getByText("Look at S00042.")).toBeVisible();
  await save(page, "Template saved.");

  await visit(page, `${shop.url}/admin/automation/new`);
  await field(page, "Name").fill("Watch Zed");
  await field(page, "Switched on").check();
  await field(page, "Record").selectOption("customer");
  await press(page, "Add a condition");
  await field(page, "Field").selectOption("name");
  await field(page, "Test").selectOption("contains");
  await field(page, "Value").fill("zed");
  await press(page, "Add an action");
  await save(page, "Rule saved.");
  await page.waitForURL(/automation\/\d+/);

  await shop.create("customers", { email: "zed@example.com", name: "Zed Ray" });
  await expect
    .poll(() => shop.sql(`SELECT text FROM "Mail" WHERE subject = 'Watch Zed: Zed Ray' LIMIT 1`))
    .toEqual([{ text: "Look at Zed Ray." }]);
  await visit(page, page.url());
  await page.getByRole("link", { name: "Zed Ray" }).click();
  await expect(page.getByText("Nothing was changed or sent.")).toBeVisible();
});
