import { readFileSync } from "node:fs";
import { utils, write } from "@e965/xlsx";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type OrderReading, readOrder } from "./order-reading";
import { readQuantity } from "./read-order";

const CATALOGUE = new Map([
  ["00123", 1],
  ["4006381333931", 1],
  ["TUL-02", 2],
  ["0012345678905", 2],
  ["VAS-9", 3],
  ["RIB-3", 4],
  // Codes that a line number or a quantity could be taken for.
  ["1", 5],
  ["2", 6],
  ["200", 7],
]);

const lookUp = async (codes: string[]) => new Map([...CATALOGUE].filter(([code]) => codes.includes(code)));
const readText = (text: string, choices = {}) => readOrder({ text, choices }, lookUp);
const readFile = (content: string | Buffer, choices = {}) =>
  readOrder({ file: { name: "order", bytes: Buffer.from(content) }, text: "", choices }, lookUp);

const brief = ({ hasQuestions, rows }: OrderReading) =>
  hasQuestions
    ? "asks"
    : rows.map((row) => `${row.code}=${String(row.quantity && readQuantity(row))}`).join(" ");

function workbook(sheets: Record<string, unknown[][]>): Buffer {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: "buffer", bookType: "xlsx" });
}

const cellsOf = (text: string) => text.split("\n").map((line) => line.split(","));

test.each([
  ["o-units.csv", "TUL-02=200", 1],
  ["o-line-no.csv", "RIB-3=100 VAS-9=2", 0],
  ["o-two-sheets.xlsx", "TUL-02=100 RIB-3=10", 0],
  ["o-cover-sheet.xlsx", "00123=40 TUL-02=1500 VAS-9=2 RIB-3=12.5", 0],
])("%s orders %s", async (name, rows, unfilled) => {
  const reading = await readFile(readFileSync(`testing/import-files/${name}`));
  expect([brief(reading), reading.unfilled]).toEqual([rows, unfilled]);
});

test.each([
  ["SKU,Pack size,Stock,Price,Qty\nRIB-3,5,300,12.00,10\nVAS-9,1,2,3,0", "RIB-3=10"],
  ["SKU,Qty,Order qty\nRIB-3,5,10\nVAS-9,1,-", "RIB-3=10"],
  ["SKU,Name,Units\nRIB-3,Ribbon,10", "RIB-3=10"],
  ["SKU,Qty per box,Qty\nRIB-3,5,10", "RIB-3=10"],
  ["Item,Part no.,Qty\n1,RIB-3,10\n2,VAS-9,3", "RIB-3=10 VAS-9=3"],
  ["#,Item,Qty\n1,RIB-3,10", "RIB-3=10"],
  ["Item,Code,Qty\nRibbon 3,RIB-3,10", "RIB-3=10"],
  ["Ref,Supplier SKU,Qty\nA-1,RIB-3,10", "RIB-3=10"],
  ["EAN,SKU,Qty\n4006381333931,,20\n,RIB-3,5\n0012345678905,TUL-02,50", "4006381333931=20 RIB-3=5 TUL-02=50"],
  ["SKU,Qty\n1,5\n2,7", "1=5 2=7"],
  ["SKU,Qty,Pack size\nRIB-3,10,5\nSKU,Pack size,Qty\nVAS-9,1,3", "RIB-3=10 VAS-9=3"],
  ["Order\nCustomer,Ada\n\nSKU,Qty\nRIB-3,10", "RIB-3=10"],
  ["RIB-3,10\nVAS-9,200", "RIB-3=10 VAS-9=200"],
  ["15,RIB-3\n3,VAS-9", "RIB-3=15 VAS-9=3"],
  ["1,RIB-3,Ribbon,15\n2,VAS-9,Vase,3", "RIB-3=15 VAS-9=3"],
  ["RIB-3\nVAS-9", "RIB-3= VAS-9="],
  ["SKU,Units,Price\nRIB-3,5,12.00", "asks"],
  ["SKU,Units,Wish\nRIB-3,5,", "asks"],
  ["SKU,Stock,Price\nRIB-3,300,12.00", "asks"],
  ["SKU,Qty,Order\nRIB-3,5,10", "asks"],
  ["SKU,Qty,Monday\nRIB-3,5,10\nVAS-9,1,", "asks"],
  ["SKU,Barcode,Qty\nRIB-3,4006381333931,10", "asks"],
  ["Line,Qty\n1,5\n2,7", "asks"],
  ["Teil,Kosten\nRIB-3,12", "asks"],
  ["RIB-3,5,100\nVAS-9,1,2", "asks"],
  ["RIB-3,12.00\nVAS-9,1234.50", "asks"],
  ["1,RIB-3\n2,VAS-9", "asks"],
  ["999,200", "asks"],
  [",200\n,40", "asks"],
])("%j gives %j, pasted or in any file", async (text, expected) => {
  const readings = [readText(text), readFile(text), readFile(workbook({ Order: cellsOf(text) }))];
  expect((await Promise.all(readings)).map(brief)).toEqual([expected, expected, expected]);
});

