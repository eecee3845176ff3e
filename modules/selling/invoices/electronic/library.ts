import type { Invoice, InvoiceServiceOptions } from "@e-invoice-eu/core";
import type { InvoiceFormat } from "@/modules/base/sites/invoice-formats";
import { baseLanguage } from "@/platform/language/languages";

const LIBRARY_FORMATS: Record<InvoiceFormat, string> = {
  cii: "CII",
  ubl: "UBL",
  peppol: "UBL",
  xrechnung: "XRECHNUNG-UBL",
};

/** What the library would log, it also throws. */
const SILENT = { log() {}, warn() {}, error() {} };

/** The library's `InvoiceService` compiles its whole schema for every file, so its formats are used directly. */
async function generate(content: Invoice, options: InvoiceServiceOptions): Promise<Buffer> {
  const { FormatFactoryService } = await import("@e-invoice-eu/core");
  const format = new FormatFactoryService().createFormatService(options.format, SILENT);
  format.fillInvoiceDefaults(content);
  return Buffer.from(await format.generate(content, options));
}

export async function knownCurrencies(): Promise<string[]> {
  const { invoiceSchema } = await import("@e-invoice-eu/core");
  return (invoiceSchema.$defs?.codeLists as unknown as { ISO4217: { enum: string[] } }).ISO4217.enum;
}

export function writeXml(content: Invoice, format: InvoiceFormat): Promise<Buffer> {
  return generate(content, { format: LIBRARY_FORMATS[format], lang: "en" });
}

/** Makes a PDF/A-3 file with the invoice's XML inside it. */
export function writeFacturX(
  content: Invoice,
  pdf: Buffer,
  title: string,
  language: string,
): Promise<Buffer> {
  return generate(content, {
    format: "Factur-X-EN16931",
    lang: baseLanguage(language),
    pdf: { buffer: pdf, filename: "invoice.pdf", mimetype: "application/pdf" },
    customMetadata: { title, subject: title, producer: "Caselot" },
  });
}
