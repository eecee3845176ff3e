import { expect, test } from "vitest";
import { db } from "@/platform/db/client";
import { decimal, sum } from "@/platform/numbers/decimal";
import { csvRows } from "@/testing/accounting";
import { staff } from "@/testing/shop";
import { openStoredShop, storedShopFile } from "@/testing/stored-shop";
import { salesAndMargin } from "./sales-report";
import { taxReport } from "./tax-report";

test("the invoices that version 0.1.0 stored are all in the reports and the journal", async () => {
  await openStoredShop(storedShopFile("0.1.0-books.backup"), "older_invoices");
  const invoices = await db().invoice.findMany({ where: { number: { not: { startsWith: "TEST-" } } } });
  const rows = (await csvRows("journal", {})).filter((row) => row["Account name"] === "Debtors");
  const booked = rows.filter(({ Kind }) => Kind === "Invoice" || Kind === "Credit note");
  expect(invoices.length).toBeGreaterThan(10);
  expect(Object.fromEntries(booked.map((row) => [row.Document, Number(row.Amount)]))).toEqual(
    Object.fromEntries(
      invoices.filter(({ total }) => Number(total)).map((row) => [row.number, Number(row.signedTotal)]),
    ),
  );
  const { net, tax, currency } = await taxReport(staff);
  const gross = sum(
    booked.map((row) => decimal(row[`Debit (${currency})`] || `-${row[`Credit (${currency})`]}`)),
  );
  expect(decimal(net).plus(tax)).toEqual(gross);
  expect(await salesAndMargin(staff)).toMatchObject({ net, margin: null });
});
