import { beforeEach, describe, expect, test } from "vitest";
import { getCustomer } from "@/modules/buyers/customers/customers";
import { getPricelist } from "@/modules/goods/pricing/pricelists";
import { db } from "@/platform/db/client";
import { lines, named, NO_CHANGE, run } from "@/testing/imports";
import { product, staff } from "@/testing/shop";

beforeEach(() => db().product.deleteMany());

/** Imports a file without errors, and checks that doing so again changes nothing. */
async function twice(...rows: string[]) {
  const report = await run(lines(...rows));
  expect(report.errors).toEqual([]);
  expect(await run(lines(...rows))).toMatchObject(NO_CHANGE);
  return report;
}

const variantsOf = async (name: string) =>
  (await named(name)).variants.map(({ sku, options, price }) => [sku, Object.values(options).join(), price]);
const codesOf = ({ errors }: Awaited<ReturnType<typeof run>>) => errors.map(({ row, code }) => [row, code]);

describe("Odoo", () => {
  test("attribute lines on continuation rows make every combination", async () => {
    await twice(
      "External ID,Name,Sales Price,Product Attributes/Attribute,Product Attributes/Values",
      "desk,Desk,750,Legs,Legs: Steel",
      ",,,,Legs: Oak",
      ',,,Colour,"White,Black"',
      "lamp,Lamp,40,,",
    );
    expect(await variantsOf("Desk")).toEqual(
      ["Steel,White", "Steel,Black", "Oak,White", "Oak,Black"].map((values) => [null, values, "750.00"]),
    );
    expect(await variantsOf("Lamp")).toEqual([[null, "", "40.00"]]);
  });

  test("variant sub-rows stay apart, even those with no SKU", async () => {
    await twice(
      "id,name,list_price,barcode,product_variant_ids/default_code,product_variant_ids/product_template_variant_value_ids",
      "desk,Desk,750,,D-1,Legs: Steel",
      ",,,,,Colour: White",
      ",,,,,Legs: Steel",
      ",,,,,Colour: Black",
      "stool,Stool,20,,,Colour: Red",
      ",,,,,Colour: Blue",
      "lamp,Lamp,40,0042,L-1,",
    );
    expect(await variantsOf("Desk")).toEqual([
      ["D-1", "Steel,White", "750.00"],
      [null, "Steel,Black", "750.00"],
    ]);
    expect(await variantsOf("Stool")).toHaveLength(2);
    expect((await named("Lamp")).variants).toMatchObject([{ sku: "L-1", barcode: "0042" }]);
  });

  test("an export of variants is gathered into products", async () => {
    await twice(
      "External ID,Internal Reference,Name,Variant Values,Sales Price,Quantity On Hand",
      "product_product_1,D-1,Desk,Legs: Steel,750,4",
      ",,,Colour: White,,",
      "product_product_2,L-1,Lamp,,40,2",
      'product_product_3,,Desk,"Legs: Oak,Colour: White",800.4,0',
    );
    expect(await variantsOf("Desk")).toEqual([
      ["D-1", "Steel,White", "750.00"],
      [null, "Oak,White", "800.40"],
    ]);
    expect(await db().product.count()).toBe(2);
  });
});

test.each([
  [
    "odoo",
    "Externe ID;Name;Interne Referenz;Verkaufspreis;Produktkategorie;Ist veröffentlicht",
    "v;Vase;007;1.234,50;Alle / Deko;WAHR",
  ],
  [
    "odoo",
    "ID externe;Nom;Référence interne;Prix de vente;Catégorie de produits;Est publié",
    "v;Vase;007;1 234,50;Tous / Deko;VRAI",
  ],
  [
    "woocommerce",
    "ID,Typ,Artikelnummer,Name,Veröffentlicht,Vorrätig?,Regulärer Preis,Kategorien",
    '7,simple,007,Vase,1,1,"1234,50",Deko',
  ],
  [
    "woocommerce",
    "ID,Type,UGS,Nom,Publié,En stock ?,Tarif régulier,Catégories",
    '7,simple,007,Vase,1,1,"1234,50",Deko',
  ],
])("%s is known by the headings %s", async (format, ...rows) => {
  expect(await twice(...rows)).toMatchObject({ format, created: 1 });
  const { categoryId } = await named("Vase");
  expect(await named("Vase")).toMatchObject({
    published: true,
    variants: [{ sku: "007", price: "1234.50" }],
  });
  expect(await db().category.findUnique({ where: { id: categoryId! } })).toMatchObject({
    name: "Deko",
    parentId: null,
  });
});

