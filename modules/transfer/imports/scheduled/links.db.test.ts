import { describe, expect, test } from "vitest";
import { getProduct } from "@/modules/goods/catalog/products";
import { db } from "@/platform/db/client";
import { lines, named, NO_CHANGE, run as importCsv } from "@/testing/imports";
import { pricelist, product, staff } from "@/testing/shop";
import { postgresSource } from "@/testing/source-databases";
import { priceOfSku, savedImport } from "@/testing/sql-imports";
import { undoImport } from "../undo";

const erp = await postgresSource();
const otherErp = await postgresSource();

const values = (columns: string, ...rows: string[]) =>
  `SELECT * FROM (VALUES ${rows.map((row) => `(${row})`).join(", ")}) t(${columns})`;

/** Each rule of a list as "target minimum price". */
async function rulesOf(name: string) {
  const rules = await db().priceRule.findMany({
    where: { pricelist: { name } },
    include: { product: true, variant: true, category: true },
    orderBy: { id: "asc" },
  });
  return rules.map(
    (rule) =>
      `${rule.variant?.sku ?? rule.product?.name ?? rule.category?.name ?? "all"} ${rule.minQuantity} ${rule.fixedPrice}`,
  );
}

describe("products", () => {
  test("a first run finds a product by its SKU, and later runs by its id", async () => {
    const { id } = await product({ name: "Old mug", variants: [{ sku: "MUG" }] });
    const source = await savedImport(
      erp.url,
      values('id, sku, name, price, "None", "none"', "1, 'MUG', 'Mug', 1.234, 5, 6"),
    );
    expect(await source.report()).toMatchObject({ created: 0, updated: 1, errors: [], warnings: [] });
    expect(await priceOfSku("MUG")).toBe("1.234");
    expect(await source.report()).toMatchObject(NO_CHANGE);
    await source.update({ query: values("id, sku, name, price", "1, 'CUP', 'Cup', 1.3") });
    await source.report();
    expect(await getProduct(staff, id)).toMatchObject({ name: "Cup", variants: [{ sku: "CUP" }] });
  });

  test("two sources' id 7 are two products, even in one database", async () => {
    for (const [url, name] of [
      [erp.url, "Saw"],
      [otherErp.url, "Axe"],
      [erp.url, "File"],
    ] as const) {
      const source = await savedImport(url, values("id, name, price", `7, '${name}', 5`));
      expect(await source.report()).toMatchObject({ created: 1, updated: 0 });
      expect(await source.report()).toMatchObject(NO_CHANGE);
    }
  });

  test("a second import of the same database updates by id alone", async () => {
    await (await savedImport(erp.url, values("id, sku, name, price", "20, 'JUG', 'Jug', 5"))).report();
    await (await savedImport(erp.url, values("id, stock", "20, 12"))).report();
    await (await savedImport(erp.url, values("id, brand", "20, 'Acme'"))).report();
    expect(await named("Jug")).toMatchObject({ brand: "Acme", variants: [{ sku: "JUG", stock: "12" }] });
    const stranger = await savedImport(otherErp.url, values("id, stock", "20, 99"));
    expect((await stranger.report()).errors).toMatchObject([{ code: "NO_SUCH_PRODUCT" }]);
  });

  test("a first column called sku is the SKU as well, and one that is blank is an error", async () => {
    const source = await savedImport(
      erp.url,
      values("sku, name, price", "'PEN', 'Pen', 2", "NULL, 'Nameless', 3"),
    );
    expect(await source.report()).toMatchObject({
      created: 1,
      errors: [{ code: "REQUIRED", row: 2, column: "sku" }],
    });
    expect(await priceOfSku("PEN")).toBe("2");
  });

  test("rows for the variants of one product update each, even after a change of SKU", async () => {
    const variants = ["S", "M"].map((size) => ({ sku: `TEE-${size}`, options: { Size: size } }));
    const { id } = await product({ name: "Tee", variants });
    const rows = (...some: string[]) => ({ query: values("id, sku, name, stock", ...some) });
    const source = await savedImport(
      erp.url,
      rows("31, 'TEE-S', 'Tee S', 1", "32, 'TEE-M', 'Tee M', 2").query,
    );
    expect(await source.report()).toMatchObject({ created: 0, errors: [] });
    await source.update(rows("31, 'TEE-S', 'Tee S', 3", "32, 'TEE-MED', 'Tee M', 4"));
    expect(await source.report()).toMatchObject({ created: 0, errors: [] });
    expect(await source.report()).toMatchObject(NO_CHANGE);
    expect(await getProduct(staff, id)).toMatchObject({
      name: "Tee",
      variants: [
        { sku: "TEE-S", stock: "3" },
        { sku: "TEE-MED", stock: "4" },
      ],
    });
    await (
      await savedImport(erp.url, values('id, pricelist, "product/id", price', "1, 'Tees', 32, 8"), {
        kind: "pricelists",
      })
    ).report();
    expect(await rulesOf("Tees")).toEqual(["TEE-MED 0 8"]);
  });

  test("rows with one product/id are its variants", async () => {
    const columns = 'id, "product_tmpl_id/id", name, size, sku, price';
    const source = await savedImport(
      erp.url,
      values(columns, "41, 40, 'Cap', 'S', 'CAP-S', 5", "42, 40, 'Cap', 'L', 'CAP-L', 6"),
    );
    expect(await source.report()).toMatchObject({ created: 1, variants: 2, errors: [] });
    await source.update({ query: values(columns, "42, 40, 'Hat', 'XL', 'HAT-XL', 7") });
    await source.report();
    expect((await named("Hat")).variants.map(({ sku }) => sku)).toEqual(["CAP-S", "HAT-XL"]);
  });

  test("a category gets its id from a row that also names it, and a row may do without one that is unknown", async () => {
    await (
      await savedImport(
        erp.url,
        values('id, name, price, "category/id", category', "50, 'Rake', 9, 3, 'Garden > Tools'"),
      )
    ).report();
    const query = values(
      'id, name, default_code, list_price, "categ_id/id"',
      "51, 'Hoe', 'HOE', 9, 3",
      "52, 'Pot', 'POT', 4, 4",
    );
    const source = await savedImport(erp.url, query);
    expect(await source.report()).toMatchObject({
      created: 1,
      errors: [{ code: "SQL_LINK_NOT_FOUND", row: 2, column: "categ_id/id" }],
    });
    expect((await named("Hoe")).categoryId).toBe((await named("Rake")).categoryId);
    await source.update({ keepUnlinked: true });
    expect(await source.report()).toMatchObject({
      created: 1,
      errors: [],
      warnings: [{ code: "SQL_LINK_LEFT_OUT" }],
    });
  });

  test.each([
    ['id, sku, "supplier/id"', "SQL_LINK_UNKNOWN"],
    ["id, sku, our_price_now", "SQL_COLUMNS_UNCLEAR"],
  ])("the columns %s fail the run", async (columns, code) => {
    expect((await (await savedImport(erp.url, values(columns, "1, 'MUG', 5"))).run()).failure).toMatchObject({
      code,
    });
  });
});

