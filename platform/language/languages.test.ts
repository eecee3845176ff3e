import fc from "fast-check";
import { expect, test } from "vitest";
import { formatLike, formatMoney, formatQuantity, moneySample, plainNumber } from "./format";
import { directionOf, languageTag, withPrefix } from "./languages";

test("a language tag has one spelling", () => {
  expect(["pt_br", "DE", "zh-hant-tw", "es_419", "shop", "d"].map(languageTag)).toEqual([
    "pt-BR",
    "de",
    "zh-Hant-TW",
    "es-419",
    null,
    null,
  ]);
  expect(["ar", "he", "mn"].map(directionOf)).toEqual(["rtl", "rtl", "ltr"]);
});

test.each([
  ["/", "/de"],
  ["/?a=1", "/de?a=1"],
  ["/delivery", "/de/delivery"],
  ["/de/shop", "/de/shop"],
  ["/admin/orders", "/admin/orders"],
  ["https://example.com/", "https://example.com/"],
  ["#top", "#top"],
])("the link %s in German is %s", (href, local) => expect(withPrefix("/de", href)).toBe(local));

test("a typed comma is a decimal mark only where the language has one", () => {
  expect([
    plainNumber("2,5", "de"),
    plainNumber("1.234,5", "de"),
    plainNumber("2.5", "de"),
    plainNumber("٢٫٥", "ar"),
  ]).toEqual(["2.5", "1234.5", "2.5", "2.5"]);
  expect([plainNumber("1,500", "en"), plainNumber("1.5,2", "de")]).toEqual(["1,500", "1.5,2"]);
});

const amounts = fc.nat(99_999_999).map((cents) => (cents / 100).toFixed(2));

test("a number written in a comma language reads back as itself", () => {
  fc.assert(
    fc.property(
      amounts,
      fc.constantFrom("de", "fr", "es"),
      (amount, language) => plainNumber(formatQuantity(amount, language), language) === amount,
    ),
  );
});

test("a browser without data for a language writes money as the server does", () => {
  fc.assert(
    fc.property(amounts, fc.constantFrom("mn", "de", "kk"), (amount, language) => {
      expect(formatLike(moneySample("USD", language), amount)).toBe(formatMoney(amount, "USD", language));
    }),
  );
});
