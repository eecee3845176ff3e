import { beforeAll, expect, test } from "vitest";
import { updateCustomer, getCustomer } from "@/modules/buyers/customers/customers";
import { getOrder } from "@/modules/selling/orders/read";
import { createCurrency } from "@/modules/base/sites/currencies";
import { db } from "@/platform/db/client";
import { buyer, product, staff } from "@/testing/shop";
import { startOdoo } from "../testing/client";

const { odoo, post } = await startOdoo();
const TEXT = `O'Neil <&> "$1" ? \\u0000 🌹`;
const ids: Record<string, number> = {};
const to: Record<string, number> = {};

beforeAll(async () => {
  const make = async (model: string, values: object) => (ids[model] = await odoo.create(model, values));
  to.category = await odoo.create("product.category", { name: "Flowers" });
  to.list = await odoo.create("product.pricelist", { name: "Base" });
  to.currency = (await createCurrency(staff, { code: "EUR", rate: "0.9" })).id;
  [to.country] = await odoo.search("res.country", { code: "DE" });
  const sold = await product();
  Object.assign(to, { template: sold.id, variant: sold.variantId });
  for (const model of [
    "product.category",
    "product.template",
    "product.product",
    "product.pricelist",
    "res.partner",
  ])
    await make(model, { name: "New" });
  await make("product.pricelist.item", { pricelist_id: ids["product.pricelist"] });
  await make("sale.order", { partner_id: ids["res.partner"] });
  await make("sale.order.line", { order_id: ids["sale.order"], product_id: (await product()).variantId });
});

const limits = [
  { min_qty: 10, multiple_qty: 5, max_qty: 50 },
  { min_qty: 0, multiple_qty: 0, max_qty: 0 },
];
const goods = (code: string) => [
  ...limits,
  { name: TEXT, list_price: 2.25, standard_price: 1.1, categ_id: to.category, active: true, sale_ok: true },
  {
    default_code: TEXT,
    barcode: code,
    weight: 1.25,
    uom_name: "kilogram",
    type: "service",
    is_published: true,
  },
  {
    description_sale: TEXT,
    detailed_type: "consu",
    website_published: false,
    categ_id: false,
    barcode: false,
  },
  { description_ecommerce: "<p>Red</p>" },
  { description_sale: "Two\nlines &amp; more" },
  { description_sale: false },
];

/** For each model, writes that must read back as they were written. */
const WRITES: Record<string, () => object[]> = {
  "product.category": () => [...limits, { name: TEXT, parent_id: to.category }, { parent_id: false }],
  "product.template": () => goods("0012"),
  "product.product": () => [...goods("0013"), { lst_price: 3, qty_available: 7 }],
  "product.pricelist": () => [
    { name: TEXT, code: "TRADE", selectable: true, active: true, currency_id: to.currency },
    { code: false },
  ],
  "product.pricelist.item": () => [
    { pricelist_id: ids["product.pricelist"], fixed_price: 4, min_quantity: 5, max_quantity: 9 },
    { applied_on: "2_product_category", categ_id: to.category, max_quantity: 0 },
    { applied_on: "1_product", product_tmpl_id: to.template },
    { applied_on: "0_product_variant", product_id: to.variant },
    { date_start: "2026-01-01 08:00:00", date_end: "2026-02-01 00:00:00" },
    { compute_price: "percentage", percent_price: 12.5, date_end: false },
    {
      compute_price: "formula",
      base: "pricelist",
      base_pricelist_id: to.list,
      price_discount: 5,
      price_round: 0.05,
    },
    { price_surcharge: -0.01, price_min_margin: 1, price_max_margin: 2 },
    { applied_on: "3_global", base: "standard_price", price_round: 0, price_max_margin: 0 },
  ],
  "res.partner": () => [
    {
      name: TEXT,
      email: "ada@example.com",
      phone: "+49 30 1",
      vat: "DE136695976",
      company_name: "Bloom",
      comment: TEXT,
    },
    { street: TEXT, street2: "Back", active: true, customer_rank: 1, is_company: true },
    { city: "Berlin", zip: "10115", country_id: to.country, property_product_pricelist: to.list },
    { country_code: "FR", is_company: false, email: false, property_product_pricelist: false },
  ],
  "sale.order.line": () => [
    { order_id: ids["sale.order"], product_id: to.variant, product_uom_qty: 3, price_unit: 10 },
  ],
  "sale.order": () => [
    { partner_id: ids["res.partner"], note: TEXT, pricelist_id: to.list },
    { client_order_ref: TEXT, commitment_date: "2031-05-06 00:00:00" },
    { client_order_ref: false, commitment_date: false },
    { state: "sale" },
  ],
};

