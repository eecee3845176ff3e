import { expect, test } from "vitest";
import { sepaCode } from "./transfer";

const payee = { name: "Funke\nKaffee", iban: "DE89370400440532013000", bic: "" };
const transfer = { payee, amount: "34.5", currency: "EUR", reference: "INV/2026/00001" };

test("a SEPA code has a field on each line, whatever the payee's name holds", () => {
  expect(sepaCode(transfer)?.split("\n")).toEqual([
    "BCD",
    "002",
    "1",
    "SCT",
    "",
    "Funke Kaffee",
    payee.iban,
    "EUR34.50",
    "",
    "",
    "INV/2026/00001",
  ]);
});

test.each([
  { currency: "GBP" },
  { amount: "0" },
  { amount: "1000000000" },
  { payee: { ...payee, iban: "SA0380000000608010167519" } },
])("there is no SEPA code for %j", (change) => {
  expect(sepaCode({ ...transfer, ...change })).toBeNull();
});
