import { documentWords, filenameOf, type PdfFile } from "@/modules/selling/stationery/paper";
import type { Row } from "@/platform/db/client";
import { asIssued, type IssuedInvoice } from "./document";
import { contentOf } from "./electronic/content";
import { figuresOf } from "./electronic/figures";
import { knownCurrencies, writeFacturX } from "./electronic/library";
import { needsOf, obstacleOf } from "./electronic/needs";
import { drawOlderInvoice } from "./first-layout";
import { drawInvoice } from "./layout";
import { storedFile } from "./stored-files";

/** The XML inside a PDF must say what its pages say, so nothing that was added later counts. */
export async function hasXmlInside(invoice: IssuedInvoice): Promise<boolean> {
  const figures = figuresOf(invoice.document);
  return (
    needsOf(invoice, figures, "cii").length === 0 && !obstacleOf(invoice, figures, await knownCurrencies())
  );
}

async function makePdf(row: Row.Invoice): Promise<Buffer> {
  const invoice = asIssued(row);
  if (!invoice) return drawOlderInvoice(row);
  const pdf = await drawInvoice(invoice);
  if (!(await hasXmlInside(invoice))) return pdf;
  const { kind, number, document } = invoice;
  const t = await documentWords(document.language);
  const content = contentOf(invoice, figuresOf(document), "cii", t);
  return writeFacturX(content, pdf, `${t(`document.${kind}`)} ${number}`, document.language);
}

export function invoicePdf(invoice: Row.Invoice): Promise<Buffer> {
  return storedFile(invoice.id, "pdf", () => makePdf(invoice));
}

export async function invoiceFile(invoice: Row.Invoice): Promise<PdfFile> {
  return { filename: filenameOf(invoice.number, ".pdf"), content: await invoicePdf(invoice) };
}
