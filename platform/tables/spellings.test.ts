import fc from "fast-check";
import { expect, test } from "vitest";
import { findDecimalMark, readNumber, readPercent } from "./cells";
import { readCsv } from "./csv";
import { signFits } from "./currency-signs";
import { findDateOrder, readDateTime } from "./dates";

const SEEDED = { seed: 19 };
const cellsOf = (texts: string[]) => texts.map((text, row) => ({ row, text }));
const rowsOf = (text: string) =>
  readCsv(text, (cells) => Number(cells.includes("SKU")))?.rows.map(({ cells }) => cells);

test.each([
  ["1.234,-", ",", "1234"],
  ["€ 12,–", ",", "12"],
  ["Fr. 1'234.--", ".", "1234"],
  ["(1,234.50)", ".", "-1234.5"],
  ["($12.50)", ".", "-12.5"],
  ["-$12.50", ".", "-12.5"],
  ["١٢٬٣٤٥٫٥٠", ",", "12345.5"],
  ["۱۲۵", ".", "125"],
  ["12,50 zł", ",", "12.5"],
  ["kr 12,50", ",", "12.5"],
  ["JPY 1500", ".", "1500"],
  ["12 kg", ".", null],
  ["12-", ".", null],
] as const)("%s with the mark %s is %s", (text, mark, number) => expect(readNumber(text, mark)).toBe(number));

test.each(["15", "15%", "15 %", "15,0\u00a0%", "%15", "١٥٪"])("%s is fifteen percent", (text) =>
  expect(readPercent(text, ",")).toBe("15"),
);

test("whatever marks a file mixes, each number is read rightly, or is an error, or is asked about", () => {
  const number = fc.tuple(fc.nat(3000), fc.constantFrom(0, 0.5, 0.25, 0.125), fc.constantFrom("en", "de"));
  fc.assert(
    fc.property(fc.array(number, { minLength: 1 }), (numbers) => {
      const texts = numbers.map(([whole, part, locale]) => (whole + part).toLocaleString(locale));
      // A mark that leaves no trace of itself in the file cannot be known.
      const traced = ["en", "de"].every(
        (locale) =>
          numbers.every(([, , own]) => own !== locale) ||
          numbers.some(([, part, own]) => own === locale && part >= 0.25),
      );
      fc.pre(traced);
      let mark;
      try {
        mark = findDecimalMark(cellsOf(texts), "");
      } catch (error) {
        return void expect(error).toMatchObject({ code: "AMBIGUOUS_NUMBER" });
      }
      for (const [index, [whole, part]] of numbers.entries())
        expect([null, String(whole + part)]).toContain(readNumber(texts[index]!, mark));
    }),
    SEEDED,
  );
});

test.each([
  ["$", "CAD", true],
  ["$", "EUR", false],
  ["US$", "USD", true],
  ["US$", "CAD", false],
  ["R$", "USD", false],
  ["R$", "BRL", true],
  ["¥", "CNY", true],
  ["kr", "SEK", true],
  ["£", "EUR", false],
  ["JPY", "USD", false],
])("whether %s can mean %s is %s", (sign, currency, fits) => expect(signFits(sign, currency)).toBe(fits));

test.each([
  ["3/15/2027 2:30 PM", "2027-03-15T14:30:00"],
  ["3/15/27 12:05 a.m.", "2027-03-15T00:05:00"],
  ["2027-03-15 09:00:00 +0200", "2027-03-15T09:00:00+02:00"],
  ["2027-03-15T09:00:00.250-05", "2027-03-15T09:00:00.250-05:00"],
  ["2027-03-15 09:00 -0530", "2027-03-15T09:00:00-05:30"],
  ["15. März 2027 um 9:00 Uhr MEZ", "2027-03-15T09:00:00+01:00"],
  ["Mon, 15 Mar 2027 09:00:00 GMT", "2027-03-15T09:00:00Z"],
  ["2027年3月15日", "2027-03-15"],
  ["12/31/9999", "8999-12-31"],
  ["2999-12-31", "2999-12-31"],
  ["2027-03-15 09:00 IST", null],
  ["2027-03-15 25:00", null],
])("%s is %s", (text, iso) => expect(readDateTime(text, "mdy")).toBe(iso));

test("a file that mixes orders is asked about only where day and month could be swapped", () => {
  const mixed = ["3/15/2027", "4/30/2027", "25/3/2027"];
  expect(findDateOrder(cellsOf([...mixed, "5/5/2027"]))).toBe("mdy");
  expect(() => findDateOrder(cellsOf([...mixed, "3/4/2027"]))).toThrow("AMBIGUOUS_DATE");
});

test("a moment is read back as any of these locales writes it", () => {
  const moment = fc.integer({ min: 16e6, max: 34e6 }).map((minutes) => new Date(minutes * 60_000));
  const locale = fc.constantFrom("en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "sv-SE");
  fc.assert(
    fc.property(moment, locale, (date, language) => {
      const text = date.toLocaleString(language, { timeZone: "UTC" });
      expect(readDateTime(text, language === "en-US" ? "mdy" : "dmy")).toBe(date.toISOString().slice(0, 19));
    }),
    SEEDED,
  );
});

test("wherever a stray quotation mark opens, the rows come apart or the file is refused", () => {
  const name = fc.constantFrom(
    "Pot",
    'Pot 14"',
    '"Little pot',
    '"Big" pot 12"',
    '"Pot, tall"',
    '3" x 4" tag',
  );
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  fc.assert(
    fc.property(
      fc.array(name, { minLength: 1 }),
      order,
      fc.constantFrom(",", ";", "\t"),
      (names, columns, separator) => {
        const rows = [["SKU", "Name", "Price"], ...names.map((text, index) => [`P-${index}`, text, "2.50"])];
        const text = rows.map((row) => columns.map((column) => row[column]).join(separator)).join("\n");
        let read;
        try {
          read = rowsOf(text);
        } catch (error) {
          return void expect((error as Error).message).toMatch(/STRAY_QUOTE|BROKEN_CSV/);
        }
        expect(read).toHaveLength(names.length);
      },
    ),
    { ...SEEDED, numRuns: 500 },
  );
});

test.each([
  "Red, big\nLong, thin",
  "12 Main St, Apt 4\nSpringfield, IL 62704",
  "Height: 76,5 mm\nWidth: 39,6",
  "Sizes:\n10,12,14",
  'A pot\nof 14"',
])("the cell %j is one cell", (text) =>
  expect(rowsOf(`SKU,Name,Price\nA,"${text.replaceAll('"', '""')}",2.50`)).toEqual([["A", text, "2.50"]]),
);
