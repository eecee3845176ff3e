import type { InvoiceFormat } from "@/modules/base/sites/invoice-formats";
import { db, type Row } from "@/platform/db/client";
import { unlessRefused } from "@/platform/errors/refusal";
import { invoiceFile } from "./pdf";
import { type InvoiceFile, invoiceXml } from "./xml";

/** The XML that an invoice's buyer has asked for, if any. */
export async function wantedFormatOf({
  orderId,
}: Pick<Row.Invoice, "orderId">): Promise<InvoiceFormat | null> {
  const select = { company: { select: { invoiceFormat: true } } };
  const order = await db().order.findUnique({ where: { id: orderId }, select });
  return (order?.company?.invoiceFormat as InvoiceFormat | "" | undefined) || null;
}

/** What the buyer gets: the PDF, and the XML that they asked for if it can be made. */
export async function invoiceFiles(invoice: Row.Invoice): Promise<InvoiceFile[]> {
  const format = await wantedFormatOf(invoice);
  const xml = format && (await unlessRefused(invoiceXml(invoice, format)));
  return [{ ...(await invoiceFile(invoice)), contentType: "application/pdf" }, ...(xml ? [xml] : [])];
}

export async function invoiceAttachments(id: number): Promise<InvoiceFile[]> {
  const invoice = await db().invoice.findUnique({ where: { id } });
  return invoice ? invoiceFiles(invoice) : [];
}
