import { startSession } from "./support/accounts";
import { demoTest as test, expect } from "./support/fixtures";

// Renders share some of what they read. A write must show in the very next one.

test("a buyer's price filter follows their list and its products", async ({ shop, request }) => {
  const { variantId } = await shop.product({ name: "Quillwort", listPrice: "100" });
  const { id: pricelistId } = await shop.create("pricelists", {
    name: "Growers",
    rules: [{ compute: "percentage", percent: "10" }],
  });
  const { email } = await shop.create("customers", { email: "grower@example.com", pricelistId });
  await startSession(request, shop.url, await shop.user("customer", email));
  const isListedAt = async (price: number) =>
    (await (await request.get(`/shop?search=quillwort&min=${price}&max=${price}`)).text()).includes(
      "/shop/quillwort-",
    );
  expect([await isListedAt(90), await isListedAt(50)]).toEqual([true, false]);
  await shop.admin("PATCH", `/admin/pricelists/${pricelistId}`, {
    rules: [{ compute: "percentage", percent: "50" }],
  });
  expect([await isListedAt(90), await isListedAt(50)]).toEqual([false, true]);
  await shop.sql(`UPDATE "Variant" SET price = 40 WHERE id = $1`, [variantId]);
  await expect.poll(() => isListedAt(20)).toBe(true);
});

test("a search stops naming a page that has been unpublished", async ({ shop, page }) => {
  const hit = page.locator('main a[href="/contact"]');
  await page.goto("/shop?search=contact");
  await expect(hit).toBeVisible();
  await shop.sql(`UPDATE "Page" SET published = false WHERE path = '/contact'`);
  try {
    await page.goto("/shop?search=contact&sort=name");
    await expect(hit).toHaveCount(0);
  } finally {
    await shop.sql(`UPDATE "Page" SET published = true WHERE path = '/contact'`);
  }
});
