import { refuse } from "@/platform/refusal";
import type { DecimalMark } from "@/platform/tables/cells";
import { readCsv } from "@/platform/tables/csv";
import { decodeText } from "@/platform/tables/decode";
import { isShopifyHeadings } from "./shopify/columns";
import { readShopify } from "./shopify/read";
import type { ProductFile } from "./types";

export const MAX_FILE_BYTES = 200 * 2 ** 20;

/** Answers to what a file can leave ambiguous. */
export interface ReadOptions {
  encoding?: string;
  decimalMark?: DecimalMark;
}

/** Recognises a product file and reads it, without touching the database. */
export function readProductFile(bytes: Buffer, options: ReadOptions = {}): ProductFile {
  if (bytes.length > MAX_FILE_BYTES) refuse("TOO_BIG", undefined, { megabytes: MAX_FILE_BYTES / 2 ** 20 });
  const { text, assumedEncoding } = decodeText(bytes, options.encoding);
  if (text.trim() === "") refuse("FILE_EMPTY");
  const table = readCsv(text, isShopifyHeadings) ?? refuse("FORMAT_NOT_RECOGNISED");
  const last = table.rows.at(-1);
  if (!last) refuse("FILE_EMPTY");
  const isWhole = ({ cells }: typeof last): boolean => cells.length >= table.headings.length;
  const isTotal = /^(grand |sub)?(totals?|sum|summe|gesamt)\W*$/i.test(last.cells.find(Boolean) ?? "");
  const file = readShopify(
    isTotal ? { ...table, rows: table.rows.slice(0, -1) } : table,
    options.decimalMark,
  );
  if (isTotal) file.warnings.push({ code: "TOTAL_ROW_SKIPPED", row: last.number });
  if (assumedEncoding)
    file.warnings.unshift({ code: "ENCODING_ASSUMED", params: { encoding: assumedEncoding } });
  if (!isTotal && !isWhole(last) && table.rows.length > 1 && table.rows.slice(0, -1).every(isWhole)) {
    file.warnings.push({ code: "FILE_CUT_SHORT", row: last.number });
  }
  return file;
}
