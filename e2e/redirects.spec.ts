import { expect, demoTest as test } from "./support/fixtures";

test("old addresses redirect by their query, while live pages stay", async ({ request, shop }) => {
  const answer = async (address: string) => {
    const response = await request.get(address, { maxRedirects: 0 });
    return [response.status(), response.headers().location].join(" ").trim();
  };
  // The home page is in the cache under this address before the redirect exists.
  expect(await answer("/?p=123")).toBe("200");
  const sources = [
    "/?p=123",
    "/index.php?a=1&b=2",
    "/shop/odoo-lamp-1",
    "/shop/category/odoo-2",
    "/shop/product/x-3",
  ];
  for (const from of sources) await shop.admin("POST", "/admin/redirects", { from, to: "/blog" });
  await shop.admin("POST", "/admin/redirects", { from: "/index.php", to: "/shop?search=a", status: 302 });
  const { url } = await shop.product({ name: "Posted jug", oldPaths: ["/?p=12"] });

  for (const address of sources) expect(await answer(address), address).toBe("301 /blog");
  expect(await answer("/?utm_source=mail&p=123")).toBe("301 /blog?utm_source=mail");
  expect(await answer("/index.php?b=2&a=1")).toBe("301 /blog");
  expect(await answer("/index.php?a=1")).toBe("302 /shop?search=a");
  expect(await answer("/?p=12")).toBe(`301 ${url}`);
  for (const address of ["/", "/?p=1", "/?utm_source=mail"])
    expect(await answer(address), address).toBe("200");
});
