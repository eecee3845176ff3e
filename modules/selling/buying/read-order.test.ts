import fc from "fast-check";
import { expect, test } from "vitest";
import { isRefusal } from "@/platform/errors/refusal";
import { csvCell } from "@/platform/tables/write-csv";
import { COUNTED } from "./order-sheets";
import { MAX_ORDER_ROWS, readOrderText, readQuantity, type TypedRow } from "./read-order";

const brief = (rows: TypedRow[]) => rows.map((row) => `${row.code}=${String(readQuantity(row))}`);
const read = (text: string) => brief(readOrderText(text));
const refused = (code: string) => ({ problems: [{ code }] });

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

test("a stock sheet takes what was counted, and not what was on hand", () =>
  expect(brief(readOrderText("SKU\tOn hand\tCounted\nA\t9\t0\nB\t4\t5", COUNTED))).toEqual(["A=0", "B=5"]));

test.each([
  ["NO_ORDER_ROWS", "SKU,Qty\n"],
  ["AMBIGUOUS_PASTED_COLUMNS", "SKU,Qty,Quantity\nA,1,2"],
  ["TOO_MANY_ROWS", "A 1\n".repeat(MAX_ORDER_ROWS + 1)],
])("text is refused with %s", (code, text) =>
  expect(() => read(text)).toThrow(expect.objectContaining({ code })),
);