describe("customers", () => {
  test("a customer is found by email at first, and keeps their record when the email changes", async () => {
    await importCsv(lines("Email,Name", "ada@example.com,Ada"));
    const source = await savedImport(erp.url, values("id, email, name", "1, 'ada@example.com', 'Ada L'"), {
      kind: "customers",
    });
    expect(await source.report()).toMatchObject({ created: 0, updated: 1 });
    await source.update({ query: values("id, email", "1, 'lovelace@example.com'") });
    const { id } = await source.report();
    expect(await db().customer.findMany()).toMatchObject([{ email: "lovelace@example.com", name: "Ada L" }]);
    await undoImport(staff, id!);
    expect(await db().customer.findMany()).toMatchObject([{ email: "ada@example.com" }]);
  });

  test("pricelist/id picks the linked list among namesakes", async () => {
    await (
      await savedImport(erp.url, values("id, pricelist, sku, price", "90, 'Gold', 'PEN', 1"), {
        kind: "pricelists",
      })
    ).report();
    const gold = await db().pricelist.findFirstOrThrow({ where: { name: "Gold" } });
    await db().pricelist.updateMany({ where: { id: { lt: gold.id }, name: "Tees" }, data: { name: "Gold" } });
    const query = values(
      'id, email, name, "pricelist_id/id"',
      "2, 'bo@example.com', 'Bo', 90",
      "3, 'cy@example.com', 'Cy', 91",
    );
    const report = await (await savedImport(erp.url, query, { kind: "customers" })).report();
    expect(report).toMatchObject({ created: 1, errors: [{ code: "SQL_LINK_NOT_FOUND", row: 2 }] });
    expect(await db().customer.findFirst({ where: { name: "Bo" } })).toMatchObject({ pricelistId: gold.id });
  });
});

