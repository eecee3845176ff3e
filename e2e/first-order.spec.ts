import { confirm, field, fill, pick, save } from "./support/accounts";
import { expect, expectAccessible, PASSWORD, test, visit } from "./support/fixtures";
import { addToCart, checkOut, heading, press } from "./support/storefront";

test("an empty shop goes from its set-up link to a shipped order at a trade price", async ({
  page,
  browser,
  fresh,
}) => {
  test.slow();
  const { output } = await fresh.start("--empty");
  const setupLink = /http\S+\/link\/\S+/.exec(output.stdout)![0];
  const menu = (name: string) =>
    page.getByRole("navigation", { name: "Menu" }).getByRole("link", { name }).click();
  const follow = (name: string) => page.getByRole("link", { name }).first().click();

  await visit(page, setupLink);
  await fill(page, { "Full name": "Nora Fern", Email: "nora@example.com", Password: PASSWORD });
  await press(page, "Create administrator");
  await expect(page.getByText("0 of 8 done")).toBeVisible();
  await expectAccessible(page);
  expect((await page.request.get(setupLink)).status()).toBe(404);

  await follow("Add product");
  await fill(page, {
    Name: "Freesia",
    "List price (USD)": "2.00",
    Minimum: "10",
    Maximum: "100",
    "Stock of Standard": "200",
  });
  await expect(page.getByText("10, 20, 30 … 100")).toBeVisible();
  await save(page, "Product created");
  const productUrl =
    fresh.url + (await page.getByRole("link", { name: "View in shop" }).getAttribute("href"));

  await menu("Pricelists");
  await follow("Add pricelist");
  await fill(page, { Name: "Trade" });
  await press(page, "Add rule");
  await field(page, "Applies to").selectOption("A product");
  await pick(page, "Product", "Freesia");
  await fill(page, { Floor: "20", Ceiling: "50", "Discount (%)": "25" });
  await press(page, "Done");
  await save(page, "Pricelist created");
  await expect(page.getByRole("row", { name: /Freesia 20 50 25% off list price/ })).toBeVisible();

  await menu("Customers");
  await follow("Add customer");
  await fill(page, { Name: "Ada Florist", Email: "ada@example.com" });
  await field(page, "Pricelist").selectOption("Trade");
  await save(page, "Customer created");
  await press(page, "Invite to sign in");
  await expect(page.getByText("The message is waiting in the outbox")).toBeVisible();
  await menu("Mail");
  await follow("Finish creating your account");
  const invitation = /http\S+/.exec(await page.getByTestId("mail-text").innerText())![0];

  const ada = await (await browser.newContext()).newPage();
  await visit(ada, invitation);
  await fill(ada, { Password: PASSWORD });
  await press(ada, "Create account");
  await expect(heading(ada)).toHaveText("Hello, Ada Florist");
  await addToCart(ada, productUrl, "50");
  await checkOut(ada, "$75.00");

  await visit(page, `${fresh.url}/admin/orders`);
  await follow("S00001");
  await expect(page.getByText("Trade: 25% off list price, from 20, up to 50")).toBeVisible();
  await confirm(page, "Mark as paid");
  for (const [quantity, stage] of [
    ["20", "Partly shipped"],
    ["30", "Shipped"],
  ]) {
    await page.getByRole("link", { name: "Ship", exact: true }).click();
    await fill(page, { Freesia: quantity!, "Tracking number or link": `TRACK-${quantity}` });
    await press(page, "Mark as shipped");
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await expect(page.getByText(stage!, { exact: true })).toBeVisible();
  }
  await expect(
    page.getByRole("listitem").filter({ hasText: "Status: Confirmed → Shipped" }).first(),
  ).toContainText("Nora Fern");

  await visit(ada, `${fresh.url}/my`);
  await ada.getByRole("link", { name: /S00001 Shipped/ }).click();
  await expect(ada.getByText("TRACK-30")).toBeVisible();
});
