import { expect, test } from "vitest";
import { pastedRows, plainNumbers } from "./pasted-cells";
import { BLANK_VARIANT, productInput, productValues, variantBeside } from "./product-values";
import { addValue, removeValue, renameOption } from "./variant-options";

const blank = { options: {}, sku: "" };
const labels = (variants: (typeof blank)[]) =>
  variants.map(({ options, sku }) => Object.values(options).join("/") + sku);

test("values generate every combination, and variants that exist keep what they have", () => {
  let variants = [{ ...blank, sku: "!" }];
  for (const [name, value] of [
    ["Size", "S"],
    ["Size", "M"],
    ["Color", "Red"],
    ["Color", "Blue"],
    ["Color", "blue"],
  ])
    variants = addValue(variants, name!, value!, () => blank);
  expect(labels(variants)).toEqual(["S/Red!", "M/Red", "S/Blue", "M/Blue"]);
  expect(
    labels(removeValue(removeValue(renameOption(variants, "Size", "Fit"), "Fit", "M"), "Fit", "S")),
  ).toEqual(["Red!", "Blue"]);
});

test("a new variant takes its sibling's price, and starts with no stock and no SKU", () => {
  const long = { ...BLANK_VARIANT, id: 1, options: { Color: "Red" }, sku: "R", price: "2.5", stock: "40" };
  const [, added] = addValue([long], "Color", "White", variantBeside);
  expect(added).toEqual({ ...BLANK_VARIANT, options: { Color: "White" }, price: "2.5", stock: "0" });
});

test("pasted cells are read as a spreadsheet wrote them", () => {
  expect(pastedRows("a\t1\r\n\t2\r\n")).toEqual([
    ["a", "1"],
    ["", "2"],
  ]);
  expect(
    [
      ["$1,200.50", "3.10", ""],
      ["1.200,50 €", "3,1"],
      ["1,200", "x"],
    ].map(plainNumbers),
  ).toEqual([
    ["1200.5", "3.10", ""],
    ["1200.5", "3.1"],
    ["1,200", "x"],
  ]);
});

test("a stock that nobody edited is not sent, so sales made meanwhile stand", () => {
  const variant = { ...BLANK_VARIANT, id: 7, stock: "10" };
  const input = productInput(
    { variants: [{ ...variant, price: "2" }] },
    { ...productValues(null, []), variants: [variant] },
  );
  expect(JSON.parse(JSON.stringify(input))).toEqual({ variants: [{ id: 7, price: "2" }] });
});
