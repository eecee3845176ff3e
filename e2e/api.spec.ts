import { apiClient, buyer, demoTest as test, expect } from "./support/fixtures";

test("a client sets up a product and a list, and buys under their rules", async ({ shop }) => {
  const { api, admin } = shop;
  const category = await shop.create("categories", { name: "Bulbs" });
  const { id, variantId } = await shop.product({
    name: "Crocus",
    categoryId: category.id,
    quantityRule: { min: 10, max: 100 },
  });
  const rules = [
    {
      appliesTo: "category",
      categoryId: category.id,
      compute: "percentage",
      percent: "20",
      minQuantity: "20",
      maxQuantity: "50",
    },
  ];
  const list = await shop.create("pricelists", { name: "Growers", code: "GROW", rules });

  expect((await api("GET", `/products?category=${category.id}`)).body).toMatchObject({
    total: 1,
    nextCursor: null,
    items: [
      {
        id,
        name: "Crocus",
        url: `/shop/crocus-${id}`,
        quantityRule: { min: "10", step: "10", max: "100" },
        variants: [{ id: variantId, price: "10.00" }],
      },
    ],
  });
  expect(
    (await admin("POST", "/admin/prices/explain", { variantId, pricelistId: list.id, quantity: 60 })).body,
  ).toMatchObject({
    unitPrice: "10.00",
    ruleId: null,
    skipped: [{ ruleId: list.rules[0].id, reason: "ABOVE_CEILING" }],
  });

  const { token } = (await api("POST", "/carts", { pricelistCode: "GROW" })).body;
  expect(await api("POST", `/carts/${token}/lines`, { variantId, quantity: "25" })).toMatchObject({
    status: 422,
    body: {
      error: {
        code: "QUANTITY_NOT_MULTIPLE",
        field: "quantity",
        nearest: ["20", "30"],
        message: "Crocus is sold in multiples of 10. Choose 20 or 30.",
      },
    },
  });
  await api("POST", `/carts/${token}/lines`, { variantId, quantity: 30 });
  expect((await api("GET", `/carts/${token}`)).body).toMatchObject({
    lines: [{ variantId, quantity: "30", unitPrice: "8.00", total: "240.00" }],
    untaxed: "240.00",
    tax: "0.00",
    total: "240.00",
  });
  const order = (await api("POST", `/carts/${token}/checkout`, buyer)).body;
  expect(order).toMatchObject({
    number: expect.stringMatching(/^S\d{5}$/),
    state: "pending",
    total: "240.00",
  });
  expect((await admin("PATCH", `/admin/orders/${order.id}`, { state: "confirmed" })).body.state).toBe(
    "confirmed",
  );
  expect((await admin("DELETE", `/admin/products/${id}`)).status).toBe(200);
  expect((await admin("GET", `/admin/products/${id}`)).status).toBe(404);
});

test("50 simultaneous checkouts, each sent twice, make 10 orders for 10 units", async ({ shop }) => {
  const { variantId } = await shop.product({ variants: [{ stock: 10 }] });
  const tokens = await Promise.all(
    Array.from({ length: 50 }, async () => (await shop.api("POST", "/carts")).body.token),
  );
  await Promise.all(
    tokens.map((token) => shop.api("POST", `/carts/${token}/lines`, { variantId, quantity: 1 })),
  );
  const answers = await Promise.all(
    [...tokens, ...tokens].map((token) => shop.api("POST", `/carts/${token}/checkout`, buyer)),
  );
  expect(new Set(answers.filter(({ status }) => status === 201).map(({ body }) => body.id)).size).toBe(10);
  expect(
    answers.filter(({ status, body }) => status === 409 && body.error.code === "OUT_OF_STOCK"),
  ).toHaveLength(80);
});

test("an Idempotency-Key makes a POST safe to repeat", async ({ shop }) => {
  const { variantId } = await shop.product();
  const { token } = (await shop.api("POST", "/carts")).body;
  const add = (quantity: number) =>
    shop.api("POST", `/carts/${token}/lines`, { variantId, quantity }, { "idempotency-key": "one" });
  const answers = await Promise.all([add(2), add(2), add(2)]);
  expect(answers.map(({ body }) => body.total)).toEqual(["20.00", "20.00", "20.00"]);
  expect((await add(3)).body.error.code).toBe("IDEMPOTENCY_KEY_REUSED");
});