test.each(Object.keys(WRITES))("each writable field of %s reads back", async (model) => {
  const written = new Set(["order_line", "item_ids", "name"]);
  for (const values of WRITES[model]!()) {
    await odoo.update(model, ids[model], { ...values });
    const [record] = await odoo.read(model, ids[model]);
    expect
      .soft(Object.fromEntries(Object.keys(values).map((name) => [name, [record[name]].flat()[0]])))
      .toEqual(values);
    for (const name of Object.keys(values)) written.add(name);
  }
  const fields = await odoo.getFields(model, ["readonly"]);
  expect(Object.keys(fields).filter((name) => !fields[name].readonly && !written.has(name))).toEqual([]);
});

test.each([...Object.keys(WRITES), "res.country", "res.currency"])(
  "each field of %s reads, sorts and finds",
  async (model) => {
    const {
      body: [record],
    } = await post(`/json/2/${model}/search_read`, { limit: 1, order: "id desc" });
    for (const [name, { type, sortable }] of Object.entries<{ type: string; sortable: boolean }>(
      await odoo.getFields(model),
    )) {
      const value = record[name];
      const term = type === "one2many" ? [name, "in", [...value, false]] : [name, "=", [value].flat()[0]];
      const { body } = await post(`/json/2/${model}/search`, {
        domain: [term],
        order: sortable && `${name} desc`,
      });
      expect.soft(body, name).toContain(record.id);
    }
  },
);

test("a part of an address gives way to one that the shop has saved since", async () => {
  const id = await odoo.create("res.partner", { name: "Bo", city: "Bonn" });
  await updateCustomer(staff, id, { addresses: [buyer.address] });
  expect(await odoo.read("res.partner", id, ["city"])).toEqual([{ id, city: "Salem" }]);
  await odoo.update("res.partner", id, { street: "2 Main St" });
  expect((await getCustomer(staff, id)).addresses).toMatchObject([{ street: "2 Main St", city: "Salem" }]);
});

test("an order does not go to an address that is half replaced", async () => {
  const partner_id = await odoo.create("res.partner", { name: "Di" });
  await updateCustomer(staff, partner_id, { addresses: [buyer.address] });
  await odoo.update("res.partner", partner_id, { city: "Bonn", street: false });
  expect(await odoo.read("res.partner", partner_id, ["city"])).toMatchObject([{ city: "Bonn" }]);
  expect((await getOrder(staff, await odoo.create("sale.order", { partner_id }))).address).toBeNull();
});

test("an erased customer leaves no part of an address behind", async () => {
  const id = await odoo.create("res.partner", { name: "Cy", street: "3 Hidden Lane" });
  await odoo.action("sale.order", "action_cancel", await odoo.create("sale.order", { partner_id: id }));
  await odoo.delete("res.partner", id);
  expect(await db().$queryRaw`SELECT id FROM addon_odoo_rpc.partial_address WHERE id = ${id}`).toEqual([]);
});

test("records can be deleted", async () => {
  for (const model of Object.keys(WRITES).slice(0, 5).reverse()) {
    await odoo.delete(model, ids[model]);
    expect(await odoo.search(model, { id: ids[model] })).toEqual([]);
  }
});
