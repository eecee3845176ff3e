import { field, fill, save } from "./support/accounts";
import {
  connect,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  PASSWORD,
  test,
  visit,
} from "./support/fixtures";
import { press } from "./support/storefront";

test.use({ timezoneId: "America/Los_Angeles" });

test("a new shop takes its time zone from the browser, and its numbers from the old shop", async ({
  page,
  fresh,
}) => {
  const { output } = await fresh.start("--empty");
  await visit(page, /http\S+\/link\/\S+/.exec(output.stdout)![0]);
  await expect(field(page, "The shop’s time zone")).toHaveValue("America/Los_Angeles");
  await fill(page, { "Full name": "Nora Fern", Email: "nora@example.com", Password: PASSWORD });
  await press(page, "Create administrator");
  await page.waitForURL("**/admin");
  const shop = await connect(fresh);

  await visit(page, `${shop.url}/admin/settings`);
  await expect(field(page, "Time zone")).toHaveValue("America/Los_Angeles");
  await field(page, "Time zone").selectOption("Europe/Berlin");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("region", { name: "Unsaved changes" })).toBeHidden();

  const sale = await shop.create("promotions", { name: "Sale", amount: "5", endsAt: "2036-11-30" });
  await visit(page, `${shop.url}/admin/promotions?edit=${sale.id}`);
  const end = page.getByRole("dialog").getByLabel("Ends");
  await expect(end).toHaveValue("2036-11-30T23:59");
  await end.fill("2036-07-01T12:00");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect
    .poll(async () => (await shop.admin("GET", `/admin/promotions/${sale.id}`)).body.endsAt)
    .toBe("2036-07-01T10:00:00.000Z");

  await visit(page, `${shop.url}/admin/numbers`);
  const orders = page.getByRole("group", { name: "Orders" });
  await orders.getByLabel("Pattern").fill("WEB-");
  await orders.getByLabel("Digits").selectOption("4");
  await orders.getByLabel("Next number").fill("877");
  await expect(page.getByText("Next: WEB-0877")).toBeVisible();
  await save(page, "Number series saved");
  const { variantId } = await shop.product();
  const order = await shop.create("orders", {
    email: "ada@example.com",
    lines: [{ variantId, quantity: 1 }],
  });
  expect(order.number).toBe("WEB-0877");

  await orders.getByLabel("Next number").fill("800");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(orders.getByText("This series has already reached WEB-0877. Go on with 878.")).toBeVisible();
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 800 });
  await expectNoSidewaysScroll(page);
});
