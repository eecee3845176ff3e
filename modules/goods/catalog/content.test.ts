import fc from "fast-check";
import { expect, test } from "vitest";
import { readContent } from "./content";

test.each([
  ["250 g", "250 g", "0.25", "kilogram"],
  [" 250G ", "250 g", "0.25", "kilogram"],
  ["0,75 L", "0.75 l", "0.75", "litre"],
  ["0,750 l", "0.75 l", "0.75", "litre"],
  ["500.00 ml", "500 ml", "0.5", "litre"],
  ["6x330ml", "6 × 330 ml", "1.98", "litre"],
  ["1,5 Liter", "1.5 l", "1.5", "litre"],
  ["50\u00a0cm", "50 cm", "0.5", "metre"],
  ["2.16 m2", "2.16 m²", "2.16", "squareMetre"],
])("%s is read as %s", (typed, text, quantity, base) => {
  const content = readContent(typed);
  if (!content || content === "ambiguous") throw new Error("It was not read.");
  expect([content.text, content.quantity.toFixed(), content.base]).toEqual([text, quantity, base]);
});

test.each(["1.000 g", "1,500 kg", "12.500 ml"])("%s could be read in two ways", (typed) => {
  expect(readContent(typed)).toBe("ambiguous");
});

test.each(["250", "g", "0 g", "0 x 5 g", "-5 g", "12 oz", "1e3 g", "1.000,5 g"])(
  "%s is no content",
  (typed) => {
    expect(readContent(typed)).toBeNull();
  },
);

test("whatever is accepted reads the same once it is stored", () => {
  const typed = fc.stringMatching(/^(\d{1,2} ?x ?)?\d{0,5}([.,]\d{1,4})? ?(g|KG|ml|l|cm|m2)$/);
  fc.assert(
    fc.property(typed, (text) => {
      const content = readContent(text);
      if (content && content !== "ambiguous") expect(readContent(content.text)).toEqual(content);
    }),
  );
});
