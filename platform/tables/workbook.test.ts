import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { shown, type TestCell, type TestSheet, workbook } from "@/testing/workbooks";
import { decimal } from "../numbers/decimal";
import { codeAt } from "./cells";
import { headingKey } from "./csv";
import { readTableFile, readTables } from "./read-table";

const KNOWN = ["sku", "name", "price", "costprice", "minquantity", "maxquantity", "stock"];
const score = (cells: string[]) => new Set(cells.map(headingKey).filter((key) => KNOWN.includes(key))).size;

const tableIn = async (bytes: Buffer) => (await readTables(bytes, score, { findsHiddenRows: true }))[0]!;
const grid = async (bytes: Buffer) => {
  const { headings, rows } = await tableIn(bytes);
  return [headings, ...rows.map(({ cells }) => cells)];
};
const gridOf = (sheet: TestSheet) => grid(workbook({ S: sheet }));
const rowOf = async (cell: TestCell, ...rest: [Parameters<typeof workbook>[1]?, object?]) =>
  (await tableIn(workbook({ S: [["SKU"], [cell]] }, ...rest))).rows[0]!;

function edited(bytes: Buffer, part: string, edit: (xml: string) => string): Buffer {
  const parts = unzipSync(bytes);
  return Buffer.from(zipSync({ ...parts, [part]: strToU8(edit(strFromU8(parts[part]!))) }));
}

describe.each(["xlsx", "biff8", "ods", "xlml"] as const)("in %s", (type) => {
  test("percentages, dates and codes are read as they are shown", async () => {
    expect((await rowOf(shown(0.15, "0%"), type)).cells).toEqual(["15%"]);
    expect((await rowOf(shown(46461, "m/d/yy"), type)).cells).toEqual(["2027-03-15"]);
    expect((await rowOf(shown(46461.4375, "m/d/yy"), type)).cells).toEqual(["2027-03-15T10:30:00"]);
    expect(codeAt(await rowOf(shown(10.1, "0.00"), type), 0)).toBe("10.10");
    expect(codeAt(await rowOf(4006381333931, type), 0)).toBe("4006381333931");
    expect(await rowOf("00123", type)).toMatchObject({ cells: ["00123"], isNumber: [false] });
  });

  test("a cell that is merged down a column fills each row", async () => {
    const rows = [
      ["Name", "SKU"],
      ["Rose", "R1"],
      [null, "R2"],
    ];
    expect(await grid(workbook({ S: { rows, merges: ["A2:A3"] } }, type))).toEqual([
      ["Name", "SKU"],
      ["Rose", "R1"],
      ["Rose", "R2"],
    ]);
  });
});

test.each(["xlsx", "biff8"] as const)("a %s book that counts from 1904 gives the day on show", async (type) =>
  expect((await rowOf(shown(46461 - 1462, "m/d/yy"), type, { date1904: true })).cells).toEqual([
    "2027-03-15",
  ]),
);

test.each([
  [12345, "000-000", "012-345"],
  [123, "00000", "00123"],
  [12345678905, "0000000000000", "0012345678905"],
  [42, '"AB"-0000', "AB-0042"],
  [7, '"PEN-"000', "PEN-007"],
  [4006381333931, "0.00E+00", "4006381333931"],
  [4006381333931, "#,##0", "4006381333931"],
  [4006381333931, "0.00", "4006381333931"],
  [1234567890123456, "0", "1234567890123456"],
  [10.15, "0.0", "10.15"],
])("the code %d in the format %s is %s", async (value, format, code) =>
  expect(codeAt(await rowOf(shown(value, format)), 0)).toBe(code),
);

test.each([
  ["a long result", shown(0.5434333333333333, "0.00"), "0.54", { stored: "0.543433333333333" }],
  ["a formula", shown(0.5445, "0.00", "0.45*1.21"), "0.54", { stored: "0.5445" }],
  ["a typed price", shown(0.125, "0.00"), "0.125", { rounded: "0.13" }],
  ["cents out of sight", shown(12.5, "0", "25/2"), "12.5", { rounded: "13" }],
  ["a price shown as nothing", shown(0.01 / 3, "0.00"), "0.003333", { stored: "0.00333333333333333" }],
  ["a result with no format", 1 / 3, "0.333333", { stored: "0.333333333333333" }],
  ["a typed percentage", shown(0.125, "0%"), "12.5%", { rounded: "13%" }],
  ["a percent sign that only decorates", shown(15, '0"%"'), "15%", undefined],
  ["binary noise", 0.1 + 0.2, "0.3", undefined],
  ["thousands", shown(12500, '#,##0,"k"'), "12500", undefined],
  ["euros", shown(2.5, "#,##0.00\\ [$€-407]"), "2.5", { currency: "€" }],
  ["an accounting format", shown(2.5, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)'), "2.5", { currency: "$" }],
  ["a language without a currency", shown(2.5, "[$-409]#,##0.00"), "2.5", undefined],
])("%s is read with its detail", async (_, cell, text, detail) => {
  const { cells, details } = await rowOf(cell);
  expect([cells[0], details?.[0]]).toEqual([text, detail]);
});

test("in OpenDocument, what a cell shows counts for more than its format", async () => {
  const row = await rowOf({ t: "n", v: 12.34567, z: "0", w: "12,34567 €" }, "ods");
  expect(row).toMatchObject({ cells: ["12.34567"], details: [{ currency: "€" }] });
});

test("a number never differs from what is stored or shown without saying so", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.integer({ min: 1, max: 1e9 }), fc.nat(8), fc.nat(4), fc.boolean()), {
        minLength: 1,
      }),
      async (numbers) => {
        const stored = numbers.map(([digits, places]) => decimal(digits).div(10 ** places));
        const cells = numbers.map(([, , decimals, isFormula], index) => [
          shown(stored[index]!.toNumber(), `#,##${(0).toFixed(decimals)}`, isFormula ? "B1" : undefined),
        ]);
        const { rows } = await tableIn(workbook({ S: [["Price"], ...cells] }));
        rows.forEach(({ cells: [text], details }, index) => {
          const isStored = stored[index]!.eq(text!);
          const isShown = stored[index]!.toDecimalPlaces(numbers[index]![2]).eq(text!);
          expect(Boolean(details?.[0]?.stored ?? details?.[0]?.rounded)).toBe(!isStored || !isShown);
          expect(text).not.toBe("0");
        });
      },
    ),
    { seed: 19, numRuns: 25 },
  ));

