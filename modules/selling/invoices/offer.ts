import { INVOICE_FORMATS, type InvoiceFormat } from "@/modules/base/sites/invoice-formats";
import type { Actor } from "@/platform/access/access";
import { asIssued } from "./document";
import type { Obstacle } from "./electronic/needs";
import { type Lack, readinessOf } from "./electronic/readiness";
import { wantedFormatOf } from "./files";
import { hasXmlInside } from "./pdf";
import { getInvoiceRow } from "./read";
import { storedFormats } from "./stored-files";

export interface EInvoiceOffer {
  obstacle: Obstacle | null;
  lacks: Record<InvoiceFormat, Lack[]>;
  isInPdf: boolean;
}

/** Which of an invoice's formats staff can download. One that has been stored lacks nothing. */
export async function eInvoiceOffer(actor: Actor, invoiceId: number): Promise<EInvoiceOffer> {
  const row = await getInvoiceRow(actor, invoiceId);
  const readiness = await readinessOf(row);
  const stored = await storedFormats(invoiceId);
  const lacksOf = (format: InvoiceFormat): Lack[] =>
    readiness.obstacle || stored.includes(format) ? [] : readiness.lacks(format);
  const issued = asIssued(row);
  return {
    obstacle: readiness.obstacle,
    lacks: Object.fromEntries(
      INVOICE_FORMATS.map((format) => [format, lacksOf(format)]),
    ) as EInvoiceOffer["lacks"],
    isInPdf: issued !== null && (await hasXmlInside(issued)),
  };
}

/** The format that the buyer has asked for, if a new invoice cannot be written in it. */
export async function unmetFormatOf(actor: Actor, invoiceId: number): Promise<InvoiceFormat | null> {
  const format = await wantedFormatOf(await getInvoiceRow(actor, invoiceId));
  if (!format) return null;
  const { obstacle, lacks } = await eInvoiceOffer(actor, invoiceId);
  return (obstacle && obstacle !== "older") || lacks[format].length > 0 ? format : null;
}
