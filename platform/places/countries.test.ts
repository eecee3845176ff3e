import { expect, test } from "vitest";
import { countryCodes } from "./countries";

test("countries are today's, without groups of them", () => {
  expect(["US", "MN", "GB", "UK", "SU", "EU"].filter((code) => countryCodes().includes(code))).toEqual([
    "US",
    "MN",
    "GB",
  ]);
});
