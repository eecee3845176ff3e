import { utils, write } from "@e965/xlsx";
import { beforeEach, describe, expect, test } from "vitest";
import { db } from "@/platform/db/client";
import { exported, lines, named, NO_CHANGE, run, runCase } from "@/testing/imports";
import { product, refusal } from "@/testing/shop";

beforeEach(async () => {
  await db().product.deleteMany();
  await runCase("setup.csv");
});

const codesOf = (problems: { code: string; row: number | null }[]) =>
  problems.map(({ row, code }) => [row, code]);

describe("costs and limits that differ by size", () => {
  const limitsOf = async (name: string) => {
    const { cost, quantityRule, variants } = await named(name);
    return variants.map((one) => [
      one.cost ?? cost,
      one.quantityRule.min ?? quantityRule.min,
      one.quantityRule.step ?? quantityRule.step,
    ]);
  };

  test("stay with their own size, until a file makes them the same", async () => {
    await runCase("moq-per-size.csv");
    expect(await limitsOf("Kraft box")).toEqual([
      ["0.20", "100", "100"],
      ["1.60", "10", "10"],
    ]);
    expect(await runCase("moq-per-size.csv")).toMatchObject(NO_CHANGE);
    await run("Name,Size,SKU,MOQ\nKraft box,Small,KB-S,200\nKraft box,Large,KB-L,200");
    expect((await limitsOf("Kraft box")).map(([, min]) => min)).toEqual(["200", "200"]);
  });

  test("do not pass from the first size to one that has none", async () => {
    await run("SKU,Name,Size,Price,MOQ\nG-S,Glove,S,2,100\nG-M,Glove,M,2,\nG-L,Glove,L,2,10");
    expect((await limitsOf("Glove")).map(([, min]) => min)).toEqual(["100", null, "10"]);
  });

  test("do not reach a size that the file leaves out", async () => {
    const variants = ["S", "L"].map((Size) => ({ sku: `B-${Size}`, options: { Size } }));
    await product({ name: "Box", cost: 1, quantityRule: { min: 100 }, variants });
    await run("Name,Size,SKU,Cost,MOQ\nBox,L,B-L,3,10");
    expect(await limitsOf("Box")).toEqual([
      ["1.00", "100", null],
      ["3.00", "10", null],
    ]);
  });
});

describe("codes that a spreadsheet has damaged", () => {
  test("make no second product and spoil no barcode", async () => {
    const { warnings } = await runCase("supplier-zeros-lost.csv");
    expect(codesOf(warnings)).toEqual([
      [2, "CODE_ROUNDED"],
      [2, "SKU_TAKEN_AS"],
      [3, "BARCODE_KEPT"],
    ]);
    expect(await db().product.count()).toBe(4);
    expect((await named("Rose Avalanche 60cm")).variants).toMatchObject([
      { sku: "00123", price: "1.30", barcode: "4006381333931" },
    ]);
    expect((await named("Tulip Strong Gold")).variants).toMatchObject([{ barcode: "0012345678905" }]);
  });

  test("change no price unless the name agrees too", async () => {
    const report = await run("SKU,Price\n123,9.99");
    expect([report.updated, ...codesOf(report.warnings)]).toEqual([0, [2, "SKU_RESEMBLES"]]);
  });

  test("are named three times and then counted, if they are new barcodes", async () => {
    const rows = [1, 2, 3, 4, 5].map((number) => `N-${number},New,1,4006381333932`);
    const { warnings } = await run(lines("SKU,Name,Price,EAN", ...rows));
    expect(warnings.map(({ code }) => code).slice(2)).toEqual([
      "BARCODE_FAILS_CHECK",
      "MORE_BARCODES_FAIL_CHECK",
    ]);
    expect(warnings.at(-1)).toMatchObject({ params: { count: 2 } });
  });
});

test("a typed description keeps every character, and HTML stays HTML", async () => {
  await runCase("description-plain.csv");
  expect((await named("Pot")).description).toBe(
    "<p>Fits stems &lt;a pencil wide, height&gt;20cm.</p><p>Second paragraph<br />- one<br />- two</p>",
  );
  expect((await named("Pot2")).description).toBe(
    "<p>Mail &lt;sales@example.com&gt; for sizes S&lt;M&lt;L</p>",
  );
  await run("SKU,Description\nD-1,<p>Very <b>red</b></p>");
  expect((await named("Pot")).description).toBe("<p>Very <b>red</b></p>");
  expect(await run(await exported("products"))).toMatchObject(NO_CHANGE);
});

test("headings are known with a currency, and abbreviated", async () => {
  await runCase("price-per-heading.csv");
  expect(await named("Heading thing")).toMatchObject({
    listPrice: "2.50",
    quantityRule: { min: "20", step: "10", max: "200" },
  });
});

