import { INVOICE_FORMATS } from "@/modules/base/sites/invoice-formats";
import { db } from "@/platform/db/client";
import { unlessRefused } from "@/platform/errors/refusal";
import { enqueueAll, type Job } from "@/platform/jobs/queue";

/** Stores a new invoice's PDF, and its XML in each format for which nothing is lacking. No payment waits for that. */
export const storeInvoiceFiles: Job<{ id: number }> = {
  name: "store_invoice_files",
  isBulk: true,
  async run({ id }) {
    const invoice = await db().invoice.findUnique({ where: { id } });
    if (!invoice) return;
    const { invoicePdf } = await import("./pdf");
    const { invoiceXml } = await import("./xml");
    await invoicePdf(invoice);
    for (const format of INVOICE_FORMATS) await unlessRefused(invoiceXml(invoice, format));
  },
};

const OLDER_AT_ONCE = 1000;

/** Freezes the invoices of an upgraded shop, so that no later version draws them differently. */
export const storeOlderInvoices: Job<void> = {
  name: "store_older_invoices",
  schedule: "*/20 * * * *",
  async run() {
    const where = { files: { none: { format: "pdf" } } };
    const invoices = await db().invoice.findMany({ where, select: { id: true }, take: OLDER_AT_ONCE });
    await enqueueAll(storeInvoiceFiles, invoices, ({ id }) => `invoice files ${id}`);
  },
};
