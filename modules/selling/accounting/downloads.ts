import { Readable } from "node:stream";
import { z } from "zod";
import { parsePeriod, periodQuery } from "@/modules/selling/receivables/period";
import { type Actor, authorize } from "@/platform/access/access";
import type { DateRange } from "@/platform/calendar/date-range";
import { parseInput } from "@/platform/input/parse";
import { TABLE_FORMATS, TABLE_TYPES, tableBytes } from "@/platform/tables/write-table";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { datevBatch } from "./datev";
import { documentsZip } from "./documents-zip";
import { euSalesReport } from "./eu-sales";
import { journalSummary, journalTable } from "./journal";
import { euSalesTable, salesTable, taxTable } from "./report-tables";
import { salesAndMargin } from "./sales-report";
import { taxReport } from "./tax-report";

export interface Download {
  filename: string;
  type: string;
  bytes: AsyncIterable<Uint8Array>;
}

export const tableQuery = periodQuery.extend({ format: z.enum(TABLE_FORMATS).default("csv") });

function filenameOf(name: string, { from, to }: DateRange, extension: string): string {
  return `${[name, from, to].filter(Boolean).join("_")}.${extension}`;
}

function tableDownload(name: string, query: unknown, rows: AsyncIterable<TableCell[][]>): Download {
  const { format, ...period } = parseInput(tableQuery, query);
  return {
    filename: filenameOf(name, period, format),
    type: TABLE_TYPES[format],
    bytes: tableBytes(format, rows),
  };
}

/** The files for an accountant, by name. Each refuses before its first byte. */
export const DOWNLOADS = {
  async sales(actor, query) {
    const report = await salesAndMargin(actor, query);
    return tableDownload(`sales-by-${report.by}`, query, Readable.from([salesTable(report)]));
  },
  async tax(actor, query) {
    return tableDownload("tax", query, Readable.from([taxTable(await taxReport(actor, query))]));
  },
  async euSales(actor, query) {
    return tableDownload("eu-sales", query, Readable.from([euSalesTable(await euSalesReport(actor, query))]));
  },
  async journal(actor, query) {
    authorize(actor, "orders");
    return tableDownload("journal", query, journalTable(parsePeriod(query)));
  },
  async datev(actor, query) {
    const summary = await journalSummary(actor, query);
    const period = parsePeriod(query);
    return {
      // DATEV offers only files whose names begin like this.
      filename: filenameOf("EXTF_Buchungsstapel", period, "csv"),
      type: "text/csv; charset=windows-1252",
      bytes: await datevBatch(period, summary),
    };
  },
  async documents(actor, query) {
    authorize(actor, "orders");
    const period = parsePeriod(query);
    return {
      filename: filenameOf("documents", period, "zip"),
      type: "application/zip",
      bytes: await documentsZip(period),
    };
  },
} satisfies Record<string, (actor: Actor, query: unknown) => Promise<Download>>;

export type DownloadName = keyof typeof DOWNLOADS;
