import { startSession } from "./support/accounts";
import { buyer, demoTest as test, expect, type Shop } from "./support/fixtures";
import { addToCart } from "./support/storefront";

async function get(shop: Shop, path: string, headers: Record<string, string> = {}) {
  const response = await fetch(shop.url + path, { headers });
  return { cache: response.headers.get("x-cache"), text: await response.text(), response };
}

test("a dealer's price never reaches a guest, whoever came first (pitfall 28)", async ({ shop, request }) => {
  const { url } = await shop.product({ listPrice: "100" });
  const { id: pricelistId } = await shop.create("pricelists", {
    name: "Dealers",
    rules: [{ compute: "fixed", fixedPrice: "81.23" }],
  });
  const { email } = await shop.create("customers", { email: "first-to-look@example.com", pricelistId });
  await startSession(request, shop.url, await shop.user("customer", email));
  for (const expected of ["miss", "hit"]) {
    for (const [path, headers] of [
      [url, {}],
      [`${url}?_rsc`, { rsc: "1" }],
    ] as const) {
      const dealers = await request.get(path, { headers });
      expect([await dealers.text(), dealers.headers()["x-cache"]]).toEqual([
        expect.stringContaining("81.23"),
        expected,
      ]);
      const { cache, text } = await get(shop, path, headers);
      expect([cache, text.includes("100.00"), text.includes("81.23")]).toEqual([expected, true, false]);
    }
  }
});

test("a guest's code and cart are their own", async ({ shop, page }) => {
  const { url } = await shop.product({ listPrice: "100" });
  await shop.create("pricelists", {
    name: "Fair",
    code: "FAIR",
    rules: [{ compute: "fixed", fixedPrice: "64.20" }],
  });
  await addToCart(page, url);
  await page.reload();
  await expect(page.getByRole("link", { name: /^Cart.*1/ })).toBeVisible();
  await page.goto("/shop/cart");
  await page.getByText("Have a trade code?").click();
  await page.getByLabel("Trade code").fill("FAIR");
  await page.keyboard.press("Enter");
  await expect(page.getByText("$64.20").first()).toBeVisible();
  await page.context().clearCookies({ name: /cart/ });
  for (const expected of ["miss", "hit"]) {
    const response = (await page.goto(url))!;
    expect([response.headers()["x-cache"], (await response.text()).includes("64.20")]).toEqual([
      expected,
      true,
    ]);
  }
  expect((await get(shop, url)).text).not.toMatch(/64\.20|Cart, 1/);
});

test("a page is rendered once, revalidates, and ignores campaigns and strange cookies", async ({ shop }) => {
  const { url } = await shop.product();
  expect((await get(shop, `${url}?utm_source=first`)).cache).toBe("miss");
  const crowd = await Promise.all(Array.from({ length: 12 }, () => get(shop, url, { cookie: "theirs=1" })));
  expect(crowd.filter(({ cache }) => cache === "miss")).toHaveLength(1);
  expect(new Set(crowd.map(({ response }) => response.headers.get("x-trace-id"))).size).toBe(12);
  const { text, response } = crowd[0]!;
  expect(text).not.toContain("utm_source");
  for (const encoding of ["br", "gzip", "identity"])
    expect(await get(shop, `${url}?gclid=1`, { "accept-encoding": encoding })).toMatchObject({
      cache: "hit",
      text,
    });
  const again = await get(shop, url, { "if-none-match": response.headers.get("etag")! });
  expect([again.response.status, again.response.headers.get("x-frame-options")]).toEqual([304, "SAMEORIGIN"]);
  for (const path of ["/shop/cart", "/login", "/no-such-page"])
    expect([(await get(shop, path)).cache, (await get(shop, path)).cache]).not.toContain("hit");
});

test("every kind of write shows at once, and a sale clears only what it touches", async ({ shop }) => {
  const sold = await shop.product({ name: "Last quince", variants: [{ stock: 1 }] });
  const other = await shop.product();
  const listing = "/shop?search=quince&stock=1";
  for (const path of [sold.url, other.url, listing]) await get(shop, path);
  expect(await get(shop, listing)).toMatchObject({
    cache: "hit",
    text: expect.stringContaining("Last quince"),
  });
  const { token } = (await shop.api("POST", "/carts", {})).body;
  await shop.api("POST", `/carts/${token}/lines`, { variantId: sold.variantId, quantity: 1 });
  expect((await shop.api("POST", `/carts/${token}/checkout`, buyer)).status).toBe(201);
  expect((await get(shop, sold.url)).text).toContain("schema.org/OutOfStock");
  expect((await get(shop, listing)).text).not.toContain("Last quince");
  expect((await get(shop, other.url)).cache).toBe("hit");

  for (let price = 11; price < 16; price++) {
    await shop.admin("PATCH", `/admin/products/${other.id}`, { listPrice: price });
    expect((await get(shop, other.url)).text).toContain(`$${price}.00`);
  }
  await shop.sql(`UPDATE "Product" SET brand = 'Made by hand' WHERE id = $1`, [other.id]);
  await expect
    .poll(async () => (await get(shop, other.url)).text, { timeout: 1000 })
    .toContain("Made by hand");
  await shop.admin("PATCH", `/admin/products/${other.id}`, { published: false });
  expect((await get(shop, other.url)).response.status).toBe(404);
});

test("a page ends when a dated price begins", async ({ shop }) => {
  const { id: productId, url } = await shop.product({ listPrice: "100" });
  const startsAt = new Date(Date.now() + 4000);
  const rules = [{ appliesTo: "product", productId, compute: "fixed", fixedPrice: "55.55", startsAt }];
  const list = await shop.create("pricelists", { name: "Sale", rules });
  const [site] = await shop.sql(
    `UPDATE "Site" new SET "pricelistId" = $1 FROM "Site" old WHERE old.id = new.id AND new.host IS NULL RETURNING old."pricelistId"`,
    [list.id],
  );
  await get(shop, url);
  await new Promise((resolve) => setTimeout(resolve, startsAt.getTime() - Date.now() + 5));
  const { text } = await get(shop, url);
  await shop.sql(`UPDATE "Site" SET "pricelistId" = $1 WHERE host IS NULL`, [site.pricelistId]);
  expect(text).toContain("$55.55");
});

test("a write that nobody was listening for is not missed", async ({ shop }) => {
  const { id, url } = await shop.product();
  await get(shop, url);
  await shop.sql(
    `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name = 'caselot-cache'`,
  );
  await shop.admin("PATCH", `/admin/products/${id}`, { listPrice: "77.70" });
  expect((await get(shop, url)).text).toContain("$77.70");
  await expect
    .poll(() => get(shop, url))
    .toMatchObject({ cache: "hit", text: expect.stringContaining("$77.70") });
});
