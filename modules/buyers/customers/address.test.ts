import fc from "fast-check";
import { expect, test } from "vitest";
import type { z } from "zod";
import { addressLayoutOf, exampleIfMalformed } from "@/platform/places/address-rules";
import { countryCodes } from "@/platform/places/countries";
import { type Address, addressInput, strictAddressInput, strictPickupAddressInput } from "./address";
import { addressLines } from "./address-lines";

const BLANK = {
  name: "Ada",
  company: "",
  street: "Weg 1",
  street2: "",
  city: "",
  region: "",
  postcode: "",
  phone: "",
};

const at = (country: string, city: string, postcode = "", region = ""): Address => ({
  ...BLANK,
  country,
  city,
  postcode,
  region,
});

const wrongParts = (schema: z.ZodType, address: unknown) =>
  schema.safeParse(address).error?.issues.map(({ path }) => path.join()) ?? [];

test.each([
  [at("DE", "Leipzig", "04275"), "Ada|Weg 1|04275 Leipzig|Germany"],
  [at("DE", "Leipzig", "04275", "Sachsen"), "Ada|Weg 1|04275 Leipzig|Sachsen|Germany"],
  [at("US", "Salem", "97301", "OR"), "Ada|Weg 1|Salem, OR 97301|United States"],
  [at("US", "Salem", "97301"), "Ada|Weg 1|Salem 97301|United States"],
  [at("GB", "Oban", "pa34 4ln"), "Ada|Weg 1|Oban|PA34 4LN|United Kingdom"],
  [at("CH", "Zürich", "CH-8001"), "Ada|Weg 1|CH-8001 Zürich|Switzerland"],
  [at("SG", "Singapore", "546080"), "Ada|Weg 1|SINGAPORE 546080|Singapore"],
  [
    { ...at("JP", "", "154-0023", "東京都"), street: "世田谷区若林1-2" },
    "〒154-0023|東京都|世田谷区若林1-2|Ada|Japan",
  ],
  [{ ...at("CH", ""), street: "" }, "Ada|Switzerland"],
  [{ ...at("SG", ""), street: "" }, "Ada|Singapore"],
])("an address is printed as its country writes it: %#", (address, lines) =>
  expect(addressLines(address, "en").join("|")).toBe(lines),
);

test("no country's format loses a part that was typed, or prints a stray sign for one that was not", () => {
  const optional = ["company", "street2", "city", "region", "postcode", "phone"] as const;
  const typed = fc
    .subarray([...optional])
    .map((names) => Object.fromEntries(names.map((name) => [name, `${name.toUpperCase()}!`])));
  fc.assert(
    fc.property(
      fc.constantFrom(...countryCodes()),
      typed,
      fc.constantFrom("Weg 1", "中山路1号"),
      (country, given, street) => {
        const lines = addressLines({ ...BLANK, ...given, street, country }, "en");
        for (const part of ["Ada", street, ...Object.values(given)]) expect(lines.join("\n")).toContain(part);
        expect(lines.filter((line) => /^[,-]|[,-]$|undefined/.test(line))).toEqual([]);
      },
    ),
    { numRuns: 2000 },
  );
});

test.each([
  [at("NG", "Lagos"), [], []],
  [at("US", "Salem", "abc"), [], ["region", "postcode"]],
  [at("US", "Salem", "97301-1234", "oregon"), [], []],
  [at("US", "Salem", "97301", "Atlantis"), [], ["region"]],
  [at("GB", "Oban", "pa344ln"), [], []],
  [at("GB", "Oban", "PA34 4LN and more"), [], ["postcode"]],
  [at("CH", "Zürich", "CH-8001"), [], []],
  [at("JP", "", "１５４-００２３", "Tokyo"), [], []],
  [at("AE", "Dubai"), [], ["region"]],
  [at("DE", " "), ["city", "postcode"], ["city", "postcode"]],
  [
    { country: "ZZ", postcode: 5 },
    ["name", "postcode", "country", "street", "city"],
    ["name", "postcode", "country", "street", "city"],
  ],
])("the API asks for what a letter needs, and screens check the rest: %j", (address, byApi, onScreens) =>
  expect([wrongParts(addressInput, address), wrongParts(strictAddressInput, address)]).toEqual([
    byApi,
    onScreens,
  ]),
);

test("a pick-up needs no street, but an address that has one is checked", () => {
  expect(wrongParts(strictPickupAddressInput, { name: "Ada", country: "US" })).toEqual([]);
  expect(wrongParts(strictPickupAddressInput, at("US", "Salem"))).toEqual(["postcode", "region"]);
});

test("every country accepts its own example of a postcode and the regions that its form suggests", () => {
  for (const country of countryCodes()) {
    const { regions, required, parts } = addressLayoutOf(country);
    const postcode = exampleIfMalformed("?", country) ?? "";
    expect(parts).toEqual(expect.arrayContaining(required));
    for (const region of regions.length > 0 ? regions : ["Any"])
      expect(wrongParts(strictAddressInput, at(country, "Town", postcode, region)), country).toEqual([]);
  }
});

test("a form asks for a country's own parts, in its order and words", () => {
  expect(addressLayoutOf("DE").parts).toEqual(["postcode", "city"]);
  expect(addressLayoutOf("IE")).toMatchObject({
    required: ["city"],
    regionLabel: "county",
    postcodeLabel: "eircode",
  });
});
