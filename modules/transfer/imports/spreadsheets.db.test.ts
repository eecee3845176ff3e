import { beforeEach, describe, expect, test } from "vitest";
import { db } from "@/platform/db/client";
import { lines, named, run, runCase } from "@/testing/imports";
import { refusal } from "@/testing/shop";
import { shown, workbook } from "@/testing/workbooks";

beforeEach(async () => {
  await db().pricelist.deleteMany();
  await db().product.deleteMany();
  await runCase("setup.csv");
});

const HEAD = ["SKU", "Name", "Price"];
const onlyRule = () => db().priceRule.findFirstOrThrow();
const stockOf = async (name: string) => (await named(name)).variants[0]?.stock;

describe("a workbook's cells", () => {
  test("15% is fifteen off, and no price", async () => {
    await runCase("pl-percent-cell.xlsx");
    expect(String((await onlyRule()).percent)).toBe("15");
    expect(await run(workbook({ S: [HEAD, ["A", "Pot", shown(0.15, "0%")]] }))).toMatchObject({
      created: 0,
      errors: [{ code: "CELL_NOT_A_NUMBER", params: { value: "15%" } }],
    });
  });

  test("codes are kept as they are shown", async () => {
    await runCase("sku-format.xlsx");
    expect((await named("Dashed")).variants[0]?.sku).toBe("012-345");
    expect((await named("Dotted")).variants[0]?.sku).toBe("10.10");
  });

  test("a code that became a date is an error", async () =>
    expect((await run(workbook({ S: [HEAD, [shown(46461, "d-mmm"), "Pot", 1]] }))).errors).toMatchObject([
      { code: "CODE_IS_DATE", row: 2 },
    ]));

  test("a calculated price is what it shows, with a note", async () => {
    const { errors, warnings } = await runCase("shown-price.xlsx");
    expect([errors, warnings]).toMatchObject([[], [{ code: "SHOWN_VALUE_READ", row: 2, column: "Price" }]]);
    expect((await named("Computed")).listPrice).toBe("0.54");
  });

  test("a failed formula is one error that names its cell, in a CSV file too", async () => {
    const expected = {
      updated: 0,
      errors: [{ code: "FORMULA_FAILED", params: { cell: "C2", value: "#N/A" } }],
    };
    expect(await run(workbook({ S: [HEAD, ["VAS-9", "Vase", { t: "e", v: 0x2a }]] }))).toMatchObject(
      expected,
    );
    expect(await run("SKU,Price,Name\nVAS-9,1,#N/A")).toMatchObject(expected);
  });

  test("a merged section row is left out and a hidden row is read, each with a warning", async () => {
    const rows = [HEAD, ["POTS"], ["A", "Pot", 1], ["B", "Urn", 2]];
    expect(await run(workbook({ S: { rows, merges: ["A2:C2"], hiddenRows: [4] } }))).toMatchObject({
      created: 2,
      errors: [],
      warnings: [
        { code: "MERGED_ROW_SKIPPED", row: 2 },
        { code: "HIDDEN_ROWS_READ", row: 4 },
      ],
    });
  });

  test("a web page that is named .xls is read", async () => {
    await runCase("html.xls");
    expect((await named("Html thing")).listPrice).toBe("1.50");
  });
});

describe("a workbook's sheets", () => {
  test("with the same headings are one file", async () =>
    expect(await runCase("two-sheets.xlsx")).toMatchObject({
      created: 3,
      warnings: [],
      sheets: [
        { name: "Roses", use: "read" },
        { name: "Tulips", use: "read" },
      ],
    }));

  test("may order their columns freely, and problems name their sheet", async () => {
    const report = await run(
      workbook({
        Cover: [
          ["Supplier", "Acme"],
          ["Season", "Spring"],
        ],
        Pots: [HEAD, ["A", "Pot", 1], ["Total", null, 1]],
        Urns: [
          ["price", "SKU", "Name"],
          [2, "B", "Urn"],
          [{ t: "e", v: 0x17 }, "C", "Jar"],
        ],
        Old: { rows: [HEAD, ["D", "Tub", 1]], isHidden: true },
      }),
    );
    expect(report).toMatchObject({
      created: 2,
      changes: [
        { sheet: "Pots", row: 2 },
        { sheet: "Urns", row: 2 },
      ],
      errors: [{ sheet: "Urns", row: 3, params: { cell: "A3" } }],
      warnings: [
        { code: "SHEET_SKIPPED", params: { value: "Cover" } },
        { code: "HIDDEN_SHEET_SKIPPED", params: { value: "Old" } },
        { code: "TOTAL_ROW_SKIPPED", sheet: "Pots", row: 3 },
      ],
    });
    expect((await named("Urn")).listPrice).toBe("2.00");
  });

  test("with different headings are asked about, and the answer is taken", async () => {
    const file = workbook({
      Pots: [HEAD, ["A", "Pot", 1]],
      Counts: [
        ["SKU", "Stock"],
        ["VAS-9", 7],
      ],
    });
    const question = { code: "AMBIGUOUS_SHEET", params: { choices: ["Pots", "Counts"] } };
    expect(await refusal(run(file))).toMatchObject(question);
    expect(await refusal(run(file, { sheets: ["Pots", "Counts"] }))).toMatchObject(question);
    expect(await refusal(run(file, { sheets: ["Urns"] }))).toMatchObject({ code: "NO_SUCH_SHEET" });
    expect(await run(file, { sheets: ["counts"] })).toMatchObject({ created: 0, updated: 1, warnings: [] });
  });
});