test("a supplier's list with sections and no names is read", async () => {
  const report = await runCase("section-rows.csv");
  expect(codesOf(report.warnings)).toEqual([[2, "SECTION_ROW_SKIPPED"]]);
  expect(codesOf(report.errors)).toEqual([[4, "CELL_NOT_A_NUMBER"]]);
  expect(await named("Red Naomi 50cm")).toMatchObject({
    description: "",
    variants: [{ sku: "S-1", price: "0.95" }],
  });
  expect(await runCase("section-rows.csv")).toMatchObject({ created: 0, updated: 0 });
});

describe("the kind of a file", () => {
  test("is customers if it has emails and no goods", async () =>
    expect(await runCase("customers-code.csv")).toMatchObject({ kind: "customers", created: 1 }));

  test.each([
    "SKU,Name,Price,Email\nX,Pot,2,a@example.com",
    "Order number,Name,Email\n7,Order 7,a@example.com",
  ])("is asked for if it has emails and more: %s", async (file) =>
    expect((await refusal(run(file))).code).toBe("AMBIGUOUS_KIND"),
  );

  test("is what the user says", async () =>
    expect(await run("SKU,Name,Price,Email\nX,Pot,2,a@example.com", { kind: "products" })).toMatchObject({
      kind: "products",
      created: 1,
    }));
});

describe("columns of money", () => {
  test.each([
    ["SKU,Net price,Retail price\nVAS-9,900,1300", "AMBIGUOUS_COLUMNS"],
    ["SKU,Price (EUR),Price (USD)\nVAS-9,1100,1300", "AMBIGUOUS_COLUMNS"],
    ["SKU,Stock,On hand\nVAS-9,1,2", "AMBIGUOUS_COLUMNS"],
    ["SKU,Name,Price per 100\nTUL-02,Tulip,45", "AMBIGUOUS_COLUMN"],
    ["SKU,Name,Price,Per\nS-1,Screw,4.50,100", "AMBIGUOUS_PRICE_UNIT"],
    ["SKU,Name,Price,UOM,Pack size\nS-1,Beans,24.00,Case,12", "AMBIGUOUS_PRICE_UNIT"],
    ["All prices per 100 pieces\n\nSKU,Name,Price\nS-1,Screw,4.50", "AMBIGUOUS_PRICE_UNIT"],
    ["Level,SKU,Max,Rate\nGold,TUL-02,500,0.35", "AMBIGUOUS_COLUMN"],
    ["SKU,Stock,Trade\nTUL-02,5,$0.40", "AMBIGUOUS_COLUMN"],
  ])("are asked for in %s", async (file, code) => expect((await refusal(run(file))).code).toBe(code));

  test("are warned of if they are left out, as are limits and dates", async () => {
    const { warnings } = await run(
      "SKU,Price,Stock,Qty,Trade price,Carton,Best before,Shelf\nVAS-9,5,3,9,4,6,2027-05-01,7",
    );
    expect(warnings.map(({ column, params }) => [column, params?.resembles])).toEqual([
      ["Qty", "limit"],
      ["Trade price", "price"],
      ["Carton", "limit"],
      ["Best before", "date"],
    ]);
    expect((await named("Crystal vase")).variants).toMatchObject([{ price: "5.00", stock: "3" }]);
  });
});

test("a product that is in a file twice keeps its price, and gets no twin", async () => {
  const report = await run("SKU,Name,Price\nTUL-02,Tulip Strong Gold,0.50\nTUL-02,Tulip Strong Gold,0.40");
  expect(report).toMatchObject({
    created: 0,
    updated: 0,
    errors: [{ code: "ROW_REPEATS" }, { code: "ROW_REPEATS" }],
  });
});

test("sheets that price the same goods are not joined", async () => {
  const book = utils.book_new();
  for (const [name, price] of [
    ["Retail", 0.5],
    ["Trade", 0.4],
  ] as const)
    utils.book_append_sheet(
      book,
      utils.aoa_to_sheet([
        ["SKU", "Price"],
        ["TUL-02", price],
      ]),
      name,
    );
  const file = write(book, { type: "buffer", bookType: "xlsx" });
  expect(await refusal(run(file))).toMatchObject({
    code: "AMBIGUOUS_SHEET_PRICES",
    params: { choices: ["Retail", "Trade"] },
  });
  await run(file, { sheets: ["Retail"] });
  expect((await named("Tulip Strong Gold")).listPrice).toBe("0.50");
});

test("another currency is noticed in a column of its own, and in a title", async () => {
  expect(codesOf((await run("SKU,Name,Price,Curr.\nS-1,Cup,2.50,GBP")).errors)).toEqual([
    [2, "OTHER_CURRENCY"],
  ]);
  const { warnings } = await run("All prices in EUR\nSKU,Name,Price,Unit\nS-1,Cup,2.50,each");
  expect(warnings).toMatchObject([{ code: "HEADING_CURRENCY" }]);
});

test("a discontinued product is not published", async () => {
  await run("SKU,Name,Price,Status\nS-1,Cup,2,Discontinued\nS-2,Mug,2,In stock");
  expect([(await named("Cup")).published, (await named("Mug")).published]).toEqual([false, true]);
});
