import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { getProduct, updateProduct } from "@/modules/goods/catalog/products";
import { db } from "@/platform/db/client";
import { decimal, sum } from "@/platform/numbers/decimal";
import { NO_SAMPLES, sample, SAMPLES } from "@/testing/samples";
import { refusal, staff } from "@/testing/shop";
import { importFile } from "./import-file";
import { readImportFile } from "./read-file";
import type { FileProduct } from "./types";

const run = (file: string | Buffer, options: object = {}) =>
  importFile(staff, Buffer.from(file), { filename: "test.csv", ...options });
const stored = async (handle: string) =>
  getProduct(staff, (await db().product.findUniqueOrThrow({ where: { handle } })).id);

const HEAD = "Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price";

describe("a file as people save it", () => {
  const clean = `${HEAD}\nvase,Café “vase”,Size,S,'0012,12.50\nvase,,,L,0013,1234.00\n`;
  const read = async (file: string | Buffer, options = {}) =>
    ((await readImportFile(Buffer.from(file), options)).contents.items as FileProduct[]).map(
      ({ fields, variants, errors }) => [fields, variants.map((one) => one.fields), errors],
    );

  test.each([
    ["a byte-order mark after stray whitespace", `\n\t\ufeff${clean}`],
    ["UTF-16", iconv.encode(clean, "utf-16")],
    ["Windows-1252", iconv.encode(clean, "windows-1252")],
    [
      "semicolons and decimal commas",
      `sep=;\r\n${clean.replaceAll(",", ";").replace("12.50", "12,50 €").replace("1234.00", "1.234,00")}`,
    ],
    ["tabs and old Mac line ends", clean.replaceAll(",", "\t").replaceAll("\n", "\r")],
    ["a title and blank rows", `My products,,\n\n${clean.replaceAll("\n", "\n,,,,,\n")}`],
    ["a total under the last product", `${clean}Total,,,,,1246.50`],
    ["a code fence around it", `\`\`\`csv\n${clean}\`\`\`\n`],
    ["headings in capitals", clean.replace(HEAD, HEAD.toUpperCase().replaceAll(",", " , "))],
  ])("with %s reads like a clean one", async (_, file) => {
    expect(await read(file)).toEqual(await read(clean));
    expect(await read(file)).toMatchObject([
      [{ name: "Café “vase”" }, [{ sku: "0012", price: "12.5" }, { price: "1234" }], []],
    ]);
  });

  test("a lone 1,234 and an unmarked code page are asked about, and the answer is taken", async () => {
    const doubtful = "Handle;Title;Price\na;A;1,234";
    const cyrillic = iconv.encode("Handle,Title,Price\na,Роза,1", "windows-1251");
    expect(await refusal(run(doubtful))).toMatchObject({ code: "AMBIGUOUS_NUMBER", params: { row: 2 } });
    expect(await refusal(run(cyrillic))).toMatchObject({ code: "AMBIGUOUS_ENCODING", params: { line: 2 } });
    expect(await read(doubtful, { decimalMark: "," })).toMatchObject([[{}, [{ price: "1.234" }], []]]);
    expect(await read(cyrillic, { encoding: "windows-1251" })).toMatchObject([[{ name: "Роза" }, [{}], []]]);
  });

  test.each([
    ["", "FILE_EMPTY"],
    [HEAD, "FILE_EMPTY"],
    ["Name,Colour\nRose,Red", "COLUMNS_NOT_RECOGNISED"],
    ["PK\x03\x04", "BROKEN_WORKBOOK"],
    [`${HEAD}\na,"Open,,,,1`, "BROKEN_CSV"],
    ["Handle,Price,Variant Price\na,1,2", "DUPLICATE_COLUMN"],
  ])("%j is refused with %s", async (file, code) => expect((await refusal(run(file))).code).toBe(code));
});

test("good products survive bad ones, whose errors name row and column", async () => {
  const report = await run(
    `${HEAD}\ngood,Good,,,,1\nfree,Free,,,,gratis\nneg,Neg,Size,S,,1\nneg,,,M,,-2\nshift,Big, red,,,,3\n,,,,X,1`,
  );
  expect(report).toMatchObject({ products: 4, created: 1 });
  expect(report.errors.map(({ row, column, code }) => [row, column, code])).toEqual(
    expect.arrayContaining([
      [3, "Variant Price", "CELL_NOT_A_NUMBER"],
      [5, "Variant Price", "TOO_SMALL"],
      [6, null, "ROW_TOO_LONG"],
      [7, "Handle", "REQUIRED"],
    ]),
  );
  expect(await db().product.count({ where: { handle: { in: ["free", "neg", "shift"] } } })).toBe(0);
});

test("a dry run reports and saves nothing", async () => {
  expect(await run("Handle,Title,Type,Price\ndry,Dry,Dry goods,1", { dryRun: true })).toMatchObject({
    id: null,
    created: 1,
  });
  expect([
    await db().product.count({ where: { handle: "dry" } }),
    await db().category.count({ where: { name: "Dry goods" } }),
  ]).toEqual([0, 0]);
});

test("a later file updates and adds variants, and leaves alone what it does not mention", async () => {
  await run(`${HEAD}\ntee,Tee,Size,S,T-S,10\ntee,,,M,T-M,10`);
  const { id, variants } = await stored("tee");
  await updateProduct(staff, id, { quantityRule: { min: 6 }, description: "Soft" });
  const later = "Handle,Option1 Name,Option1 Value,Variant Price\ntee,Size,L,12\ntee,,M,11";
  expect([await run(later), await run(later)]).toMatchObject([{ updated: 1 }, { unchanged: 1 }]);
  expect(await stored("tee")).toMatchObject({
    name: "Tee",
    description: "Soft",
    quantityRule: { min: "6" },
    variants: [
      { id: variants[0]!.id, price: "10.00" },
      { id: variants[1]!.id, sku: "T-M", price: "11.00" },
      { price: "12.00" },
    ],
  });
});

test("stock is tracked only where Shopify tracked it", async () => {
  const head =
    "Handle,Title,Status,Variant Price,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy";
  await run(`${head}\nloose,Loose,active,1,,0,deny\nkept,Kept,draft,1,shopify,-3,continue`);
  expect(await stored("loose")).toMatchObject({ published: true, variants: [{ stock: null }] });
  expect(await stored("kept")).toMatchObject({
    published: false,
    variants: [{ stock: "-3", backorder: true }],
  });
});

test.for([
  "shopify-apparel.csv",
  "shopify-jewelery.csv",
  "shopify-template-new-headers.csv",
  "shopify-theme-bicycles.csv",
])("the real export %s imports whole, and changes nothing the second time", async (name, { skip }) => {
  skip(!SAMPLES, NO_SAMPLES);
  const expected = JSON.parse(readFileSync(sample("catalog/expected.json"), "utf8"))[name];
  const { products, variants } = expected;
  const file = readFileSync(sample(`catalog/${name}`));
  await db().product.deleteMany();
  expect(await run(file)).toMatchObject({
    format: "shopify",
    products,
    variants,
    created: products,
    errors: [],
  });
  const saved = await db().variant.findMany({ include: { product: true } });
  expect(sum(saved.map((variant) => decimal(variant.price ?? variant.product.listPrice))).toFixed(2)).toBe(
    expected.price_sum,
  );
  for (const { handle, name: title, sku, price } of expected.spot_checks) {
    expect(await stored(handle)).toMatchObject({
      name: title,
      variants: expect.arrayContaining([expect.objectContaining({ sku, price })]),
    });
  }
  expect(await run(file)).toMatchObject({ unchanged: products });
});