test("a formula gives its result, and is never blank for want of one", async () => {
  expect((await rowOf({ t: "n", v: 3, f: "1+2" })).cells).toEqual(["3"]);
  const calculated = workbook({ S: [["Price"], [{ t: "n", v: 3, f: "1+2" }]] });
  const bytes = edited(calculated, "xl/worksheets/sheet1.xml", (xml) => xml.replace("<v>3</v>", "<v></v>"));
  expect((await tableIn(bytes)).rows).toMatchObject([{ details: [{ fault: "uncalculated" }] }]);
  expect(await rowOf({ t: "e", v: 0x2a })).toMatchObject({ cells: ["#N/A"], details: [{ fault: "error" }] });
});

test("the zero that a program stores in place of a result is not taken for one", async () => {
  const bytes = workbook({ S: [["Price"], [{ t: "n", v: 0, f: "1+2" }]] });
  const uncalculated = edited(bytes, "xl/workbook.xml", (xml) =>
    xml.replace("</workbook>", '<calcPr fullCalcOnLoad="1"/></workbook>'),
  );
  expect([await grid(bytes), await grid(uncalculated)]).toEqual([
    [["Price"], ["0"]],
    [["Price"], ["=1+2"]],
  ]);
});

test("merged titles and sections are no records, and a record two rows tall is one", async () => {
  const rows = [
    ["Spring list"],
    ["SKU", "Name", "Price"],
    ["ROSES"],
    ["R1", "Rose", 1],
    [],
    ["R2", "Bud", 2],
  ];
  const table = await tableIn(
    workbook({ S: { rows, merges: ["A1:C1", "A3:C3", "A4:A5", "B4:B5", "C4:C5"] } }),
  );
  expect(table.headings).toEqual(["SKU", "Name", "Price"]);
  expect(table.rows.map(({ number }) => number)).toEqual([4, 6]);
  expect(table.sectionRows).toMatchObject([{ number: 3, cells: ["ROSES"] }]);
});

test.each([[["A1:A2", "B1:C1", "D1:E1"]], [["B1:C1", "D1:E1"]]])(
  "headings in two rows, merged at %j, are read as one",
  async (merges) => {
    const rows = [
      ["SKU", "Quantity", null, "Price"],
      [null, "Min", "Max", "Cost", "List"],
      ["R1", 5, 50, 1, 2],
    ];
    expect(await gridOf({ rows, merges })).toEqual([
      ["SKU", "Min Quantity", "Max Quantity", "Cost Price", "Price List"],
      ["R1", "5", "50", "1", "2"],
    ]);
  },
);

test("a heading that is two columns wide does not swallow the first record", async () => {
  const rows = [
    ["SKU", "Name", null, "Price"],
    ["R1", "Rose", "red", 1],
  ];
  expect(await gridOf({ rows, merges: ["B1:C1"] })).toHaveLength(2);
});

test("hidden rows are read and listed, and hidden sheets only listed", async () => {
  const rows = [["SKU"], ["A"], ["B"]];
  const bytes = workbook({ Now: { rows, hiddenRows: [3] }, Old: { rows, isHidden: true }, Blank: [[]] });
  expect(await readTableFile(bytes, score, { findsHiddenRows: true })).toMatchObject({
    tables: [{ sheet: "Now", rows: [{}, {}], hiddenRows: [{ number: 3 }] }],
    sheets: [{ name: "Now" }, { name: "Old", isHidden: true }],
  });
});

test("a sheet with too many rows is refused rather than cut", () =>
  expect(
    readTables(workbook({ S: [["SKU"], ...Array.from({ length: 50 }, () => ["A"])] }), score, { maxRows: 5 }),
  ).rejects.toMatchObject({ code: "TOO_MANY_ROWS" }));

describe("a web page that is named .xls", () => {
  test("gives its cells as text, with entities, line breaks and spans", async () => {
    const page = `<html><head><meta charset="iso-8859-1"><style>td{color:red}</style></head><body><table><tr><td>
      <TABLE><tr><th colspan=3>List<tr><th>Name<th>SKU<th>Price
      <tr><td rowspan="2"><b>Caf&eacute;</b> &amp; thé<br>&lt;new&gt;<td>00123<td>1,234&nbsp;&euro;
      <tr><td>1-2<td>&#51;</TABLE></td></tr></table>`;
    expect(await grid(Buffer.from(page, "latin1"))).toEqual([
      ["Name", "SKU", "Price"],
      ["Café & thé\n<new>", "00123", "1,234 €"],
      ["Café & thé\n<new>", "1-2", "3"],
    ]);
  });

  test("is refused as a web page if it has no table", () =>
    expect(grid(Buffer.from("<!DOCTYPE html><p>Sign in"))).rejects.toMatchObject({
      code: "NO_TABLE_IN_PAGE",
    }));
});
