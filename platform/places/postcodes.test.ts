import fc from "fast-check";
import { expect, test } from "vitest";
import { matchesPostcode, MAX_POSTCODES, postcodePatterns } from "./postcodes";

const matches = (patterns: string[], postcode: string, country = "GB") =>
  matchesPostcode(postcodePatterns.parse(patterns), postcode, country);

test.each([
  ["GB", "PA67*", ["PA67 6AB", "pa676ab", "PA67"], ["PA6 7LN", "PA67LN", "PA68 6AB", ""]],
  ["GB", "KW15...KW17", ["KW15 1AA", "kw163ab", "KW17 2ZZ"], ["KW1 5AB", "KW14 7AA", "KY16 9AJ"]],
  ["GB", "IV1…IV56", ["IV1 1AA", "IV9 1AA", "IV56 8FH"], ["IV63 6TU", "IM1 1AA"]],
  ["GB", "PA6", ["PA6 7LN"], ["PA67 6AB"]],
  ["GB", "BT*", ["BT1 1AA"], ["B1 1TT"]],
  ["GB", "sw1a 1aa", ["SW1A1AA"], ["SW1A 2AA"]],
  ["DE", "27498", ["27498", "D-27498"], ["27499", "2749"]],
  ["DE", "25845...25849", ["25845", "25849"], ["25850", "2584"]],
  ["ES", "35...38", ["35001", "38999"], ["39001", "03501"]],
  ["NL", "1000...1099", ["1099 ZZ"], ["1100 AA"]],
  ["PL", "00-950", ["00950", "00-950"], ["00-951"]],
  ["US", "97301", ["97301-1234"], ["97302-1234"]],
  ["CA", "K1A...K2P", ["k1a 0b1", "K2P 9Z9"], ["K2R 1A1"]],
])("in %s, %s takes %j and not %j", (country, pattern, inside, outside) => {
  expect([...inside, ...outside].filter((code) => matches([pattern], code, country))).toEqual(inside);
});

test("postcodes can be left out of a country, or out of other postcodes", () => {
  expect(["PA67 6AB", "N1 1AA", ""].map((code) => matches(["!PA67*"], code))).toEqual([false, true, true]);
  expect(["PA67 6AB", "PA1 1AA", "N1 1AA"].map((code) => matches(["PA*", "!PA67"], code))).toEqual([
    false,
    true,
    false,
  ]);
});

test("a pattern that could never match is refused", () => {
  const wrong = [
    "*",
    "P*A",
    "KW17...KW15",
    "100...99999",
    "1...2...3",
    "KW15-KW17",
    "KW15–17",
    "25845-25849",
    "1*...2*",
  ];
  expect(wrong.filter((pattern) => postcodePatterns.safeParse([pattern]).success)).toEqual([]);
  expect(postcodePatterns.safeParse(Array(MAX_POSTCODES + 1).fill("1")).success).toBe(false);
});

const respelt = (text: string) =>
  fc
    .array(fc.tuple(fc.boolean(), fc.constantFrom("", "", " ", "\u00a0")), {
      minLength: text.length,
      maxLength: text.length,
    })
    .map((changes) =>
      changes
        .map(([isLower, gap], index) => (isLower ? text[index]!.toLowerCase() : text[index]) + gap)
        .join(""),
    );

test("a range of districts goes by their numbers, whatever the spaces and the case", () => {
  const district = fc.integer({ min: 1, max: 99 });
  const anyCase = fc.tuple(district, district, district, fc.nat(9)).chain(([a, b, own, sector]) => {
    const from = Math.min(a, b);
    const to = Math.max(a, b);
    return fc.tuple(
      respelt(`PA${from}...PA${to}`),
      respelt(`PA${own}${sector}AB`),
      fc.constant(from <= own && own <= to),
    );
  });
  fc.assert(
    fc.property(anyCase, ([pattern, postcode, isInside]) => {
      expect(matches([pattern], postcode)).toBe(isInside);
      expect(matches([`!${pattern}`], postcode)).toBe(!isInside);
    }),
  );
});

test("a range of digits holds the numbers between its ends, and a beginning holds its own postcode", () => {
  const code = fc.nat(99999).map((number) => String(number).padStart(5, "0"));
  fc.assert(
    fc.property(code, code, code, fc.integer({ min: 1, max: 5 }), (a, b, own, length) => {
      const [from, to] = [a, b].sort();
      expect(matches([`${from}...${to}`], own, "DE")).toBe(
        Number(from) <= Number(own) && Number(own) <= Number(to),
      );
      expect(matches([`${own.slice(0, length)}*`], own, "DE")).toBe(true);
    }),
  );
});

test("what is stored is accepted again unchanged", () =>
  fc.assert(
    fc.property(fc.stringMatching(/^!?[a-c1-3 -]{1,5}(\*|\.\.\.[a-c1-3]{1,5})?$/), (typed) => {
      const { data } = postcodePatterns.safeParse([typed]);
      fc.pre(data !== undefined);
      expect(postcodePatterns.parse(data)).toEqual(data);
    }),
  ));
