import fc from "fast-check";
import { expect, test } from "vitest";
import { allowedTypos, editDistance, fold, wordsOf } from "./words";

test.each([
  ["Crème BRÛLÉE", "creme brulee"],
  ["Straße Œillet Łódź", "strasse oeillet lodz"],
  ["ＡＢ１ ﾊﾞﾗ バラ", "ab1 ばら ばら"],
  ["l’été", "lete"],
  ["وَرْدَة", "وردة"],
])("%s folds to %s", (text, folded) => expect(fold(text)).toBe(folded));

test("scripts without spaces become pairs", () => {
  expect(wordsOf("红玫瑰XL", "index")).toEqual(["红玫", "玫瑰", "瑰", "xl"]);
  expect(wordsOf("红玫瑰", "query")).toEqual(["红玫", "玫瑰"]);
});

test("any text's own words find it, and hold nothing that a query would read as syntax", () =>
  fc.assert(
    fc.property(
      fc.string({
        unit: fc.oneof(fc.constantFrom(..."'\\:&!玫バé "), fc.string({ unit: "binary", maxLength: 1 })),
      }),
      (text) => {
        expect(wordsOf(text, "index")).toEqual(expect.arrayContaining(wordsOf(text, "query")));
        expect(wordsOf(text, "query").join("")).not.toMatch(/['\\:&|!()\s]/);
      },
    ),
  ));

test("a swap is one typo, and short words and numbers allow none", () => {
  expect(["tulip", "tuilp", "tulp", "tulips", "julep"].map((word) => editDistance("tulip", word))).toEqual([
    0, 1, 1, 1, 2,
  ]);
  expect(["pot", "a1234", "tulip", "hydrangea"].map(allowedTypos)).toEqual([0, 0, 1, 2]);
});
