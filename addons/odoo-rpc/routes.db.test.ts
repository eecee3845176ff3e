import fc from "fast-check";
import { expect, test } from "vitest";
import { db } from "@/platform/db/client";
import { keyFor } from "@/testing/api";
import { startOdoo } from "./testing/client";

const { odoo, client, post } = await startOdoo();
const one = async (model: string, id: number) => (await odoo.read(model, id))[0];

async function trade() {
  const address = { street: "1 Main St", city: "Salem", zip: "97301", country_code: "US" };
  const partner_id = await odoo.create("res.partner", { name: "Ada", ...address });
  const limits = { min_qty: 10, multiple_qty: 5, max_qty: 100 };
  const product_id = await odoo.create("product.product", {
    name: "Rose",
    list_price: 2.5,
    is_published: true,
    ...limits,
  });
  const line = (product_uom_qty: number) => ({ product_id, product_uom_qty });
  const order = (quantity: number) =>
    odoo.create("sale.order", { partner_id, order_line: { action: "create", value: line(quantity) } });
  return { partner_id, product_id, line, order };
}

test("odoo-await places and confirms an order", async () => {
  const { order, partner_id } = await trade();
  const id = await order(15);
  expect(await one("sale.order", id)).toMatchObject({
    state: "draft",
    amount_total: 37.5,
    partner_id: [partner_id, "Ada"],
  });
  expect(await odoo.action("sale.order", "action_confirm", id)).toBe(true);
  expect(await odoo.searchRead("sale.order", { partner_id }, ["state"])).toEqual([{ id, state: "sale" }]);
  await odoo.action("sale.order", "action_cancel", id);
  expect((await one("sale.order", id)).state).toBe("cancel");
});

test("its order with an invalid quantity is refused, and nothing is kept", async () => {
  const { order, partner_id } = await trade();
  await expect(order(12)).rejects.toMatchObject({
    faultCode: 2,
    faultString: expect.stringContaining("Nearest: 10, 15"),
  });
  for (const quantity of [0, -5, 5, 105])
    await expect(order(quantity)).rejects.toMatchObject({ faultCode: 2 });
  expect(await odoo.search("sale.order", { partner_id })).toEqual([]);
});

test("an order starts empty, and its lines keep their ids", async () => {
  const { partner_id, line } = await trade();
  const other = await trade();
  const order_id = await odoo.create("sale.order", { partner_id });
  await expect(odoo.action("sale.order", "action_confirm", order_id)).rejects.toMatchObject({ faultCode: 2 });
  const first = await odoo.create("sale.order.line", { order_id, ...other.line(10) });
  const second = await odoo.create("sale.order.line", { order_id, ...line(20), price_unit: 2.5 });
  await odoo.update("sale.order.line", first, { product_uom_qty: 30 });
  await expect(odoo.update("sale.order.line", first, { product_uom_qty: 31 })).rejects.toThrow("Nearest");
  await expect(odoo.update("sale.order.line", first, { price_unit: 1 })).rejects.toThrow("costs 2.5");
  expect(await one("sale.order", order_id)).toMatchObject({ order_line: [first, second], amount_total: 125 });
  await odoo.delete("sale.order.line", first);
  await odoo.update("sale.order", order_id, {
    order_line: { action: "update", id: second, value: { product_uom_qty: 10 } },
  });
  expect(await one("sale.order.line", second)).toMatchObject({
    price_subtotal: 25,
    price_tax: 0,
    price_total: 25,
  });
  await odoo.delete("sale.order.line", second);
  expect(await one("sale.order", order_id)).toMatchObject({ order_line: [], amount_total: 0 });
  await odoo.delete("sale.order", order_id);
  await expect(one("sale.order", order_id)).rejects.toThrow("does not exist");
});

test("a customer's pricelist prices their order, up to each rule's ceiling", async () => {
  const { partner_id, product_id, order } = await trade();
  const rule = {
    applied_on: "0_product_variant",
    product_id,
    fixed_price: 2,
    min_quantity: 20,
    max_quantity: 50,
  };
  const list = await odoo.create("product.pricelist", { name: "Trade", item_ids: [[0, 0, rule]] });
  await odoo.update("res.partner", partner_id, { property_product_pricelist: list });
  const totals = [];
  for (const quantity of [10, 50, 60])
    totals.push((await one("sale.order", await order(quantity))).amount_total);
  expect(totals).toEqual([25, 100, 150]);
});

