import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { createApiKey } from "@/modules/office/accounts/api-keys";
import { createCategory } from "@/modules/goods/catalog/categories";
import { toDraft, WITH_PARTS } from "@/modules/goods/catalog/product-draft";
import { createRedirect } from "@/modules/website/redirects/redirects";
import { createCustomer } from "@/modules/buyers/customers/customers";
import { pingWebhook, getWebhook, webhooks } from "@/modules/office/webhooks/webhooks";
import type { Actor } from "@/platform/access/access";
import { db, Prisma } from "@/platform/db/client";
import { user } from "@/testing/accounts";
import { exported, NO_CHANGE, run } from "@/testing/imports";
import { buyer, pricelist, product, refusal, shopper, staff } from "@/testing/shop";
import { EXPORTED_LISTS } from "./names";

const AWKWARD = [
  ...["=1+1", "'=1+1", "''+1", "'quoted", "@A1", "-5", "-5+1", '="007"', "007", "1E+5", "1,234", "Total"],
  ...['a "b", c; d', "two\nlines", "a > b", "a\\>", "_x000D_", "<&amp;>", "Роза 🌹", "＝1"],
];
const mixed = fc
  .string({ unit: fc.constantFrom(...`a0'"=+-@,;>\\/&< \t\n_é`), maxLength: 8 })
  .filter((text) => text.trim() !== "");
const TEXTS = [...AWKWARD, ...fc.sample(mixed, 12)];

const cellsIn = (csv: Buffer) => (parse(csv, { bom: true, relax_column_count: true }) as string[][]).flat();

async function expectRoundTrip(list: string, unchanged: number) {
  const csv = await exported(list);
  const xlsx = await exported(list, "xlsx");
  for (const file of [csv, xlsx])
    expect(await run(file)).toMatchObject({ ...NO_CHANGE, changes: [], warnings: [], unchanged });
  expect(cellsIn(csv).filter((cell) => /^\s*[=+\-@＝]/.test(cell) && !/^-[\d.]+$/.test(cell))).toEqual([]);
  expect(Buffer.from(unzipSync(xlsx)["xl/worksheets/sheet1.xml"]!).toString()).not.toMatch(/<f[ >]/);
  return [csv, xlsx];
}

