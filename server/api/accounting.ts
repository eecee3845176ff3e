import { z } from "zod";
import { type DownloadName, DOWNLOADS, tableQuery } from "@/modules/selling/accounting/downloads";
import { euSalesReport } from "@/modules/selling/accounting/eu-sales";
import { journalSummary } from "@/modules/selling/accounting/journal";
import { getLedgerForm } from "@/modules/selling/accounting/ledger-form";
import { ledgerSettingsPatch, updateLedgerSettings } from "@/modules/selling/accounting/ledger-settings";
import { salesAndMargin, salesQuery } from "@/modules/selling/accounting/sales-report";
import { taxReport } from "@/modules/selling/accounting/tax-report";
import { periodQuery } from "@/modules/selling/receivables/period";
import { FileAnswer, type Operation, operationsFor } from "./operation";

const define = operationsFor("orders");
const defineSetting = operationsFor("settings");

function reportWith(...amounts: string[]): z.ZodType {
  const figures = Object.fromEntries(amounts.map((name) => [name, z.string()]));
  return z.looseObject({ ...figures, currency: z.string(), rows: z.array(z.looseObject({})) });
}

function download(name: DownloadName): Operation["handle"] {
  return async (call) => {
    const { type, bytes, filename } = await DOWNLOADS[name](call.actor, call.query);
    return new FileAnswer(type, bytes, filename);
  };
}

const AS_TABLE = { query: tableQuery, answer: "text/csv" };

export const ACCOUNTING: Operation[] = [
  define(
    "GET /reports/margin",
    "Sales and margin by customer, product or category",
    (call) => salesAndMargin(call.actor, call.query),
    { query: salesQuery, answer: reportWith("net", "netWithoutCost") },
  ),
  define("GET /reports/margin/export", "Download sales and margin", download("sales"), {
    ...AS_TABLE,
    query: tableQuery.extend(salesQuery.shape),
  }),
  define(
    "GET /reports/tax",
    "Invoices less credit notes, by tax and country",
    (call) => taxReport(call.actor, call.query),
    { query: periodQuery, answer: reportWith("net", "tax") },
  ),
  define("GET /reports/tax/export", "Download the tax report", download("tax"), AS_TABLE),
  define(
    "GET /reports/eu-sales",
    "Sales to businesses in other EU states, by VAT number",
    (call) => euSalesReport(call.actor, call.query),
    { query: periodQuery, answer: reportWith("net", "goods", "services") },
  ),
  define("GET /reports/eu-sales/export", "Download sales to EU businesses", download("euSales"), AS_TABLE),
  define(
    "GET /reports/journal",
    "What the journal puts on each account",
    (call) => journalSummary(call.actor, call.query),
    { query: periodQuery, answer: reportWith("debit", "credit") },
  ),
  define("GET /reports/journal/export", "Download the journal", download("journal"), AS_TABLE),
  define("GET /reports/journal/datev", "Download the journal as a DATEV batch", download("datev"), {
    query: periodQuery,
    answer: "text/csv",
  }),
  define("GET /reports/documents", "Download a period's invoices and credit notes", download("documents"), {
    query: periodQuery,
    answer: "application/zip",
  }),
  defineSetting("GET /settings/accounting", "Read the account numbers", (call) => getLedgerForm(call.actor)),
  defineSetting(
    "PATCH /settings/accounting",
    "Change the account numbers",
    async (call) => {
      await updateLedgerSettings(call.actor, call.body);
      return getLedgerForm(call.actor);
    },
    { body: ledgerSettingsPatch },
  ),
];
