import {
  demoTest as test,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  visit,
} from "./support/fixtures";
import { addToCart, checkOut, heading, press } from "./support/storefront";

for (const width of [320, 1440]) {
  test(`every storefront page is accessible and fits at ${width} px`, async ({ page, shop }) => {
    test.slow();
    await page.setViewportSize({ width, height: 800 });
    const check = async (url?: string) => {
      if (url) await visit(page, url);
      await expectAccessible(page);
      await expectNoSidewaysScroll(page);
    };
    const products = await Promise.all(["Stoneware", "Cosmos"].map(shop.urlOf));
    for (const url of [
      "/",
      "/shop",
      "/shop/category/roses-2",
      "/shop?search=zzz",
      "/shop/cart",
      "/nowhere",
      ...products,
    ])
      await check(url);
    await addToCart(page, await shop.urlOf("Sarah Bernhardt"), "63");
    await check();
    await check("/shop/cart");
    await visit(page, "/shop/checkout");
    await press(page, /Place order/);
    await expect(page.getByText("Please check the marked fields.")).toBeVisible();
    await check();
    await checkOut(page, "$312.00");
    await check();
  });
}

test("a stale slug redirects with 301 and keeps its query", async ({ request, shop }) => {
  const { id, url } = await shop.product({ name: "Old name" });
  const renamed = (await shop.admin("PATCH", `/admin/products/${id}`, { name: "Новая роза" })).body.url;
  const moves = [
    [`${url}?variant=1`, `${renamed}?variant=1`],
    [`/shop/${id}`, renamed],
    ["/shop/category/old-2?sort=name", "/shop/category/roses-2?sort=name"],
  ];
  for (const [from, to] of moves) {
    const response = await request.get(from, { maxRedirects: 0 });
    expect([response.status(), response.headers().location]).toEqual([301, to]);
    expect((await request.get(to, { maxRedirects: 0 })).status()).toBe(200);
  }
});

test("what does not exist is a real 404", async ({ request }) => {
  const paths = [
    "/shop/missing",
    "/shop/x-99999",
    "/shop/x-99999999999",
    "/shop/category/x-99999",
    "/shop?page=99",
    "/a/b",
    "/shop/confirmation/x",
    "/sitemap-2.xml",
  ];
  for (const path of paths) expect((await request.get(path)).status(), path).toBe(404);
  expect((await request.get("/shop/%E0%A4")).status()).toBe(400);
});

test("an unpublished product shows nowhere", async ({ request, shop }) => {
  const { id, url, variantId } = await shop.product({ name: "Secret orchid", published: false });
  const hidden = [url, `/shop/${id}`, `/api/v1/products/${id}`];
  for (const path of [
    ...hidden,
    "/shop?sort=newest",
    "/api/v1/products?q=orchid",
    "/sitemap.xml",
    `/shop/cart/preview?variantId=${variantId}&quantity=1`,
  ]) {
    const response = await request.get(path, { maxRedirects: 0 });
    if (hidden.includes(path)) expect(response.status(), path).toBe(404);
    expect((await response.text()).replaceAll(url.slice(6), ""), path).not.toMatch(/secret.orchid/i);
  }
});

test("a merchant's text stays text, and cost stays private", async ({ page, shop }) => {
  const name = '<img src=x onerror="throw 1"> & co';
  await visit(
    page,
    (await shop.product({ name, cost: "7.654321", description: "<script>throw 2</script>" })).url,
  );
  await expect(heading(page)).toHaveText(name);
  expect(await page.content()).not.toContain("7.654321");
});

test("crawlers get robots.txt, and every address in the sitemap answers", async ({ request, shop }) => {
  expect(await (await request.get("/robots.txt")).text()).toContain(`Sitemap: ${shop.url}/sitemap.xml`);
  const sitemap = await (await request.get(`http://127.0.0.1:${shop.port}/sitemap.xml`)).text();
  const addresses = [...sitemap.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, address]) => address!);
  expect(addresses.length).toBeGreaterThanOrEqual(50);
  for (const address of addresses) {
    expect(
      [new URL(address).origin, (await request.get(address, { maxRedirects: 0 })).status()],
      address,
    ).toEqual([shop.url, 200]);
  }
});

test("images are resized, cached by version, and fall back to a placeholder", async ({ request, shop }) => {
  const { default: sharp } = await import("sharp");
  const size = async (path: string) => sharp(await (await request.get(path)).body()).metadata();
  expect(await size("/website/image/product.template/1/image/300x200")).toMatchObject({
    format: "jpeg",
    width: 200,
    height: 200,
  });
  expect(await size("/web/image/product.product/1/image_128")).toMatchObject({ width: 128 });
  expect(await size("/web/image?model=product.template&id=1&field=image&max_width=90")).toMatchObject({
    width: 90,
  });
  expect(await size("/web/image/product.template/1/image/80x40/rose.jpg?crop=1")).toMatchObject({
    width: 80,
    height: 40,
  });
  expect(await size("/website/image/product.template/99999/image_256")).toMatchObject({
    format: "png",
    width: 256,
  });
  const { imageUrl } = (await shop.api("GET", "/products/1")).body.variants[0];
  const headers = (await request.get(imageUrl, { headers: { accept: "image/webp" } })).headers();
  expect(headers).toMatchObject({
    "content-type": "image/webp",
    "cache-control": expect.stringContaining("immutable"),
  });
  expect(
    (
      await request.get(imageUrl, { headers: { accept: "image/webp", "if-none-match": headers.etag! } })
    ).status(),
  ).toBe(304);
});
