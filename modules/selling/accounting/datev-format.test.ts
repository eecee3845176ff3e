import { parse } from "csv-parse/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decimal } from "@/platform/numbers/decimal";
import { datevLines } from "./datev-format";

const anyText = fc.oneof(
  fc.string({ unit: "binary", maxLength: 80, size: "max" }),
  fc.string({ unit: fc.constantFrom(...`a;"=+-@ \t\r\nü＝\u2028`), maxLength: 80 }),
);

test("any text stays one field of one line, within DATEV's lengths, and is no formula", () =>
  fc.assert(
    fc.property(anyText, anyText, (text, documentNumber) => {
      const booking = {
        amount: decimal("-1234.5"),
        account: "10000",
        contraAccount: "8400",
        taxKey: "",
        day: "2031-02-03",
        dueDate: null,
        documentNumber,
        text,
        euDestination: "",
        euRate: null,
        foreignAmount: "",
      };
      const line = iconv.decode(datevLines([booking]), "windows-1252");
      const [cells] = parse(line, { delimiter: ";" }) as [string[]];
      expect(line).toMatch(/^1234,50;"H";\P{Control}*\r\n$/u);
      expect([cells.length, cells[9]]).toEqual([125, "0302"]);
      expect(cells[10]).toMatch(/^[A-Za-z\d$&%*+/-]{0,36}$/);
      expect(cells[13]).toMatch(/^(?![\s=+@-]).{0,60}$/);
    }),
  ));
