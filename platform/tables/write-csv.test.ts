import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { csvCell } from "./write-csv";

test("a formula is disarmed, and a negative number is not", () =>
  expect(["=1+1", " @A1", "+1", "-1+1", "＝1", "-1.5"].map(csvCell)).toEqual([
    "'=1+1",
    "' @A1",
    "'+1",
    "'-1+1",
    "'＝1",
    "-1.5",
  ]));

test("any text comes back as one cell that is no formula", () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...`a1,;"=+@ \t\r\n`) }), (text) => {
      const [[cell, last]] = parse(`${csvCell(text)},end`) as [string[]];
      expect([cell!.replace(/^'/, ""), last]).toEqual([text, "end"]);
      expect(cell).not.toMatch(/^\s*[=+@]/);
    }),
  ));
