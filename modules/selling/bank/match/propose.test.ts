import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal } from "@/platform/numbers/decimal";
import type { Transfer } from "../transfer";
import { propose } from "./propose";
import type { Item } from "./types";

const BUYERS = ["Müller & Söhne GmbH", "Ada Lovelace", "Bloom Ltd"];

function item(number: string, open: number, buyer: number, fields: Partial<Item> = {}): Item {
  const id = Number(number.replace(/\D/g, "").slice(-4));
  return {
    invoiceId: id,
    orderId: id,
    number,
    orderNumbers: [`S${String(id).padStart(5, "0")}`],
    references: [],
    debtor: { kind: "company", id: buyer + 1 },
    names: [BUYERS[buyer]!],
    currency: { code: "EUR", decimals: 2 },
    open: decimal(open),
    orderDue: decimal(open),
    ...fields,
  };
}

const ITEMS = [
  item("RE-2026-0011", 0, 0),
  item("RE-2026-0012", 100, 0),
  item("RE-2026-0013", 50, 0, { references: ["PO 4711"] }),
  item("RE-2026-0120", 100, 1),
  item("2026", 70, 2),
  item("X-0900", 33, 2, { currency: { code: "USD", decimals: 2 } }),
];

function proposals(transfers: Partial<Transfer>[], items = ITEMS) {
  const blank = { id: 1, bookedOn: "2026-03-04", currency: "EUR", payer: "", payerAccount: "", text: "" };
  const accounts = [{ payerAccount: "DE1", debtor: { kind: "company", id: 1 } as const }];
  return propose(
    transfers.map((fields) => ({ ...blank, ...fields }) as Transfer),
    { items, accounts, handPayments: [] },
    new Set(),
  ).map(({ isSure, reason, items: found, doubts }) =>
    [isSure && "sure", reason, ...found.map(({ number }) => number), ...doubts].filter(Boolean).join(" "),
  );
}

test.each([
  ["100", "", "Rechnung RE-2026-0012 vom 12.03.2026", "sure invoiceNumber RE-2026-0012"],
  ["100", "", "SVWZ+re20260012Danke", "sure invoiceNumber RE-2026-0012"],
  ["100", "", "RE 2026/12", "sure invoiceNumber RE-2026-0012"],
  ["100", "", "RE-2026-01 20", "sure invoiceNumber RE-2026-0120"],
  ["100", "", "RF18RE20260012", "sure invoiceNumber RE-2026-0012"],
  ["100", "", "Order S00012", "sure orderNumber RE-2026-0012"],
  ["150", "", "RE-2026-0012, RE-2026-0013", "sure invoiceNumber RE-2026-0012 RE-2026-0013"],
  ["150", "", "RE-2026-0012 und 13", "invoiceNumber RE-2026-0012 RE-2026-0013"],
  ["40", "", "RE-2026-0012", "invoiceNumber RE-2026-0012 partPayment"],
  ["100.01", "", "RE-2026-0012", "invoiceNumber RE-2026-0012 overpayment"],
  ["100", "Müller & Söhne", "RE-2026-0011", "invoiceNumber RE-2026-0011 nothingOpen"],
  ["100", "Ada Lovelace", "RE-2026-0012", "invoiceNumber RE-2026-0012 otherPayer"],
  ["30", "", "X-0900", "invoiceNumber X-0900 otherCurrency"],
  ["50", "MUELLER + SOEHNE", "PO4711", "sure buyerReference RE-2026-0013"],
  ["50", "", "PO4711", "buyerReference RE-2026-0013"],
  ["100", "", "2026-0120", "partOfNumber RE-2026-0120"],
  ["70", "BLOOM LIMITED", "Invoice 2026", "sure invoiceNumber 2026"],
  ["71", "", "Rent 2026", ""],
  ["100", "LOVELACE, ADA", "", "payerName RE-2026-0120"],
  ["100", "", "FASTER PAYMENT ADA LOVELACE THANKS", "payerName RE-2026-0120"],
  ["150", "Müller und Söhne", "", "payerName RE-2026-0012 RE-2026-0013"],
  ["120", "Müller und Söhne", "", "payerName RE-2026-0012 RE-2026-0013 partPayment"],
  ["50", "Someone", "", "amountOnly RE-2026-0013"],
  ["100", "Someone", "RE-2026-00121", ""],
])("%s from %j for %j gives %j", (amount, payer, text, expected) => {
  expect(proposals([{ amount, payer, text }])).toEqual([expected]);
});

test("an account that paid before stands for its buyer", () => {
  expect(proposals([{ amount: "100", payerAccount: "DE1" }])).toEqual(["payerAccount RE-2026-0012"]);
});

test("of two transfers for one invoice, only the first is sure", () => {
  const transfer = { amount: "50", text: "RE-2026-0013" };
  expect(proposals([transfer, transfer])).toEqual([
    "sure invoiceNumber RE-2026-0013",
    "invoiceNumber RE-2026-0013 paidByAnother",
  ]);
});

test("in any series, a number finds its own invoice among neighbours of the same amount", () => {
  const prefixes = fc.constantFrom("INV/2026/", "R", "2026-", "F26.", "Счёт-", "77");
  fc.assert(
    fc.property(prefixes, fc.integer({ min: 1000, max: 9000 }), fc.nat(2), (prefix, first, index) => {
      const numbers = [first, first + 1, first * 10].map((count) => `${prefix}${count}`);
      const items = numbers.map((number, id) => item(number, 10, 0, { invoiceId: id + 1, orderNumbers: [] }));
      const text = `Paid ${numbers[index]}, thanks`;
      expect(proposals([{ amount: "10", text }], items)).toEqual([`sure invoiceNumber ${numbers[index]}`]);
    }),
  );
});