test("a wrong key, a role without the right, and an unknown name are faults", async () => {
  await expect(client("wrong").connect()).rejects.toMatch("invalid credentials");
  await expect(client("wrong").search("res.partner")).rejects.toMatchObject({ faultCode: 3 });
  for (const role of ["editor", "customer"])
    await expect(client(await keyFor(role)).search("res.partner")).rejects.toMatchObject({ faultCode: 4 });
  expect(await client(await keyFor("sales")).search("sale.order", { id: 0 })).toEqual([]);
  await expect(odoo.search("stock.move")).rejects.toThrow("stock.move");
  await expect(odoo.search("res.partner", { colour: 1 })).rejects.toThrow("colour");
  await expect(odoo.searchRead("res.partner", [], ["constructor"])).rejects.toThrow("Invalid field");
  await expect(odoo.action("res.partner", "action_confirm", 1)).rejects.toThrow("does not exist");
  await expect(odoo.create("res.country", {})).rejects.toThrow("only be read");
});

test("/jsonrpc answers in its envelope", async () => {
  const rpc = (service: string, method: string, ...args: unknown[]) =>
    post("/jsonrpc", { id: 7, params: { service, method, args } });
  expect((await rpc("common", "version")).body).toMatchObject({
    jsonrpc: "2.0",
    id: 7,
    result: { protocol_version: 1 },
  });
  expect((await rpc("common", "login", "shop", "admin", "wrong")).body.result).toBe(false);
  const execute = (...args: unknown[]) => rpc("object", "execute", "shop", 1, odoo.password, ...args);
  expect(
    (await execute("res.country", "search_read", [["code", "=", "MN"]], ["name"])).body.result,
  ).toMatchObject([{ name: "Mongolia" }]);
  expect(await execute("nothing", "search", [])).toMatchObject({
    status: 200,
    body: { id: 7, error: { code: 200, data: { message: expect.stringContaining("nothing") } } },
  });
});

test("/json/2 answers with bare values and real statuses, one transaction a call", async () => {
  const { body: ids } = await post("/json/2/product.category/create", {
    vals_list: [{ name: "A" }, { name: "B" }],
  });
  expect(
    (await post("/json/2/product.category/read", { ids, fields: ["name"], context: {} })).body,
  ).toMatchObject([{ name: "A" }, { name: "B" }]);
  const refused = [
    await post("/json/2/res.partner/search", {}, "wrong"),
    await post("/json/2/res.partner/search", {}, await keyFor("editor")),
    await post("/json/2/nothing/search", {}),
    await post("/json/2/res.partner/nothing", {}),
    await post("/json/2/res.partner/search", { domian: [] }),
    await post("/json/2/product.category/create", { vals_list: [{ name: "C" }, { name: "" }] }),
  ];
  expect(refused.map(({ status }) => status)).toEqual([401, 403, 404, 404, 422, 422]);
  for (const { body } of refused)
    expect(Object.keys(body)).toEqual(["name", "message", "arguments", "context", "debug"]);
  expect(await db().category.count()).toBe(2);
});

test("odd values are refused or taken, and never a fault of ours", async () => {
  const { order } = await trade();
  const [id] = await odoo.search("res.partner");
  await order(10);
  const odd = fc.constantFrom(
    null,
    true,
    -1,
    1e300,
    2 ** 31,
    0.5,
    "",
    "\0",
    "\ud800",
    "\\u0000",
    "2026-02-31",
    [],
    [[]],
    {},
    [[0, 0, 0]],
  );
  for (const model of [
    "res.partner",
    "product.product",
    "sale.order",
    "sale.order.line",
    "product.pricelist",
  ]) {
    const field = fc.constantFrom(...Object.keys(await odoo.getFields(model)));
    const ids =
      model === "res.partner"
        ? [id]
        : await odoo.execute_kw(model, "search", [[[]], { limit: 1, order: "id desc" }]);
    await fc.assert(
      fc.asyncProperty(
        field,
        fc.constantFrom("=", "in", "<", "ilike", "any", "child_of"),
        odd,
        async (name, operator, value) => {
          expect(
            (await post(`/json/2/${model}/search`, { domain: [[name, operator, value]] })).status,
          ).toBeLessThan(500);
          expect(
            (await post(`/json/2/${model}/write`, { ids, vals: { [name]: value } })).status,
          ).toBeLessThan(500);
        },
      ),
      { numRuns: 15 },
    );
  }
});
