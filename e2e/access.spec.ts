import { startSession } from "./support/accounts";
import { ACTIONS, API, CALLERS, PAGES, ROUTES } from "./support/declared-access";
import { connect, expect, test } from "./support/fixtures";
import { addressOf, apiRoutes, pageRoutes, serverActions } from "./support/surface";

const routes = apiRoutes().map((handler) => {
  const [method, route] = handler.split(" ") as [string, string];
  return { method, route, allowed: ROUTES.get(route) };
});

/** The API's operations under /admin, with those who may use each. */
async function keyedOperations(url: string) {
  const { paths } = await (await fetch(`${url}/api/v1/openapi.json`)).json();
  return Object.entries<object>(paths)
    .filter(([path]) => path.startsWith("/admin/"))
    .flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => ({
        method: method.toUpperCase(),
        route: `/api/v1${path.replace(/\{\w+\}/g, "999999")}`,
        allowed: API.get(path.split("/")[2]!),
      })),
    );
}

test("every page, action and route has declared access", async ({ shop }) => {
  expect(pageRoutes().sort()).toEqual([...PAGES.keys()].sort());
  expect(
    serverActions()
      .map(({ name }) => name)
      .sort(),
  ).toEqual([...ACTIONS.keys()].sort());
  expect([...routes, ...(await keyedOperations(shop.url))].filter(({ allowed }) => !allowed)).toEqual([]);
});

test("each lets in exactly those declared", async ({ fresh, playwright }) => {
  test.slow();
  await fresh.start("--empty");
  const shop = await connect(fresh);
  const wrong: string[] = [];
  for (const caller of CALLERS) {
    const request = await playwright.request.newContext({ baseURL: shop.url, maxRedirects: 0 });
    const judge = (
      what: string,
      allowed: readonly string[] | undefined,
      isDenied: boolean,
      status: number,
    ) => {
      if (isDenied === allowed?.includes(caller) || status >= 500)
        wrong.push(`${caller} ${what}: ${isDenied ? "denied" : "let in"} (${status})`);
    };
    const isKnown = caller !== "anonymous";
    if (isKnown) await startSession(request, shop.url, await shop.user(caller));
    const key = isKnown && (await shop.keyFor(caller));

    for (const route of pageRoutes()) {
      const response = await request.get(addressOf(route));
      const isTurnedAway = /^\/(login|admin\/profile)/.test(response.headers().location ?? "");
      judge(route, PAGES.get(route), response.status() === 403 || isTurnedAway, response.status());
    }
    for (const { method, route, allowed } of [...routes, ...(await keyedOperations(shop.url))]) {
      const headers = key && route.startsWith("/api/v1") ? { authorization: `Bearer ${key}` } : undefined;
      const response = await request.fetch(addressOf(route.replace("[id]", "999999")), {
        method,
        headers,
        data: method === "GET" ? undefined : {},
      });
      judge(`${method} ${route}`, allowed, [401, 403].includes(response.status()), response.status());
    }
    // Signing out comes last, and no action is given anything that it could act on.
    for (const { id, name, file, page } of serverActions().sort(
      (a, b) => Number(a.name === "signOut") - Number(b.name === "signOut"),
    )) {
      const takesFormAlone = ["pickPricelist", "signInElsewhere", "reviseCheckout"].includes(name);
      const args = file.includes("/admin/") ? "[999999,{}]" : takesFormAlone ? '["$K1"]' : '[null,"$K1"]';
      const response = await request.post(page, { headers: { "next-action": id }, multipart: { 0: args } });
      judge(
        name,
        ACTIONS.get(name),
        /"code":"(FORBIDDEN|UNAUTHENTICATED)"/.test(await response.text()),
        response.status(),
      );
    }
  }
  expect(wrong).toEqual([]);
});

test("cost never reaches the storefront", async ({ fresh, request }) => {
  await fresh.start("--empty");
  const shop = await connect(fresh);
  const { id, url, variantId } = await shop.product({ cost: "7.654321", variants: [{ cost: "6.543219" }] });
  const { id: pricelistId } = await shop.create("pricelists", {
    name: "Cost plus",
    rules: [{ compute: "formula", base: "cost", discount: "-43.21" }],
  });
  const { email } = await shop.create("customers", { email: "ada@example.com", pricelistId });
  const order = await shop.create("orders", { email, lines: [{ variantId, quantity: 1 }] });
  await startSession(request, shop.url, await shop.user("customer", email));
  await request.post(`${shop.url}/shop/cart/update_json`, {
    data: { params: { product_id: variantId, add_qty: 1 } },
  });
  for (const path of [
    "/shop",
    url,
    "/shop/cart",
    "/shop/checkout",
    order.url,
    `/my/orders/${order.id}`,
    "/my/export",
    `/api/v1/products/${id}`,
  ]) {
    const text = await (await request.get(shop.url + path)).text();
    expect(text, path).toMatch(path.startsWith("/api") ? "10.00" : "9.37");
    expect(text, path).not.toMatch(/7\.654321|6\.543219|"\$?(6\.54|7\.65)\\?"|43\.21/);
  }
});
