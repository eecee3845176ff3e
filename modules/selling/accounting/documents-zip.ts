import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { invoiceFiles } from "@/modules/selling/invoices/files";
import type { DateRange } from "@/platform/calendar/date-range";
import { db } from "@/platform/db/client";
import { type Problem, refuseIfAny } from "@/platform/errors/refusal";
import { invoiceBatches, issuedIn } from "./issued";

const MAX_DOCUMENTS = 5000;

/** A zip's offsets have 32 bits. This leaves room for one more document and the list of contents. */
const MAX_BYTES = 4_000_000_000;

const FOLDERS = { invoice: "invoices", creditNote: "credit-notes" };

/** Why this many documents cannot be zipped. Empty if they can. */
export function zipProblems(count: number): Problem[] {
  if (count === 0) return [{ code: "NO_DOCUMENTS" }];
  return count > MAX_DOCUMENTS ? [{ code: "TOO_MANY_DOCUMENTS", params: { max: MAX_DOCUMENTS, count } }] : [];
}

async function* zipBytes(period: DateRange): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let size = 0;
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    size += chunk.length;
    ready.push(chunk);
  });
  const taken = new Set<string>();
  for await (const invoices of invoiceBatches(period)) {
    for (const invoice of invoices) {
      for (const { filename, contentType, content } of await invoiceFiles(invoice)) {
        // Two numbers, such as "A/1" and "A-1", can have the same file name.
        const name = taken.has(filename.toLowerCase()) ? `${invoice.id}-${filename}` : filename;
        taken.add(filename.toLowerCase());
        const path = `${FOLDERS[invoice.kind]}/${name}`;
        // A PDF is compressed already.
        const file = contentType === "application/pdf" ? new ZipPassThrough(path) : new ZipDeflate(path);
        zip.add(file);
        file.push(Buffer.from(content), true);
      }
      if (size > MAX_BYTES) throw new Error("The period's documents are too large for one zip.");
      yield* ready.splice(0);
    }
  }
  zip.end();
  yield* ready;
}

/** A period's invoices and credit notes. It refuses before the first byte, and then holds one document at a time. */
export async function documentsZip(period: DateRange): Promise<AsyncGenerator<Uint8Array>> {
  refuseIfAny(zipProblems(await db().invoice.count({ where: issuedIn(period) })));
  return zipBytes(period);
}