describe("WooCommerce variations without their parent", () => {
  const HEAD = "ID,Type,SKU,Name,Regular price,Weight (kg),Parent,Attribute 1 name,Attribute 1 value(s)";
  beforeEach(() =>
    run(
      lines(
        HEAD,
        '11,variable,TEE,Tee,,,,Size,"S, M"',
        "12,variation,T-S,Tee - S,10,,id:11,Size,S",
        "13,variation,T-M,Tee - M,10,,id:11,Size,M",
      ),
    ),
  );

  test.each(["id:11", "TEE"])("join the product known as %s", async (parent) => {
    await twice(HEAD, `14,variation,T-L,,12,2,${parent},Size,L`, `13,variation,T-M,,11,,${parent},Size,M`);
    expect((await named("Tee")).variants).toMatchObject([
      { sku: "T-S", price: "10.00" },
      { sku: "T-M", price: "11.00", weightGrams: null },
      { sku: "T-L", price: "12.00", weightGrams: 2000 },
    ]);
  });

  test("keep their options when the file has none", async () => {
    await twice("ID,Type,SKU,Regular price,Parent", "12,variation,T-S,8,id:11", "13,variation,T-M,9,id:11");
    expect(await variantsOf("Tee")).toEqual([
      ["T-S", "S", "8.00"],
      ["T-M", "M", "9.00"],
    ]);
  });

  test("may have passed through a tool that writes 1 as 1.0", async () => {
    await twice("ID,Type,Name,Published,Regular price", "11.0,variable,Tee,-1.0,");
    expect([(await named("Tee")).published, await db().product.count()]).toEqual([false, 1]);
  });

  test("are an error if the shop lacks it too", async () =>
    expect(codesOf(await run(lines(HEAD, "21,variation,X,Cap - S,5,,id:20,Size,S")))).toEqual([
      [2, "NO_SUCH_PRODUCT"],
    ]));
});

describe("by SKU", () => {
  beforeEach(async () => {
    await product({ brand: "Bloom", description: "Red", variants: [{ sku: "007", barcode: "1", stock: 1 }] });
    await product({
      name: "Tee",
      variants: ["S", "M", "L"].map((Size) => ({ sku: `T-${Size}`, options: { Size }, stock: 1 })),
    });
  });

  test("a stock count changes stock and nothing else", async () => {
    const { version, updatedAt, variants, ...rose } = await named("Rose");
    expect(await twice("SKU,Stock", "T-L,30", "007,5", "T-S,0")).toMatchObject({ updated: 3 });
    expect(await named("Rose")).toMatchObject({
      ...rose,
      variants: [{ ...variants[0], stock: "5", onHand: "5" }],
    });
    expect((await named("Tee")).variants.map(({ stock }) => stock)).toEqual(["0", "1", "30"]);
  });

  test("quantity rules go to the product, or to one of its several variants", async () => {
    await twice("SKU,Min qty,Multiple,Max qty", "007,12,6,", "T-M,10,5,50");
    expect((await named("Rose")).quantityRule).toMatchObject({ min: "12", step: "6", max: null });
    expect(await named("Tee")).toMatchObject({
      quantityRule: { min: null },
      variants: [{ quantityRule: { min: null } }, { quantityRule: { min: "10", step: "5", max: "50" } }, {}],
    });
    await twice("SKU,Min qty", "T-M,20");
    expect((await named("Tee")).variants[1]!.quantityRule).toEqual({ min: "20", step: "5", max: "50" });
  });

  test("a rule that no quantity meets is refused, as on the screens", async () =>
    expect(await run("SKU,Min qty,Max qty\n007,10,5")).toMatchObject({ updated: 0, errors: [{ row: 2 }] }));

  test("one that is unknown, missing or repeated changes nothing", async () => {
    await product({ name: "Other rose", variants: [{ sku: "007" }] });
    const report = await run(lines("SKU,Stock", "007,5", "nope,5", ",5", "T-S,2", "T-S,3"));
    expect([report.updated, ...codesOf(report)]).toEqual([
      0,
      [2, "AMBIGUOUS_PRODUCT"],
      [3, "NO_SUCH_PRODUCT"],
      [4, "REQUIRED"],
      [5, "AMBIGUOUS_PRODUCT"],
      [6, "AMBIGUOUS_PRODUCT"],
    ]);
  });

  test("new products may share a SKU or lack one", async () =>
    expect(
      await twice("Name,SKU,Price", "Cup,X,1", "Mug,X,2", "Jug,,3", "Jug,,4", "Total,Care,5"),
    ).toMatchObject({ created: 5 }));
});

