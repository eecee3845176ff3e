import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal } from "@/platform/numbers/decimal";
import { declaredText } from "./mssql-values";

const MOMENT = new Date("2026-03-29T02:30:00Z");

test.each<[string, unknown, string | null]>([
  ["datetime2", MOMENT, "2026-03-29 02:30:00"],
  ["datetimeoffset", MOMENT, "2026-03-29T02:30:00.000Z"],
  ["date", MOMENT, "2026-03-29"],
  ["bigint", "9007199254740993", "9007199254740993"],
  ["bit", true, "true"],
  ["real", Math.fround(19.99), "19.99000"],
  ["varbinary", Buffer.from([1, 255]), "01ff"],
  ["money", null, null],
])("a value of type %s arrives as text", (declaration, value, text) => {
  expect(declaredText(value, { name: "a", declaration })).toBe(text);
});

test("a price comes back exactly from the double that the driver makes of it, at any scale", () => {
  fc.assert(
    fc.property(
      fc.bigInt({ min: 0n, max: 10n ** 14n - 1n }),
      fc.integer({ min: 4, max: 20 }),
      (units, scale) => {
        const double = Number(units * 10n ** BigInt(scale - 4)) / 10 ** scale;
        const exact = decimal(String(units)).dividedBy(10_000).toFixed();
        expect(declaredText(double, { name: "price", declaration: "decimal", scale })).toBe(exact);
      },
    ),
  );
});

test("a decimal with more digits than a double holds is refused", () => {
  const column = { name: "id", declaration: "numeric", scale: 0 };
  expect(() => declaredText(2 ** 60, column)).toThrow("SQL_NUMBER_TOO_LONG");
});