test.each([
  ["SKU;Price;Qty\nRIB-3;0,45;1.500", "RIB-3=1500"],
  ["SKU;Qty\nRIB-3;1,500\nVAS-9;12.5", "RIB-3=1500 VAS-9=12.5"],
  ["SKU;Qty\nRIB-3;1,500\nVAS-9;12", "RIB-3=ambiguous VAS-9=12"],
  ["SKU;Price;Qty\nRIB-3;0,45;1.500\nVAS-9;3;2.5", "RIB-3=ambiguous VAS-9=2.5"],
])("a table's other figures settle its decimal mark: %j", async (text, expected) =>
  expect(brief(await readFile(text))).toBe(expected),
);

describe("sheets", () => {
  const order = cellsOf("SKU,Qty\nRIB-3,10");

  test("rows name theirs, and a catalogue or a cover is listed as left out", async () => {
    const Catalogue = cellsOf("SKU,Price,Stock\nVAS-9,3,12");
    const reading = await readFile(workbook({ Cover: [["Hello"]], Catalogue, Monday: order }));
    expect(reading.rows).toMatchObject([{ sheet: "Monday", row: 2, code: "RIB-3" }]);
    expect(reading.sheets.map(({ use }) => use)).toEqual([false, false, true]);
  });

  test.each([
    ["Copy", order],
    ["Stock", cellsOf("SKU,Qty\nVAS-9,12")],
    ["Bare", cellsOf("VAS-9,12")],
    ["Week", cellsOf("SKU,Monday\nVAS-9,12")],
  ])("one called %s is asked about, and can be left out", async (name, rows) => {
    const file = workbook({ Order: order, [name]: rows });
    const asked = await readFile(file);
    expect(asked).toMatchObject({ rows: [], sheets: [{ use: true }, { use: null }] });
    expect(brief(await readFile(file, { [`${asked.sheets[1]!.key}.use`]: "no" }))).toBe("RIB-3=10");
  });

  test("numbers are exact, and codes keep their zeros", async () => {
    const Order = [
      ["", "SKU", "Qty"],
      ["", { t: "n", v: 123, z: "00000" }, 1.125],
      ["", 4006381333931, 0.1 + 0.2],
    ];
    expect(brief(await readFile(workbook({ Empty: [], Order })))).toBe("00123=1.125 4006381333931=0.3");
  });
});

test("a buyer's choice of columns counts, but only for the file that it was made for", async () => {
  const text = "SKU,Units,Price\nRIB-3,5,12";
  const { key } = (await readFile(text)).sheets[0]!;
  const choosing = async (quantity: string, file = text) =>
    brief(await readFile(file, { [`${key}.quantity`]: quantity }));
  expect([await choosing("1"), await choosing("none")]).toEqual(["RIB-3=5", "RIB-3="]);
  for (const wrong of ["0", "9", ""]) expect(await choosing(wrong)).toBe("asks");
  expect(await choosing("1", `${text}0`)).toBe("asks");
});

test("plain typed lines have no columns to choose", async () =>
  expect(await readText("RIB-3 10\n2 x VAS-9")).toMatchObject({ sheets: [], rows: { length: 2 } }));

test("however an order is laid out, it is read right or asked about, and known headings need no question", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.constantFrom("TUL-02", "VAS-9", "RIB-3"), fc.integer({ min: 3, max: 999 })), {
        minLength: 1,
        maxLength: 5,
      }),
      fc.constantFrom("SKU", "Item", "Art.-Nr.", "Référence", "Thing"),
      fc.constantFrom("Qty", "Order qty", "Menge", "Units", "Wanted"),
      fc.shuffledSubarray(["Line", "Name", "Pack size", "Stock", "Price"]),
      fc.tuple(fc.nat(5), fc.nat(6)),
      fc.constantFrom(",", ";", "\t", "workbook"),
      fc.boolean(),
      async (order, code, quantity, others, [codeAt, quantityAt], separator, hasHeadings) => {
        const headings = others.toSpliced(codeAt, 0, code).toSpliced(quantityAt, 0, quantity);
        const rows = order.map(([sku, count], index) => {
          const cells = { Line: index + 1, Name: "Thing", "Pack size": 5, Stock: 300, Price: "2.50" };
          return headings.map((heading) => ({ ...cells, [code]: sku, [quantity]: count })[heading]);
        });
        const table = hasHeadings ? [headings, ...rows] : rows;
        const file =
          separator === "workbook" ? workbook({ table }) : table.map((row) => row.join(separator)).join("\n");
        const right = order.map((row) => row.join("=")).join(" ");
        const isPlain = hasHeadings && !["Units", "Wanted"].includes(quantity);
        expect(isPlain ? [right] : [right, "asks"]).toContain(brief(await readFile(file)));
      },
    ),
    { numRuns: 300 },
  ));

test("a text file may be UTF-16", async () =>
  expect(brief(await readFile(Buffer.from("\ufeffSKU\tQté\r\nRosé\t2", "utf16le")))).toBe("Rosé=2"));

test.each([
  ["TOO_BIG", Buffer.alloc(3 * 2 ** 20)],
  ["TOO_MANY_ROWS", "A 1\n".repeat(50_001)],
  ["TOO_MANY_SHEETS", "SKU,Qty\nA,1\nQty,SKU\n1,A\nCode,Qty\n".repeat(30)],
  ["BROKEN_WORKBOOK", workbook({ Order: [["A", 1]] }).subarray(0, 200)],
])("a file is refused with %s", (code, bytes) => expect(readFile(bytes)).rejects.toMatchObject({ code }));
