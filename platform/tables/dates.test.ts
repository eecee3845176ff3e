import fc from "fast-check";
import { expect, test } from "vitest";
import { DATE_ORDERS, findDateOrder, readDate } from "./dates";

const orderOf = (...texts: string[]) => findDateOrder(texts.map((text, index) => ({ row: index + 2, text })));

test.each([
  "2026-03-04",
  "2026/3/4",
  "2026.03.04.",
  "20260304",
  "46085",
  "2026-03-04T23:30:00-08:00",
  "2026-03-04 12:34:56 +0000",
  "4 Mar 26",
  "04-MAR-2026",
  "March 4th, 2026 9:05 PM",
  "4. März 2026",
  "04. Mrz 26",
  "4 de marzo de 2026",
  "Wed, 4 Mar 2026",
])("%s is 4 March in any order", (text) => {
  expect(DATE_ORDERS.map((order) => readDate(text, order))).toEqual(Array(3).fill("2026-03-04"));
});

test.each(["", "Pending", "31.02.2026", "12.50", "1.234,56", "4 jui 2026", "03/2026", "1111/11/11"])(
  "%j is no date",
  (text) => {
    expect(DATE_ORDERS.map((order) => readDate(text, order))).toEqual([null, null, null]);
  },
);

test("one date that can be read only one way settles the column", () => {
  expect(orderOf("01/02/2026", "13/02/2026", "Total")).toBe("dmy");
  expect(orderOf("01/02/26", "02/13/26")).toBe("mdy");
  expect(orderOf("01.02.26")).toBe("dmy");
  expect(orderOf("02.13.2026")).toBe("mdy");
  expect(orderOf("02/02/2026", "2026-01-02")).toBe("dmy");
});

test("a column that can be read two ways is refused, naming a row", () => {
  const problems = [expect.objectContaining({ params: { row: 3, value: "01/02/2026" } })];
  expect(() => orderOf("01/01/2026", "01/02/2026")).toThrow(expect.objectContaining({ problems }));
  expect(() => orderOf("26-03-15")).toThrow("AMBIGUOUS_DATE");
  expect(() => orderOf("13/01/2026", "01/13/2026")).toThrow("AMBIGUOUS_DATE");
});

test("any day reads back from any way of writing it in numbers", () => {
  const days = fc.date({ min: new Date("1970-01-01"), max: new Date("2069-12-31"), noInvalidDate: true });
  const marks = fc.constantFrom(".", "/", "-");
  fc.assert(
    fc.property(days, fc.constantFrom(...DATE_ORDERS), marks, fc.boolean(), (date, order, mark, isShort) => {
      const parts: Record<string, unknown> = {
        y: String(date.getUTCFullYear()).slice(isShort ? 2 : 0),
        m: date.getUTCMonth() + 1,
        d: date.getUTCDate(),
      };
      const text = [...order].map((part) => parts[part]).join(mark);
      expect(readDate(text, order)).toBe(date.toISOString().slice(0, 10));
    }),
  );
});
