import { downloadResponse } from "@/app/_lib/download";
import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { getInvoiceRow } from "@/modules/selling/invoices/read";
import { invoiceXml, xmlQuery } from "@/modules/selling/invoices/xml";
import { parseInput } from "@/platform/input/parse";

export const GET: RouteHandler = jsonRoute(async ({ actor, id, query }) => {
  const { format } = parseInput(xmlQuery, query);
  return downloadResponse(await invoiceXml(await getInvoiceRow(actor, id()), format));
}, "orders");
