import { expect, test } from "vitest";
import { isRegisteredIn, vatNumber } from "./vat-number";

test.each([
  ["de 136.695-976", "DE136695976"],
  ["FR40303265045", "FR40303265045"],
  ["EL094259216", "EL094259216"],
  ["XI980780684", "XI980780684"],
  ["CHE-116.281.710 MWST", "CHE116281710MWST"],
  ["2693518", "2693518"],
  ["", ""],
])("%j is stored as %j", (typed, stored) => expect(vatNumber.parse(typed)).toBe(stored));

test.each(["DE136695977", "DE1", "EL094259217", "none", "nothing", "12<34>56"])("%j is refused", (typed) =>
  expect(vatNumber.safeParse(typed).success).toBe(false),
);

test.each([
  ["DE136695976", "DE", true],
  ["DE136695976", "FR", false],
  ["136695976", "DE", false],
  ["EL094259216", "GR", true],
  ["XI980780684", "GB", true],
  ["2693518", "MN", true],
  ["DE136695976", "MN", false],
  ["", "MN", false],
])("%j counts as registered in %s: %s", (number, country, expected) =>
  expect(isRegisteredIn(number, country)).toBe(expected),
);