test("a record that is read, changed and sent back keeps its inherited price inherited", async ({ shop }) => {
  const { variantId, ...record } = await shop.product({ listPrice: "1.20" });
  const { body } = await shop.admin("PATCH", `/admin/products/${record.id}`, { ...record, listPrice: "2" });
  expect(body.variants).toMatchObject([{ price: "2.00", inheritsPrice: true }]);
  const { token } = (await shop.api("POST", "/carts", {})).body;
  expect((await shop.api("PATCH", `/carts/${token}`, { deliveryMethodId: 999 })).status).toBe(422);
});

test("a cursor walks a whole list once", async ({ shop }) => {
  const ids = [];
  let page = { nextCursor: "", total: 0, items: [] as { id: number }[] };
  do {
    page = (await shop.api("GET", `/products?limit=7&cursor=${page.nextCursor}`)).body;
    ids.push(...page.items.map(({ id }) => id));
  } while (page.nextCursor);
  expect([ids.length, new Set(ids).size]).toEqual([page.total, page.total]);
});

test("errors have a status and a code", async ({ shop }) => {
  const editorKey = (
    await shop.run(["api-key", "create", "--name", "Blog", "--role", "editor"])
  ).stdout.trim();
  const answers = await Promise.all([
    shop.api("POST", "/carts", "{"),
    shop.api("GET", "/admin/orders"),
    apiClient(shop.url, "caselot_wrong")("GET", "/admin/orders"),
    apiClient(shop.url, editorKey)("GET", "/admin/orders"),
    shop.api("GET", "/carts/unknown"),
    shop.admin("GET", "/admin/constructor"),
    shop.api("POST", "/carts", { pricelistCode: "x".repeat(2 ** 20) }),
    shop.api("GET", "/products?limit=501"),
  ]);
  expect(answers.map(({ status, body }) => `${status} ${body.error.code}`)).toEqual([
    "400 BAD_JSON",
    "401 UNAUTHENTICATED",
    "401 UNAUTHENTICATED",
    "403 FORBIDDEN",
    "404 NOT_FOUND",
    "404 NO_SUCH_ROUTE",
    "413 TOO_BIG",
    "422 TOO_LARGE",
  ]);
});

test("update_json speaks Odoo's envelope, and corrects like the storefront", async ({ request, shop }) => {
  const { variantId: product_id } = await shop.product({ quantityRule: { min: 10, max: 100 } });
  const call = async (params: object) =>
    (
      await request.post("/shop/cart/update_json", {
        data: { jsonrpc: "2.0", method: "call", id: 7, params: { product_id, ...params } },
      })
    ).json();

  const first = await call({ add_qty: 25 });
  const { line_id } = first.result;
  expect(first).toMatchObject({
    jsonrpc: "2.0",
    id: 7,
    result: {
      quantity: 30,
      option_ids: [],
      cart_quantity: 30,
      amount: 300,
      minor_amount: 30000,
      cart_ready: true,
      notification_info: {
        warning: expect.stringContaining("Quantity limit"),
        lines: [{ id: line_id, quantity: 30, line_price_total: 300 }],
      },
    },
  });
  expect((await call({ add_qty: -10 })).result).toMatchObject({
    line_id,
    quantity: 20,
    notification_info: { warning: "" },
  });
  const second = (await call({ line_id: false, add_qty: 500 })).result;
  expect(second).toMatchObject({ quantity: 80, cart_quantity: 100 });
  for (const params of [
    { set_qty: "many" },
    { set_qty: -1 },
    { add_qty: 1e30 },
    { product_id: 99999, add_qty: 1 },
  ]) {
    expect((await call(params)).error).toMatchObject({
      code: 200,
      data: { name: "odoo.exceptions.UserError" },
    });
  }
  await call({ line_id: second.line_id, set_qty: 0 });
  expect((await call({ line_id })).result).toEqual({
    line_id: false,
    quantity: 0,
    option_ids: [],
    notification_info: { warning: "" },
  });
  expect((await request.post("/shop/cart/update_json", { form: { product_id } })).status()).toBe(400);
});