describe("pricelists", () => {
  const asLists = { kind: "pricelists" };

  test("a rule whose product is unknown stops its list, or is left out, and never covers all products", async () => {
    const query = values('id, pricelist, "product/id", price', "1, 'Linked', 50, 8", "2, 'Linked', 404, 0.5");
    const source = await savedImport(erp.url, query, asLists);
    expect(await source.report()).toMatchObject({
      created: 0,
      errors: [{ code: "SQL_LINK_NOT_FOUND", row: 2 }],
    });
    await source.update({ keepUnlinked: true });
    expect(await source.report()).toMatchObject({
      created: 1,
      errors: [],
      warnings: [{ code: "SQL_RULE_LEFT_OUT" }],
    });
    expect(await rulesOf("Linked")).toEqual(["Rake 0 8"]);
    await source.update({
      query: values('id, pricelist, "product/id", price', "1, 'Linked', 50, 8", "2, 'Linked', NULL, 0.5"),
    });
    await source.run();
    expect(await rulesOf("Linked")).toEqual(["Rake 0 8"]);
  });

  test("Odoo's names work, and links find ids that came in a file", async () => {
    await importCsv(lines("External ID,Name,Price", "__export__.product_template_5,Lamp,20"));
    const columns =
      'id, "pricelist_id/id", name, applied_on, "product_tmpl_id/id", "categ_id/id", min_quantity, compute_price, fixed_price';
    const query = values(
      columns,
      "1, 70, 'Odoo', '1_product', '__export__.product_template_5', NULL, 10, 'fixed', 18",
      "2, 70, 'Odoo', '2_product_category', NULL, 3, 0, 'fixed', 7",
    );
    expect(await (await savedImport(erp.url, query, asLists)).report()).toMatchObject({ errors: [] });
    expect(await rulesOf("Odoo")).toEqual(["Lamp 10 18", "Tools 0 7"]);
  });

  test("with ?, the rules that did not change stay, and a rule follows its id", async () => {
    await erp.execute(`CREATE TABLE tiers (id int, sku text, min_quantity int, price numeric, changed timestamptz DEFAULT now());
      INSERT INTO tiers VALUES (1, 'HOE', 0, 8.5), (2, 'HOE', 10, 8), (3, 'POT', 0, 3.5)`);
    const query =
      "SELECT id, 'Tiers' AS pricelist, sku, min_quantity, price FROM tiers WHERE changed > ? ORDER BY id";
    const source = await savedImport(erp.url, query, asLists);
    await source.report();
    await erp.execute("UPDATE tiers SET min_quantity = 20, price = 7.9, changed = now() WHERE id = 2");
    const { id, rules } = await source.report();
    expect(rules).toBe(1);
    expect(await rulesOf("Tiers")).toEqual(["HOE 0 8.5", "HOE 20 7.9", "POT 0 3.5"]);
    await undoImport(staff, id!);
    expect(await rulesOf("Tiers")).toEqual(["HOE 0 8.5", "HOE 10 8", "POT 0 3.5"]);
  });

  test("with ? and no id for a rule, an offer does not replace the standing price", async () => {
    await erp.execute(`CREATE TABLE offers (sku text, price numeric, starts date, changed timestamptz DEFAULT now());
      INSERT INTO offers VALUES ('HOE', 8.5, NULL)`);
    const source = await savedImport(
      erp.url,
      "SELECT sku, 'Offers' AS pricelist, price, starts FROM offers WHERE changed > ?",
      asLists,
    );
    await source.report();
    await erp.execute("INSERT INTO offers VALUES ('HOE', 8, '2030-03-04')");
    await source.report();
    await erp.execute("UPDATE offers SET price = 7.5, changed = now() WHERE starts IS NOT NULL");
    await source.report();
    expect(await rulesOf("Offers")).toEqual(["HOE 0 8.5", "HOE 0 7.5"]);
  });

  test("without ?, the rows are the whole list, and a list's own id survives a new name", async () => {
    const { id } = await pricelist([], { name: "Whole" });
    const columns = "id, pricelist, sku, price";
    const source = await savedImport(
      erp.url,
      values(columns, "80, 'Whole', 'HOE', 8", "80, 'Whole', 'POT', 3.5"),
      asLists,
    );
    await source.report();
    await source.update({ query: values(columns, "80, 'Entire', 'POT', 3.6") });
    await source.report();
    expect(await rulesOf("Entire")).toEqual(["POT 0 3.6"]);
    expect(await db().pricelist.findUnique({ where: { id } })).toMatchObject({ name: "Entire" });
  });
});

test("redirects go by their old address", async () => {
  const source = await savedImport(erp.url, values('id, "from", "to"', "1, '/old-page', '/shop'"), {
    kind: "redirects",
  });
  expect(await source.report()).toMatchObject({ created: 1, errors: [] });
  expect(await source.report()).toMatchObject(NO_CHANGE);
});
