import fc from "fast-check";
import { expect, test } from "vitest";
import { inTimeZone } from "@/platform/calendar/shop-zone";
import { findTable } from "../../find-table";
import { readImportFile, readImportTable } from "../../read-file";
import { readPairs } from "./magento-attributes";

/** A file with these headings, and a one under each. */
const fileOf = (headings: string): Buffer => Buffer.from(`${headings}\n${headings.replace(/[^,]+/g, "1")}`);

test.each([
  "Item,SKU,Name,Options,Current Stock,Price",
  "Item Type,Product ID,Product Name,Code,Price,Stock Level",
  "Product number,Name,Active,Stock,Net price,Tax rate",
  "SKU,Name,Product type,Visibility,Price,Qty,URL key",
  "ID,Name,Reference,Category,Price,Quantity,Status",
  "Title,SKU,Product URL,Price,Stock,Visible",
  "Email,Website,Store,First name,Last name,Company,City",
  "Email,Customer number,First name,Last name,Customer group,Billing street",
])("a plain table is not taken for a shop's export: %s", async (headings) => {
  expect(["products", "customers"]).toContain((await readImportFile(fileOf(headings))).format);
});

test.each([
  ["Magento", "ORDERS", "ID,Purchase Point,Bill-to Name,Grand Total (Purchased),Customer Email"],
  ["WooCommerce", "ORDERS", "Order Number,Order Status,Email (Billing),SKU,Item Name,Item Cost"],
  ["BigCommerce", "ORDERS", "Order ID,Customer Name,Customer Email,Order Total (inc tax)"],
  ["Wix", "ORDERS", "Order number,Date created,Contact email,Item,SKU,Qty,Price"],
  ["Squarespace", "ORDERS", "Order ID,Email,Financial Status,Lineitem name,Lineitem price"],
  ["PrestaShop", "ORDERS", "ID,Reference,New client,Delivery,Customer,Total,Payment,Status,Date"],
  ["Shopware", "ORDERS", "id,order_number,customer_email,amount_total,order_state_id"],
  ["Etsy", "ORDERS", "Sale Date,Item Name,Buyer,Quantity,Price,Order ID,SKU"],
  ["Shopify", "STOCK", "Handle,Title,SKU,HS Code,COO,Warehouse,Shop floor"],
  ["Shopify", "DISCOUNTS", "Name,Value,Value Type,Times Used In Total,Start,End"],
  ["Shopify", "BALANCES", "Id,Last Characters,Customer Name,Email,Initial Balance,Current Balance"],
  ["Shopify", "PAYMENTS", "Order,Name,Kind,Gateway,Created At,Status,Amount,Currency"],
  ["PrestaShop", "CATEGORIES", "ID,Active (0/1),Name *,Parent category,Root category (0/1)"],
  ["Magento 1", "LISTINGS", "sku,_store,_attribute_set,_type,name,price"],
  ["Amazon", "LISTINGS", "item-name,listing-id,seller-sku,price,quantity"],
  ["eBay", "LISTINGS", "Item number,Title,Custom label (SKU),Available quantity,Start price"],
  ["Etsy", "LISTINGS", "TITLE,PRICE,CURRENCY_CODE,QUANTITY,MATERIALS,IMAGE1,SKU"],
  ["OpenCart", "LISTINGS", "product_id,name(en-gb),sku,quantity,model,image_name,price"],
])("%s's export of %s is refused by name", async (source, kind, headings) => {
  await expect(readImportFile(fileOf(headings))).rejects.toMatchObject({
    problems: [{ code: `EXPORT_OF_${kind}`, params: { source } }],
  });
});

test("a mapping made by hand overrides the refusal", async () => {
  const mapping = { kind: "products" as const, fields: { "item-name": "name", price: "price" } };
  const file = await readImportFile(fileOf("item-name,listing-id,seller-sku,price"), { mapping });
  expect(file.contents.items).toHaveLength(1);
});

test("Shopify's inventory is read for one location, and refused for two", async () => {
  const one = "Handle,Title,Option1 Name,Option1 Value,SKU,COO,Location,On hand\nmug,Mug,Size,S,M,,Depot,4";
  expect((await readImportFile(Buffer.from(one))).format).toBe("shopify");
  await expect(readImportFile(Buffer.from(`${one}\nmug,Mug,Size,S,M,,Shop,1`))).rejects.toMatchObject({
    code: "EXPORT_OF_STOCK",
  });
});

test.each([
  ["weight", "Europe/Berlin", 2000, ["WEIGHT_UNIT_ASSUMED"]],
  ["weight", "America/Chicago", 907, ["WEIGHT_UNIT_ASSUMED"]],
  ["weight (oz)", "Europe/Berlin", 57, []],
])("2 under %s, for a shop in %s, is %d g", async (heading, zone, weightGrams, codes) => {
  const table = await findTable(
    Buffer.from(`sku,product_online,name,price,${heading}\nA,1,A,1,2\nB,1,B,1,2`),
  );
  const { contents, warnings } = inTimeZone(zone, () => readImportTable(table));
  expect(contents.items[0]).toMatchObject({ variants: [{ fields: { weightGrams } }] });
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});

test("Magento's quoted attributes read back, whatever their values hold", () => {
  const value = fc.stringMatching(/^[a-z]([a-z,=" ]{0,12}[a-z"])?$/);
  const attributes = fc.dictionary(
    fc.stringMatching(/^[a-z][a-z_]{0,8}$/),
    fc.array(value, { minLength: 1, maxLength: 3 }),
  );
  fc.assert(
    fc.property(attributes, (given) => {
      const quoted = (values: string[]): string =>
        values.map((one) => `"${one.replaceAll('"', '""')}"`).join("|");
      const cell = Object.entries(given).map(([code, values]) => `${code}=${quoted(values)}`);
      expect([...readPairs(cell.join(","))]).toEqual(Object.entries(given));
    }),
    { seed: 1 },
  );
});
