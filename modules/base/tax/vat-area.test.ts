import { expect, test } from "vitest";
import { vatAreaOf, type VatPlace } from "./vat-area";

test.each<[VatPlace, string, boolean]>([
  [{ country: "DE", postcode: "04275" }, "DE", true],
  [{ country: "GR" }, "EL", true],
  [{ country: "MC" }, "FR", true],
  [{ country: "FR", postcode: "98000" }, "FR", true],
  [{ country: "ES", region: "Illes Balears", postcode: "07001" }, "ES", true],
  [{ country: "PT", region: "PT-30" }, "PT", true],
  [{ country: "GB", postcode: "bt1 5gs" }, "XI", true],
  [{ country: "GB", region: "Northern Ireland" }, "XI", true],
  [{ country: "GB", region: "GB-BFS" }, "XI", true],
  [{ country: "GB", postcode: "B1 1BT" }, "GB", false],
  [{ country: "GB", postcode: "JE2 3AB" }, "JE", false],
  [{ country: "IM" }, "GB", false],
  [{ country: "ES", postcode: "35001" }, "ES", false],
  [{ country: "ES", region: "Las Palmas" }, "ES", false],
  [{ country: "ES", region: "Melilla" }, "ES", false],
  [{ country: "DE", postcode: "D-27498" }, "DE", false],
  [{ country: "IT", postcode: "23041" }, "IT", false],
  [{ country: "GR", postcode: "630 86" }, "EL", false],
  [{ country: "FI", postcode: "22100" }, "FI", false],
  [{ country: "AX" }, "FI", false],
  [{ country: "FR", postcode: "97400" }, "FR", false],
  [{ country: "FR", region: "FR-972" }, "FR", false],
  [{ country: "RE" }, "FR", false],
  [{ country: "CH", postcode: "35001" }, "CH", false],
  [{ country: "" }, "", false],
])("%j has VAT numbers that begin with %s, and is in the EU: %s", (place, prefix, isEu) =>
  expect(vatAreaOf(place)).toEqual({ prefix, isEu }),
);
