import { z } from "zod";
import { invoiceFile } from "@/modules/selling/invoices/pdf";
import { getInvoiceRow } from "@/modules/selling/invoices/read";
import { invoiceXml, xmlQuery } from "@/modules/selling/invoices/xml";
import { batchQuery } from "@/modules/selling/printing/batch";
import { confirmationPdf } from "@/modules/selling/printing/confirmation";
import { packingSlips } from "@/modules/selling/printing/packing-slip";
import { pickList } from "@/modules/selling/printing/pick-list";
import { quotePdf } from "@/modules/selling/printing/quote";
import { getQuote } from "@/modules/selling/quotes/staff";
import type { PdfFile } from "@/modules/selling/stationery/paper";
import { id } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { ADMIN_LANGUAGES } from "@/messages";
import { type ApiCall, FileAnswer, type Operation, operationsFor } from "./operation";

const define = operationsFor("orders");

const slipQuery = z.object({
  shipmentId: z
    .string()
    .transform(Number)
    .pipe(id)
    .optional()
    .describe("By default, what is still to ship, or else the last shipment"),
});
const pickListQuery = batchQuery.extend({ lang: z.enum(ADMIN_LANGUAGES).default("en") });

function pdf(
  path: `/${string}`,
  summary: string,
  make: (call: ApiCall) => Promise<PdfFile>,
  query?: z.ZodObject,
): Operation {
  const handle = async (call: ApiCall): Promise<FileAnswer> => {
    const { filename, content } = await make(call);
    return new FileAnswer("application/pdf", [content], filename);
  };
  return define(`GET ${path}`, summary, handle, { query, answer: "application/pdf" });
}

export const DOCUMENTS: Operation[] = [
  pdf("/invoices/:id/pdf", "Download it", async (call) =>
    invoiceFile(await getInvoiceRow(call.actor, call.id())),
  ),
  define(
    "GET /invoices/:id/xml",
    "Download it as an e-invoice",
    async (call) => {
      const { format } = parseInput(xmlQuery, call.query);
      const { filename, contentType, content } = await invoiceXml(
        await getInvoiceRow(call.actor, call.id()),
        format,
      );
      return new FileAnswer(contentType, [content], filename);
    },
    { query: xmlQuery, answer: "application/xml" },
  ),
  pdf("/orders/:id/confirmation", "Print its confirmation", (call) => confirmationPdf(call.actor, call.id())),
  pdf(
    "/orders/:id/packingSlip",
    "Print its packing slip",
    (call) => packingSlips(call.actor, [call.id()], parseInput(slipQuery, call.query).shipmentId),
    slipQuery,
  ),
  pdf(
    "/packingSlips",
    "Print the packing slips of several orders",
    (call) => packingSlips(call.actor, parseInput(batchQuery, call.query).ids),
    batchQuery,
  ),
  pdf(
    "/pickList",
    "Print what several orders need from the shelves",
    (call) => {
      const { ids, lang } = parseInput(pickListQuery, call.query);
      return pickList(call.actor, ids, lang);
    },
    pickListQuery,
  ),
  pdf("/quotes/:id/pdf", "Print it", async (call) =>
    quotePdf(call.actor, await getQuote(call.actor, call.id())),
  ),
];
