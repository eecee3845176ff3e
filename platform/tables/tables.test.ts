import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal } from "../numbers/decimal";
import { isRefusal } from "../errors/refusal";
import { findDecimalMark, readNumber } from "./cells";
import { headingKey, readCsv } from "./csv";
import { decodeText } from "./decode";

const hasHeadings = (cells: string[]) =>
  Number(["handle", "title"].every((key) => cells.map(headingKey).includes(key)));

test("any cells survive being written with any separator", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab é,;|\t"\n') }).map((text) => `x${text}x`);
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell)), fc.constantFrom(",", ";", "\t", "|"), (rows, separator) => {
      const lines = [["Handle", "Title"], ...rows].map((row) =>
        row.map((text) => `"${text.replaceAll('"', '""')}"`).join(separator),
      );
      expect(readCsv(lines.join("\r\n"), hasHeadings)?.rows.map(({ cells }) => cells)).toEqual(rows);
    }),
  );
});

test("any bytes are read or refused, and never cause a fault", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 80 }), fc.constantFrom("", "Handle,Title\n"), (bytes, head) => {
      try {
        readCsv(decodeText(Buffer.concat([Buffer.from(head), bytes])).text, hasHeadings);
      } catch (error) {
        expect(isRefusal(error)).toBe(true);
      }
    }),
  );
});

test("prices are read back as any of these locales writes them", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 2e9 }),
      fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN"),
      (cents, locale) => {
        const text = new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" }).format(
          cents / 100,
        );
        expect(readNumber(text, findDecimalMark([{ row: 1, text }], ";"))).toBe(
          decimal(cents).div(100).toFixed(),
        );
      },
    ),
  );
});

test.each(["1,2,3", "12 50", "1.5.0", "ten", "5%", "1/2"])("%j is no number", (text) => {
  expect([readNumber(text, "."), readNumber(text, ",")]).toEqual([null, null]);
});
