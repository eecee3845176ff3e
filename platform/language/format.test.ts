import { expect, test } from "vitest";
import { formatMoney } from "./format";

test("money is formatted digit for digit", () => {
  expect([formatMoney("9007199254740993.01", "USD", "en"), formatMoney("0.035", "USD", "en")]).toEqual([
    "$9,007,199,254,740,993.01",
    "$0.035",
  ]);
});
