import { z } from "zod";
import {
  INVOICE_FORMAT_NAMES,
  INVOICE_FORMATS,
  type InvoiceFormat,
} from "@/modules/base/sites/invoice-formats";
import { findSite, originOf } from "@/modules/base/sites/shop";
import { documentWords, filenameOf } from "@/modules/selling/stationery/paper";
import type { Row } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { translator } from "@/platform/language/i18n";
import { distinct } from "@/platform/values/collections";
import { contentOf } from "./electronic/content";
import { writeXml } from "./electronic/library";
import { type Lack, readinessOf } from "./electronic/readiness";
import { storedFile } from "./stored-files";

export const xmlQuery = z.object({ format: z.enum(INVOICE_FORMATS).default("cii") });

export interface InvoiceFile {
  filename: string;
  contentType: string;
  content: Buffer;
}

/** In English, for the API. The back office lists what is lacking before it offers the file. */
async function refuseLacking(format: InvoiceFormat, lacks: Lack[]): Promise<never> {
  const t = translator();
  const origin = originOf(await findSite());
  return refuse("E_INVOICE_INCOMPLETE", undefined, {
    format: INVOICE_FORMAT_NAMES[format],
    missing: lacks.map(({ need }) => need),
    needs: lacks.map(({ need }) => t(`admin.eInvoice.needs.${need}`)).join("; "),
    links: distinct(lacks.map(({ href }) => origin + href)).join(" , "),
  });
}

async function makeXml(row: Row.Invoice, format: InvoiceFormat): Promise<Buffer> {
  const readiness = await readinessOf(row);
  if (readiness.obstacle) {
    const reason = translator()(`admin.eInvoice.obstacles.${readiness.obstacle}`);
    refuse("E_INVOICE_IMPOSSIBLE", undefined, { format: INVOICE_FORMAT_NAMES[format], reason });
  }
  const { invoice, figures, lacks } = readiness;
  if (lacks(format).length > 0) return refuseLacking(format, lacks(format));
  return writeXml(
    contentOf(invoice, figures, format, await documentWords(invoice.document.language)),
    format,
  );
}

export async function invoiceXml(invoice: Row.Invoice, format: InvoiceFormat): Promise<InvoiceFile> {
  return {
    filename: filenameOf(invoice.number, `.${format}.xml`),
    contentType: "application/xml",
    content: await storedFile(invoice.id, format, () => makeXml(invoice, format)),
  };
}
