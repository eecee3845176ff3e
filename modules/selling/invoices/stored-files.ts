import type { InvoiceFormat } from "@/modules/base/sites/invoice-formats";
import { db } from "@/platform/db/client";

export type StoredFormat = InvoiceFormat | "pdf";

async function findFile(invoiceId: number, format: StoredFormat): Promise<Buffer | null> {
  const row = await db().invoiceFile.findUnique({ where: { invoiceId_format: { invoiceId, format } } });
  return row && Buffer.from(row.content);
}

/** The file as it was first made. If two make it at once, both get the one that was stored. */
export async function storedFile(
  invoiceId: number,
  format: StoredFormat,
  make: () => Promise<Buffer>,
): Promise<Buffer> {
  const stored = await findFile(invoiceId, format);
  if (stored) return stored;
  const content = await make();
  const data = { invoiceId, format, content: new Uint8Array(content) };
  const { count } = await db().invoiceFile.createMany({ data, skipDuplicates: true });
  return count > 0 ? content : ((await findFile(invoiceId, format)) ?? content);
}

export async function storedFormats(invoiceId: number): Promise<StoredFormat[]> {
  const rows = await db().invoiceFile.findMany({ where: { invoiceId }, select: { format: true } });
  return rows.map(({ format }) => format as StoredFormat);
}
