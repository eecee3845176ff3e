import fc from "fast-check";
import { createTranslator } from "use-intl/core";
import { expect, test } from "vitest";
import { english } from "@/messages";
import { readConfig } from "./config";
import { countryCodes } from "../places/countries";
import { decimal } from "../numbers/decimal";
import { formatMoney } from "../language/format";
import { moneyText, roundMoney } from "../numbers/money";
import { isPublicAddress } from "../net/download";
import { idInSlug, slug } from "../text/slug";

test("money rounds ties away from zero, and is never a negative zero", () => {
  const rounded = ["1.005", "-1.005", "2.675", "-0.004"].map((text) =>
    moneyText(roundMoney(decimal(text), 2), { decimals: 2 }),
  );
  expect(rounded).toEqual(["1.01", "-1.01", "2.68", "0.00"]);
});

test("money is formatted digit for digit", () => {
  expect([formatMoney("9007199254740993.01", "USD", "en"), formatMoney("0.035", "USD", "en")]).toEqual([
    "$9,007,199,254,740,993.01",
    "$0.035",
  ]);
});

test("slugs drop accents and keep other scripts", () => {
  expect([slug("Café au Lait!", 7), decodeURIComponent(slug("Белый чай", 7)), slug("***", 7)]).toEqual([
    "cafe-au-lait-7",
    "белый-чай-7",
    "7",
  ]);
});

test("any name gives one safe path segment that leads back to its id", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: "binary", maxLength: 200 }),
      fc.integer({ min: 1, max: 2 ** 31 - 1 }),
      (name, id) => {
        expect(slug(name, id)).toMatch(/^[a-z\dA-F%-]+$/);
        expect(idInSlug(slug(name, id))).toBe(id);
      },
    ),
  );
});

test.each([
  [{ PORT: "eighty" }, 'PORT must be a whole number from 1 to 65535, not "eighty".'],
  [
    { CASELOT_URL: "shop.example" },
    'CASELOT_URL must be an address with no path, like https://shop.example.com, not "shop.example".',
  ],
  [
    { DATABASE_URL: "mysql://root:secret@db" },
    "DATABASE_URL must be an address like postgresql://user:password@host:5432/database.",
  ],
])("the bad setting %j gets one sentence", (env, sentence) =>
  expect(() => readConfig(env)).toThrow(sentence),
);

test("only public addresses pass the download guard", () => {
  const closed = [
    "127.0.0.1",
    "10.1.2.3",
    "172.16.0.1",
    "192.168.1.1",
    "169.254.1.1",
    "100.64.0.1",
    "0.0.0.0",
    "::1",
    "::",
    "fd00::1",
    "fe80::1",
    "::ffff:10.0.0.1",
    "64:ff9b::a00:1",
    "::a00:1",
  ];
  expect(closed.filter(isPublicAddress)).toEqual([]);
  expect(["93.184.216.34", "2606:2800:220:1::1"].every(isPublicAddress)).toBe(true);
});

test("countries are today's, without groups of them", () => {
  expect(["US", "MN", "GB", "UK", "SU", "EU"].filter((code) => countryCodes().includes(code))).toEqual([
    "US",
    "MN",
    "GB",
  ]);
});

test("every message is well-formed", () => {
  const broken: string[] = [];
  const onError = (error: Error) =>
    void (error.message.includes("INVALID_MESSAGE") && broken.push(error.message));
  const translate = createTranslator({ locale: "en", messages: english, onError });
  const keys = (node: object, path: string[]): string[] =>
    Object.entries(node).flatMap(([key, value]) =>
      typeof value === "string" ? [[...path, key].join(".")] : keys(value, [...path, key]),
    );
  for (const key of keys(english, [])) translate(key, { any: 1 });
  expect(broken).toEqual([]);
});