describe("export then import changes nothing, and no cell is a formula", () => {
  test("in products, which also arrive whole in an empty shop", async () => {
    const parentId = (await createCategory(staff, { name: "Top > shelf" })).id;
    for (const [index, text] of TEXTS.entries()) {
      const variant = { sku: text, barcode: text, stock: -3, weightGrams: 0 };
      await product({
        name: text,
        brand: text,
        description: text,
        seoTitle: text,
        listPrice: "0.000077",
        cost: "1.234",
        categoryId:
          index < AWKWARD.length ? (await createCategory(staff, { name: text, parentId })).id : null,
        published: index % 3 > 0,
        quantityRule: { min: 6, step: 3 },
        variants: [
          { ...variant, options: { [text]: text } },
          { options: { [text]: "Other" }, price: "1234.567", cost: 0, quantityRule: { max: 60 } },
        ].slice(0, 1 + (index % 2)),
      });
    }
    await product({
      description: "two\r\nlines",
      variants: [{}, { price: 2 }, { sku: "X" }, { sku: "X", price: 3 }],
    });
    const drafts = async () =>
      (await db().product.findMany({ include: WITH_PARTS }))
        .map((row) =>
          JSON.stringify(toDraft(row), (key, value) => (/^(id|externalIds)$/.test(key) ? 0 : value)).replace(
            "\\r",
            "",
          ),
        )
        .sort();
    const before = await drafts();
    for (const file of await expectRoundTrip("products", TEXTS.length + 1)) {
      await db().product.deleteMany();
      await run(file);
      expect(await drafts()).toEqual(before);
    }
  });

  test("in pricelists, with ceilings, dates and namesakes", async () => {
    const twins = {
      name: "=Twin",
      variants: ["S", "M / L"].map((Size) => ({ sku: "'0", options: { Size } })),
    };
    await product(twins);
    const { id: productId, variantIds } = await product(twins);
    const categoryId = (await createCategory(staff, { name: "a > b" })).id;
    await pricelist([]);
    const base = await pricelist([{ compute: "percentage", percent: "-2.5" }], { countries: ["DE", "FR"] });
    await pricelist(
      [
        { productId, minQuantity: 10, maxQuantity: 49, compute: "fixed", fixedPrice: "0.000077" },
        { variantId: variantIds[1], compute: "fixed", fixedPrice: 0, startsAt: "2030-01-01" },
        { categoryId, compute: "percentage", percent: 5, endsAt: "2030-02-01" },
        { compute: "formula", basePricelistId: base.id, discount: 20, round: "0.05", surcharge: "-0.01" },
      ],
      { name: "+Key", code: "007" },
    );
    await expectRoundTrip("pricelists", await db().pricelist.count());
  });

  test("in customers", async () => {
    await pricelist([]);
    const { id: pricelistId } = await pricelist([]);
    for (const [index, text] of AWKWARD.entries()) {
      await createCustomer(staff, {
        email: `-${index}@example.com`,
        name: text,
        company: text,
        phone: text,
        note: `${text}\r\nmore`,
        pricelistId: index === 0 ? pricelistId : null,
        addresses: [{ ...buyer.address, street: text, postcode: text }, buyer.address].slice(index % 3),
      });
    }
    await expectRoundTrip("customers", AWKWARD.length);
  });

  test("in redirects", async () => {
    const paths = ["/=1", "/caf%C3%A9", "/what%3F", "/c%23", "/100%2520", "/a,b"];
    for (const from of paths) await createRedirect(staff, { from, to: "/shop?search=a,b", status: 302 });
    await expectRoundTrip("redirects", paths.length);
  });
});

test("an export follows its list's search", async () => {
  await createCustomer(staff, { email: "needle@example.com" });
  expect(parse(await exported("customers", "csv", staff, { q: "needle" }))).toHaveLength(2);
});

test("every list exports for an admin without its secrets, and is refused to a customer", async () => {
  const admin: Actor = await user("admin");
  const customer: Actor = await user();
  const cart = await shopper();
  await cart.add((await product()).variantId, 1);
  await cart.checkOut();
  // The job that would deliver the ping never runs here.
  const { id } = await webhooks.create(staff, { url: "https://hooks.example/in" });
  await pingWebhook(staff, id);
  const secrets = [(await createApiKey(staff, { name: "Key", role: "admin" })).key];
  secrets.push((await getWebhook(staff, id)).secret);
  const columns = await db().$queryRaw<{ table: string; column: string }[]>`
    SELECT table_name::text AS table, column_name::text AS column FROM information_schema.columns
    WHERE table_schema = 'public' AND data_type = 'text' AND column_name ~* 'token|secret|hash|password'`;
  for (const { table, column } of columns) {
    const rows = await db().$queryRaw<{ value: string }[]>`
      SELECT ${Prisma.raw(`"${column}"`)} AS value FROM ${Prisma.raw(`"${table}"`)}`;
    secrets.push(...rows.map(({ value }) => value).filter((value) => value?.length > 8));
  }
  expect(secrets.length).toBeGreaterThan(6);
  for (const list of EXPORTED_LISTS) {
    const text = (await exported(list, "csv", admin)).toString();
    expect([list, secrets.filter((secret) => text.includes(secret))]).toEqual([list, []]);
    expect(text).not.toContain("[object");
    expect(unzipSync(await exported(list, "xlsx", admin))).toHaveProperty(["xl/workbook.xml"]);
    expect([list, (await refusal(exported(list, "csv", customer))).code]).toEqual([list, "FORBIDDEN"]);
  }
});
