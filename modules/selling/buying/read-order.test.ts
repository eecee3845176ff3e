import { utils, write } from "@e965/xlsx";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isRefusal } from "@/platform/errors/refusal";
import { csvCell } from "@/platform/tables/write-csv";
import { MAX_ORDER_ROWS, readOrderFile, readOrderText, readQuantity, type TypedRow } from "./read-order";

const brief = (rows: TypedRow[]) => rows.map((row) => `${row.code}=${String(readQuantity(row))}`);
const read = (text: string) => brief(readOrderText(text));
const refused = (code: string) => ({ problems: [{ code }] });

function workbook(...sheets: unknown[][][]): Buffer {
  const book = utils.book_new();
  for (const rows of sheets) utils.book_append_sheet(book, utils.aoa_to_sheet(rows));
  return write(book, { type: "buffer", bookType: "xlsx" });
}

const order = fc.array(
  fc.tuple(fc.stringMatching(/^[A-W][A-W\d-]{0,8}\d$/), fc.integer({ min: 1, max: 99_999 })),
  { minLength: 1 },
);

test("each line may be written in a way of its own", () =>
  fc.assert(
    fc.property(
      order,
      fc.infiniteStream(
        fc.constantFrom(
          "C Q",
          "C\tQ",
          "C, Q",
          "C ,Q",
          " C , Q ",
          "C;Q",
          "C|Q",
          "Q x C",
          "C x Q",
          '"C","Q"',
          "  C   Q ",
        ),
      ),
      (rows, ways) => {
        const lines = rows.map(([code, quantity]) =>
          (ways.next().value as string).replace(/[CQ]/g, (part) => (part === "C" ? code : String(quantity))),
        );
        expect(read(lines.join("\r\n"))).toEqual(rows.map((row) => row.join("=")));
      },
    ),
  ));

test("under headings, nothing in another column disturbs a row", () =>
  fc.assert(
    fc.property(
      order,
      fc.string({ unit: fc.constantFrom(...`a1x ,;|"\t\n`) }),
      fc.constantFrom(",", ";", "\t"),
      (rows, name, separator) => {
        const table = [["Name", "SKU", "Qty"], ...rows.map((row) => [name, ...row.map(String)])];
        expect(read(table.map((cells) => cells.map(csvCell).join(separator)).join("\n"))).toEqual(
          rows.map((row) => row.join("=")),
        );
      },
    ),
  ));

test("any text is read or refused", () =>
  fc.assert(
    fc.property(
      fc.constantFrom("", "sku,qty\n"),
      fc.string({ unit: fc.constantFrom(...`a1x .,;|"\t\n\0`) }),
      (top, text) => {
        try {
          expect(read(top + text)).not.toEqual([]);
        } catch (error) {
          expect(isRefusal(error) && error).toMatchObject(refused("NO_ORDER_ROWS"));
        }
      },
    ),
  ));

test.each([
  ["A 1,5\nB;2.25\nC\t1 000", ["A=1.5", "B=2.25", "C=1000"]],
  ["A 1,000\nB;1.000\nC, 1,000", ["A=ambiguous", "B=ambiguous", "C=ambiguous"]],
  ["A -1\nB,many\nC 2", ["A=null", "B=null", "C=2"]],
  ['sep=;\nOur order\n\nMenge;Artikel-Nr.\n3;="007"\n;B\nMenge;Artikel-Nr.\n4;C', ["007=3", "C=4"]],
  ["SKU,Qty\nREF,1\nBIG-SKU,2\n,3", ["REF=1", "BIG-SKU=2", "=3"]],
  ["SKU,Qty\nA 1\nB,2", ["A=1", "B=2"]],
  ['SKU,Qty\nA,1\n"B,2\nC,3', ["A=1", '"B=2', "C=3"]],
  ["4 x 4\t10", ["4 x 4=10"]],
])("%j is read as %j", (text, rows) => expect(read(text)).toEqual(rows));

test("a workbook's first sheet with rows is read, with exact numbers and padded codes", async () => {
  const rows = [
    ["Order"],
    [],
    ["", "SKU", "Qty"],
    ["", { t: "n", v: 42, z: "00000" }, 1.125],
    ["", 4006381333931, 0.1 + 0.2],
  ];
  const typed = await readOrderFile(workbook([], rows));
  expect([brief(typed), typed[0]!.row]).toEqual([["00042=1.125", "4006381333931=0.3"], 4]);
});

test("a text file may be UTF-16", async () =>
  expect(brief(await readOrderFile(Buffer.from("\ufeffSKU\tQté\r\nRosé\t2", "utf16le")))).toEqual([
    "Rosé=2",
  ]));

test.each([
  ["NO_ORDER_ROWS", Buffer.from("SKU,Qty\n")],
  ["TOO_MANY_ROWS", Buffer.from("A 1\n".repeat(MAX_ORDER_ROWS + 1))],
  ["TOO_BIG", Buffer.alloc(3 * 2 ** 20)],
  ["BROKEN_WORKBOOK", workbook([["A", 1]]).subarray(0, 200)],
])("a file is refused with %s", (code, bytes) =>
  expect(readOrderFile(bytes)).rejects.toMatchObject(refused(code)),
);
