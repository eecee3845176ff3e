import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNumber, parsePattern } from "./pattern";

test.each([
  ["RE-", 1, "RE-42"],
  ["", 4, "0042"],
  ["#", 1, "#42"],
  [" RE-{YEAR}- ", 5, "RE-2026-00042"],
  ["{number}/{yy}", 3, "042/26"],
  ["{yy}{month}.{number}", 1, "2603.42"],
])("the pattern '%s' with %d digits gives %s", (typed, padding, number) => {
  expect(formatNumber({ pattern: parsePattern(typed)!, padding }, 42, "2026-03-31")).toBe(number);
});

test.each(["{number}{number}", "RE {number}", "{jahr}-", "{month}-", 'A"', "Ä", "A".repeat(21), "{year"])(
  "%s is no pattern",
  (typed) => expect(parsePattern(typed)).toBeUndefined(),
);

test("every pattern gives short, plain numbers, and another for each serial", () => {
  const piece = fc.constantFrom("{year}", "{yy}", "{month}", "{number}", "{", "}", "R", "0", "/", "$&", " ");
  const serial = fc.integer({ min: 1, max: 999_999_998 });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), serial, (pieces, one) => {
      const pattern = parsePattern(pieces.join(""));
      if (!pattern) return;
      const numberOf = (value: number) => formatNumber({ pattern, padding: 9 }, value, "2026-03-31");
      expect(parsePattern(pattern)).toBe(pattern);
      expect(numberOf(one)).toMatch(/^[\w/.#-]{9,29}$/);
      expect(numberOf(one)).not.toBe(numberOf(one + 1));
    }),
  );
});
