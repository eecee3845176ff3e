import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal } from "@/platform/numbers/decimal";
import { formatQuantity } from "@/platform/language/format";
import { isProblem } from "./plan";
import { readStockQuantity } from "./read-quantity";

function read(typed: string, language: string) {
  const quantity = readStockQuantity(typed, language);
  return isProblem(quantity) ? quantity.code : quantity.toFixed();
}

test.each([
  ["+60", "en", "60"],
  ["2,5", "en", "2.5"],
  ["1.125", "en", "1.125"],
  ["1,125", "de", "1.125"],
  ["1.125", "de", "AMBIGUOUS_QUANTITY"],
  ["1.000", "en", "AMBIGUOUS_QUANTITY"],
  ["1.200,5", "en", "1200.5"],
])("%s in %s is %s", (typed, language, expected) => expect(read(typed, language)).toBe(expected));

test("a quantity as the screen writes it is read back or refused, and never misread", () => {
  const language = fc.constantFrom("en", "de", "es", "fr");
  fc.assert(
    fc.property(fc.integer({ min: -1e8, max: 1e8 }), fc.nat(3), language, (digits, places, code) => {
      const quantity = decimal(digits)
        .div(10 ** places)
        .toFixed();
      expect([quantity, "AMBIGUOUS_QUANTITY"]).toContain(read(formatQuantity(quantity, code), code));
    }),
  );
});
