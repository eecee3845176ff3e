import type { ClipboardEvent } from "react";
import sharp from "sharp";
import { confirm, field, fill, openAs, pick, save } from "./support/accounts";
import {
  demoTest as test,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  visit,
} from "./support/fixtures";
import { openStep } from "./support/orders";
import { heading, press } from "./support/storefront";
import { adminPages } from "./support/surface";

test("every screen is accessible, and fits a phone", async ({ page, shop }) => {
  test.setTimeout(600_000);
  await openAs(page, shop, "admin", "/admin");
  const drawers = ["/admin/orders/24?ship=1", "/admin/currencies?edit=new", "/admin/profile?edit=factor-on"];
  for (const path of [
    ...adminPages(),
    ...drawers,
    "/admin/orders/new",
    "/admin/price-tester?variant=1&customer=1",
  ]) {
    await page.setViewportSize({ width: 1440, height: 900 });
    await visit(page, path);
    // The frame is the same on every screen, and is most of what a short one has to check.
    await expectAccessible(page, path === "/admin" ? {} : { except: "body > header, aside > nav" });
    await page.setViewportSize({ width: 360, height: 800 });
    await expectNoSidewaysScroll(page);
  }
});

test("a product gets options, a pasted column and dropped pictures", async ({ page, shop }) => {
  const { id } = await shop.product({ published: false });
  await openAs(page, shop, "sales", `/admin/products/${id}`);
  for (const [name, values] of [
    ["Size", "S, M"],
    ["Color", "Red, Blue"],
  ]) {
    await press(page, /Add an option/);
    await page.keyboard.type(name!);
    await page.keyboard.press("Tab");
    await page.keyboard.type(`${values}\n`);
  }
  await expect(page.getByRole("rowheader")).toHaveText(["S / Red", "M / Red", "S / Blue", "M / Blue"]);
  await field(page, "SKU of S / Red").focus();
  await page.keyboard.press("ArrowRight");
  await field(page, "Price of S / Red").evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "1,50\t1\n2,50\t2\noops\t3\n4,50\t4\n");
    document.activeElement!.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
    return input;
  });
  const png = await sharp({ create: { width: 40, height: 40, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      for (const name of ["a.png", "b.png"]) transfer.items.add(new File([new Uint8Array(bytes)], name));
      transfer.items.add(new File(["not a picture"], "notes.txt"));
      return transfer;
    },
    [...png],
  );
  await page.getByTestId("pictures").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText("notes.txt: This is not an image")).toBeVisible();
  await page
    .getByRole("img", { name: "Picture 2" })
    .locator("..")
    .dragTo(page.getByRole("img", { name: "Picture 1" }).locator(".."));

  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(field(page, "Price of S / Blue")).toBeFocused();
  await expect(field(page, "Price of S / Blue")).toHaveAccessibleDescription("Enter a number, like 12.50.");
  await page.keyboard.type("3.5");
  await save(page, "Product saved");
  const { variants, imageIds } = (await shop.admin("GET", `/admin/products/${id}`)).body;
  expect(variants.map(({ price, cost }) => `${price} ${cost}`)).toEqual([
    "1.50 1.00",
    "2.50 2.00",
    "3.50 3.00",
    "4.50 4.00",
  ]);
  expect(imageIds[0]).toBeGreaterThan(imageIds[1]);
  await expect(page.getByRole("region", { name: "Unsaved changes" })).toHaveCount(0);
});

test("unsaved work is guarded, survives a failure, and never overwrites silently", async ({ page, shop }) => {
  const { id } = await shop.product();
  await openAs(page, shop, "sales", `/admin/products/${id}`);
  await fill(page, { Name: "Mine" });
  page.once("dialog", (dialog) => void dialog.dismiss());
  await page.getByRole("link", { name: "Orders" }).click();

  await page.context().setOffline(true);
  await press(page, /^Save$/);
  await expect(page.getByText("The shop could not be reached")).toBeVisible();
  await page.context().setOffline(false);

  await shop.sql(`ALTER TABLE "Product" ADD CONSTRAINT fault CHECK (name <> 'Mine')`);
  await press(page, /^Save$/);
  await expect(page.getByText(/quote the reference [\da-f]{32}/)).toBeVisible();
  await shop.sql(`ALTER TABLE "Product" DROP CONSTRAINT fault`);

  await shop.admin("PATCH", `/admin/products/${id}`, { name: "Theirs", brand: "Their brand" });
  await press(page, /^Save$/);
  await expect(page.getByText("Someone else has changed this record")).toBeVisible();
  await expect(field(page, "Name")).toHaveValue("Mine");
  await press(page, "Save my changes on top");
  await expect(field(page, "Brand")).toHaveValue("Their brand");
  await expect(heading(page)).toHaveText("Mine");
  await expect(page.getByText("Name: Theirs → Mine")).toBeVisible();
});