test("a stray quotation mark does not fuse two products", async () =>
  expect(await refusal(runCase("inch-quote.csv"))).toMatchObject({
    code: "STRAY_QUOTE",
    params: { row: 3 },
  }));

describe("numbers", () => {
  test("stock of 15.000 is asked about, even between commas", async () => {
    expect((await refusal(runCase("stock-eu-thousands.csv"))).code).toBe("AMBIGUOUS_NUMBER");
    await runCase("stock-eu-thousands.csv", { decimalMark: "," });
    expect([await stockOf("Tulip Strong Gold"), await stockOf("Satin ribbon")]).toEqual(["15000", "2400"]);
  });

  test.each([
    ["a lone price", lines("SKU,Price", "VAS-9,1.299")],
    ["thousands beside whole stock", lines("SKU,Price,Stock", "TUL-02,0.45,15.000", "RIB-3,12.00,300")],
    ["both marks", lines("SKU;Price", "TUL-02;0.45", "RIB-3;12.00", "00123;1,25", "VAS-9;1.234")],
  ])("%s is asked about", async (_, file) =>
    expect((await refusal(run(file))).code).toBe("AMBIGUOUS_NUMBER"),
  );

  test.each([
    ["another price", lines("SKU,Price", "VAS-9,1.250", "TUL-02,0.125")],
    ["stock that is padded with zeros", lines("SKU,Price,Stock", "VAS-9,1.25,15.000", "TUL-02,0.45,300.000")],
    ["stock by weight", lines("SKU,Price,Stock", "VAS-9,1.250,2.400", "TUL-02,1,0.5")],
    ["pieces", lines("SKU,Price,Stock", "VAS-9,$1.25,12 pcs")],
  ])("a file with %s needs no question", async (_, file) => {
    expect((await run(file)).errors).toEqual([]);
    expect((await named("Crystal vase")).listPrice).toBe("1.25");
  });

  test("boxes are not taken for pieces, nor pieces for a price", async () =>
    expect((await run(lines("SKU,Price,Stock", "VAS-9,1,5 BOX", "RIB-3,100 PCS,1"))).errors).toMatchObject([
      { code: "CELL_NOT_A_NUMBER", column: "Stock" },
      { code: "CELL_NOT_A_NUMBER", column: "Price" },
    ]));
});

describe("a price in another currency", () => {
  const wrong = (value: string, currency = "USD") => ({
    code: "OTHER_CURRENCY",
    params: { value, currency },
  });

  test("is an error, whether its cell, its format or its row says so", async () => {
    expect(await runCase("price-other-currency.csv")).toMatchObject({
      created: 0,
      errors: [wrong("€"), wrong("JPY")],
    });
    const formatted = workbook({ S: [HEAD, ["A", "Pot", shown(2, "[$£-809]0.00")]] });
    expect((await run(formatted)).errors).toMatchObject([wrong("£")]);
    expect(await run(lines("SKU,Name,Price,Currency", "A,Pot,2,eur", "B,Urn,2,USD"))).toMatchObject({
      created: 1,
      errors: [wrong("EUR")],
    });
  });

  test("is, in a pricelist, one that is not the list's own", async () => {
    await db().currency.createMany({ data: [{ code: "EUR", decimals: 2, rate: 0.9 }], skipDuplicates: true });
    const priced = (price: string) => run(lines("Pricelist,SKU,Price", `Europe,VAS-9,${price}`));
    expect(await priced("€900")).toMatchObject({ created: 0, errors: [wrong("€")] });
    expect(await run("Pricelist,Currency,SKU,Price\nEurope,EUR,VAS-9,€900")).toMatchObject({ created: 1 });
    expect(await priced("€950")).toMatchObject({ updated: 1, errors: [] });
    expect(await priced("$990")).toMatchObject({ updated: 0, errors: [wrong("$", "EUR")] });
    expect((await run("Pricelist,SKU,Price (GBP)\nEurope,VAS-9,950")).warnings).toMatchObject([
      { code: "HEADING_CURRENCY", params: { value: "GBP", currency: "EUR" } },
    ]);
  });

  test("is a warning where only the heading says so", async () =>
    expect(await runCase("price-per-heading.csv")).toMatchObject({
      created: 1,
      warnings: [{ code: "HEADING_CURRENCY", column: "Price (EUR)" }],
    }));
});

describe("dates", () => {
  const dated = (from: string, to: string) =>
    lines("Pricelist,SKU,Start date,End date,Price", `Spring,TUL-02,${from},${to},0.40`);

  test("that can be read only one way need no question", async () => {
    await runCase("pl-us-dates.csv");
    const { startsAt, endsAt } = await onlyRule();
    expect([startsAt?.toISOString(), endsAt?.toISOString()]).toEqual([
      "2027-03-15T00:00:00.000Z",
      "2027-04-30T23:59:59.999Z",
    ]);
  });

  test("whose day and month could be swapped are asked about, and keep their time and zone", async () => {
    const file = dated("3/4/2027 9:30 PM +02:00", "5/6/2027");
    expect((await refusal(run(file))).code).toBe("AMBIGUOUS_DATE");
    await run(file, { dateOrder: "dmy" });
    expect((await onlyRule()).startsAt?.toISOString()).toBe("2027-04-03T19:30:00.000Z");
  });
});
