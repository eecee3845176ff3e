import fc from "fast-check";
import { expect, test } from "vitest";
import { EU_COUNTRIES } from "@/platform/places/european-union";
import type { VatPlace } from "./vat-area";
import { isRegisteredIn, vatNumber } from "./vat-number";

test.each([
  ["de 136.695-976", "DE136695976"],
  ["FR40303265045", "FR40303265045"],
  ["EL094259216", "EL094259216"],
  ["XI980780684", "XI980780684"],
  ["CHE-116.281.710 MWST", "CHE116281710MWST"],
  ["BE 1000.000.021", "BE1000000021"],
  ["GR094259216", "EL094259216"],
  ["IE3628739UA", "IE3628739UA"],
  ["LV32579461005", "LV32579461005"],
  ["2693518", "2693518"],
  ["", ""],
])("%j is stored as %j", (typed, stored) => expect(vatNumber.parse(typed)).toBe(stored));

test.each([
  "DE136695977",
  "DE1",
  "DEDE136695976",
  "BE1000000022",
  "BE8067071514",
  "BG0193512131",
  "EL094259217",
  "none",
  "nothing",
  "12<34>56",
])("%j is refused", (typed) => expect(vatNumber.safeParse(typed).success).toBe(false));

test.each(
  [
    [
      "BG591904354",
      "BG7398737924",
      "CZ90738241",
      "CZ551012055",
      "CZ640903926",
      "CZ6389008351",
      "CZ30576911756",
    ],
    ["FI26122920", "FR23294585835", "FRL1975026486", "IT58986791943", "LV05095326736", "NL833479740B79"],
    [
      "NO478413629",
      "PL7476921200",
      "PT021341583",
      "SK5720268334",
      "ESO2676652G",
      "CHE071792886",
      "ADF801722O",
    ],
    ["EU372000041", "LV45142234100"],
  ].flat(),
)("%s, which shops may have stored, can be saved again", (number) =>
  expect(vatNumber.parse(number)).toBe(number),
);

test("a number with one digit mistyped is refused", () => {
  const numbers = ["BE1000000021", "DE136695976", "FR40303265045", "IT00743110157", "ATU13585627"];
  const mistyped = fc.tuple(
    fc.constantFrom(...numbers),
    fc.integer({ min: 1, max: 8 }),
    fc.integer({ min: 1, max: 9 }),
  );
  fc.assert(
    fc.property(mistyped, ([number, fromEnd, shift]) => {
      const characters = [...number];
      const typed = characters
        .with(-fromEnd, String((Number(characters.at(-fromEnd)) + shift) % 10))
        .join("");
      expect(vatNumber.safeParse(typed).success).toBe(false);
    }),
  );
});

test("any text after any prefix is stored or refused, and never throws", () => {
  const prefixes = [...EU_COUNTRIES, "EL", "XI", "GB", "CH", "NO", "AD", "BR", "RS", "RU"];
  fc.assert(
    fc.property(
      fc.constantFrom(...prefixes),
      fc.stringMatching(/^[0-9A-Z]?\d{0,12}[A-Z]{0,2}$/),
      (prefix, rest) => {
        const { data } = vatNumber.safeParse(prefix + rest);
        if (data) expect(vatNumber.parse(data)).toBe(data);
      },
    ),
  );
});

test.each<[string, VatPlace, boolean]>([
  ["DE136695976", { country: "DE" }, true],
  ["DE136695976", { country: "FR" }, false],
  ["136695976", { country: "DE" }, false],
  ["BE1000000021", { country: "BE" }, true],
  ["EL094259216", { country: "GR" }, true],
  ["FR53000004605", { country: "MC" }, true],
  ["FR40303265045", { country: "MC" }, true],
  ["12345", { country: "MC" }, false],
  ["12345", { country: "RE" }, false],
  ["FI20774740", { country: "AX" }, true],
  ["GB980780684", { country: "IM" }, true],
  ["XI980780684", { country: "GB", postcode: "BT1 5GS" }, true],
  ["GB980780684", { country: "GB", postcode: "BT1 5GS" }, false],
  ["GB980780684", { country: "GB", region: "GB-NIR" }, false],
  ["GB980780684", { country: "GB" }, true],
  ["XI980780684", { country: "GB" }, true],
  ["2693518", { country: "MN" }, true],
  ["DE136695976", { country: "MN" }, false],
  ["", { country: "MN" }, false],
])("%j counts as registered at %j: %s", (number, place, expected) =>
  expect(isRegisteredIn(number, place)).toBe(expected),
);