test("a list keeps its view in the address and on return, and acts in bulk", async ({ page, shop }) => {
  for (const listPrice of [1, 2]) await shop.product({ name: `Zinnia ${listPrice}`, listPrice });
  await openAs(page, shop, "sales", "/admin");
  await page.keyboard.type("gp");
  await page.getByRole("searchbox").fill("zinnia");
  await expect(page.getByText("2 results")).toBeVisible();
  await press(page, "Price");
  await expect(page).toHaveURL("/admin/products?q=zinnia&sort=price");
  await page.getByRole("link", { name: "Zinnia 2" }).click();
  await page.getByRole("link", { name: "Back to the list" }).click();
  await expect(page).toHaveURL("/admin/products?q=zinnia&sort=price");
  await field(page, "Select all on this page").check();
  await press(page, "Unpublish");
  await expect(page.getByText("2 unpublished.")).toBeVisible();
  await field(page, "Status").selectOption("Published");
  await press(page, "Clear search and filters");
  await expect(page.getByRole("searchbox")).toHaveValue("");

  await page.keyboard.press("Control+k");
  await page.keyboard.type("wild stem");
  await expect(page.getByRole("option", { name: /Maya Okafor/ })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(heading(page)).toHaveText("Maya Okafor");
});

test("a staff order warns while typing, is refused on save, and returns its stock when cancelled", async ({
  page,
  shop,
}) => {
  const { id } = await shop.product({ name: "Nerine", quantityRule: { min: 10 }, variants: [{ stock: 50 }] });
  const stock = async () => (await shop.admin("GET", `/admin/products/${id}`)).body.variants[0].stock;
  await openAs(page, shop, "sales", "/admin/orders/new");
  await pick(page, "Existing customer", "Maya");
  await pick(page, "Add a product", "Nerine");
  await expect(page.getByTestId("total")).toHaveText("$90.00");
  await fill(page, { "Quantity of Nerine": "13" });
  await expect(field(page, "Quantity of Nerine")).toHaveAccessibleDescription(
    "Nerine is sold in multiples of 10. Choose 10 or 20.",
  );
  await press(page, /^Save$/);
  await expect(page.getByText("Not saved")).toBeVisible();
  await fill(page, { "Quantity of Nerine": "20" });
  await save(page, "Order created");
  await expect(heading(page)).toHaveText(/^S\d+$/);
  await fill(page, { "Quantity of Nerine": "50" });
  await save(page, "Order saved");
  expect(await stock()).toBe("0");
  await openStep(page, "Cancel items");
  await press(page, "Cancel these items");
  await expect.poll(stock).toBe("50");
});

test("the price tester shows the steps, the winner, and why the others lost", async ({ page, shop }) => {
  await openAs(page, shop, "sales", "/admin/price-tester");
  await pick(page, "Product", "Sarah Bernhardt");
  await pick(page, "Customer", "Maya");
  await fill(page, { Quantity: "55" });
  await expect(page.getByText("Quantity is above its ceiling")).toBeVisible();
  await expect(page.getByTestId("tested-price")).toHaveText("$3.84");
  await expect(page.getByRole("group", { name: "Unit price by quantity" }).getByRole("listitem")).toHaveText([
    "$3.845",
    "$2.8810 – 50Ends at a ceiling",
    "$3.8455 or more",
  ]);
  await expect(page.getByText("The winner is more specific")).toBeVisible();
});

test("a missing rate leads to its setting, and the list then appears in the switcher", async ({
  page,
  shop,
  context,
}) => {
  await openAs(page, shop, "sales", "/admin/pricelists/new");
  await fill(page, { Name: "Canada" });
  await field(page, "Currency").selectOption("CAD");
  await field(page, "Offer in the shop’s switcher").check();
  await press(page, /^Save$/);
  const [rates] = await Promise.all([
    context.waitForEvent("page"),
    page.getByRole("link", { name: "Add a currency" }).click(),
  ]);
  await field(rates, "Currency").selectOption("CAD");
  await fill(rates, { Rate: "1.5" });
  await save(rates, "Currency saved");
  await save(page, "Pricelist created");
  await visit(rates, await shop.urlOf("Silk Ribbon"));
  await field(rates, "Pricelist").selectOption("Canada");
  await expect(rates.getByTestId("unit-price")).toHaveText("CA$12.00");
  await confirm(page, "Delete");
  await expect(page).toHaveURL("/admin/pricelists");
});

test("an API key is shown once, and can be revoked", async ({ page, shop }) => {
  await openAs(page, shop, "admin", "/admin/api-keys?new=1");
  await fill(page, { Name: "Warehouse" });
  await press(page, "Create key");
  const key = await page.getByTestId("secret").innerText();
  const status = async () =>
    (await shop.api("GET", "/admin/orders", undefined, { authorization: `Bearer ${key}` })).status;
  expect(await status()).toBe(200);
  await visit(page, "/admin/api-keys?q=Warehouse");
  expect(await page.content()).not.toContain(key);
  await confirm(page, "Revoke");
  await expect.poll(status).toBe(401);
});