test("pricelists that share a name stay two", async () => {
  await twice(
    "id,name,item_ids/applied_on,item_ids/compute_price,item_ids/percent_price",
    "list_a,Twin,3_global,percentage,5",
    "list_b,Twin,3_global,percentage,9",
  );
  const lists = await db().pricelist.findMany({ where: { name: "Twin" }, orderBy: { id: "asc" } });
  expect(await Promise.all(lists.map(({ id }) => getPricelist(staff, id)))).toMatchObject([
    { rules: [{ percent: "5" }] },
    { rules: [{ percent: "9" }] },
  ]);
});

test("Shopify's customers come with their address, and bad rows are named", async () => {
  const file = lines(
    "First Name,Last Name,Email,Default Address Address1,Default Address City,Default Address Country Code,Default Address Zip,Default Address Phone,Phone,Tax Exempt",
    "Zoë,Lee,Zoe@Example.com,1 Main St,Boston,US,'02134,,'+16175550100,yes",
    "Bo,,bo@example.com,2 Main St,Boston,US,,555,,no",
    "No,Mail,,,,,,,,no",
    "Zoe,Again,zoe@example.com,,,,,,,no",
  );
  const report = await run(file);
  expect(report).toMatchObject({ created: 2, warnings: [{ row: 3, code: "ADDRESS_SKIPPED" }] });
  expect(report.errors).toMatchObject([
    { row: 4, column: "Email" },
    { row: 5, code: "ROW_REPEATS" },
  ]);
  expect(await run(file)).toMatchObject({ unchanged: 2 });
  await twice("Email,Note", "zoe@example.com,Pays late");
  const rows = await db().customer.findMany({ orderBy: { id: "asc" } });
  expect(await Promise.all(rows.map(({ id }) => getCustomer(staff, id)))).toMatchObject([
    {
      name: "Zoë Lee",
      phone: "+16175550100",
      taxExempt: true,
      note: "Pays late",
      addresses: [{ postcode: "02134", country: "US" }],
    },
    { name: "Bo", phone: "555", addresses: [] },
  ]);
});

test("redirects are one hop long, and a loop is an error", async () => {
  await twice("Redirect from,Redirect to", "https://old.example/A/,/b", "/b,/shop");
  expect(await db().redirect.findMany({ orderBy: { from: "asc" } })).toMatchObject([
    { from: "/a", to: "/shop", status: 301 },
    { from: "/b", to: "/shop" },
  ]);
  expect(await run("From,To\n/x,/y\n/y,/x")).toMatchObject({
    created: 1,
    errors: [{ code: "REDIRECT_LOOP" }],
  });
});
