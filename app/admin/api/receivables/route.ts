import { Readable } from "node:stream";
import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { streamText } from "@/app/_lib/stream";
import { receivablesTable } from "@/modules/selling/receivables/ageing";
import { receivablesReport } from "@/modules/selling/receivables/report";
import { TABLE_TYPES, tableBytes } from "@/platform/tables/write-table";

export const GET: RouteHandler = jsonRoute(async ({ actor, query }) => {
  const report = await receivablesReport(actor, query);
  const format = query.format === "xlsx" ? "xlsx" : "csv";
  return streamText(tableBytes(format, Readable.from([receivablesTable(report)])), {
    "content-type": TABLE_TYPES[format],
    "content-disposition": `attachment; filename="receivables-${report.date}.${format}"`,
    "cache-control": "no-store",
  });
}, "orders");
