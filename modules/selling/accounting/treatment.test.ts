import { expect, test } from "vitest";
import type { InvoiceDocument } from "@/modules/selling/invoices/document";
import { untaxedTreatment } from "./treatment";

const documentOf = (seller: string, buyer: string, more: object = {}) =>
  ({ seller: { vatNumber: seller }, buyer: { vatNumber: buyer }, ...more }) as InvoiceDocument;

test.each([
  ["DE136695976", "FR40303265045", "FR", "75001", "intraEu"],
  ["DE136695976", "FR40303265045", "MC", "98000", "intraEu"],
  ["DE136695976", "", "FR", "75001", "untaxed"],
  ["DE136695976", "DE811907980", "DE", "04275", "untaxed"],
  ["DE136695976", "ESB58378431", "ES", "35001", "export"],
  ["GB980780684", "FR40303265045", "FR", "75001", "export"],
  ["", "", "CH", "8001", "untaxed"],
])("an older invoice from %j to %j in %s %s is %s", (seller, buyer, country, postcode, treatment) =>
  expect(untaxedTreatment({ net: "1", taxes: [] }, documentOf(seller, buyer), { country, postcode })).toBe(
    treatment,
  ),
);

test("the category on the invoice decides, and that of a 0% tax comes first", () => {
  const document = documentOf("DE136695976", "FR40303265045", {
    exemption: { category: "AE" },
    taxCategories: { 1: "Z" },
  });
  const zero = { id: 1, name: "Books", rate: "0", amount: "0", isInPrices: false };
  const treatments = [[], [zero]].map((taxes) => untaxedTreatment({ net: "1", taxes }, document, null));
  expect(treatments).toEqual(["reverseCharge", "untaxed"]);
});
