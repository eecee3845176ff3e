/** The XML forms of an invoice. All follow EN 16931, and CII is also the one inside the PDF. */
export const INVOICE_FORMATS = ["cii", "ubl", "peppol", "xrechnung"] as const;

export type InvoiceFormat = (typeof INVOICE_FORMATS)[number];

export const INVOICE_FORMAT_NAMES: Record<InvoiceFormat, string> = {
  cii: "Factur-X / ZUGFeRD",
  ubl: "UBL",
  peppol: "Peppol BIS",
  xrechnung: "XRechnung",
};
