import fc from "fast-check";
import { expect, test } from "vitest";
import { readRange } from "./quantity-range";

test("a range reads the same with any dash and any grouping of digits", () => {
  const whole = fc.integer({ min: 1, max: 900_000 });
  const spelling = [fc.constantFrom("en", "de", "fr"), fc.constantFrom("-", " – ", " to ", " bis ")] as const;
  fc.assert(
    fc.property(whole, whole, ...spelling, (from, more, locale, dash) => {
      const text = [from, from + more].map((one) => one.toLocaleString(locale)).join(dash);
      expect(readRange(text)).toEqual({ from: String(from), to: String(from + more) });
    }),
  );
});

test.each([
  ["500+", { from: "500" }],
  ["ab 1.000 Stück", { from: "1000" }],
  ["> 99", { from: "100" }],
  ["<50", { to: "49" }],
  ["up to 49", { to: "49" }],
  ["50", null],
  ["12-5", null],
  ["2027-03-15", null],
  ["1.5+", null],
])("%s is %j", (text, range) => expect(readRange(text)).toEqual(range));
