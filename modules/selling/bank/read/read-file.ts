import { isUtf8 } from "node:buffer";
import { isRefusal, type Problem, refuse } from "@/platform/errors/refusal";
import { decodeText } from "@/platform/tables/decode";
import { readCamt } from "./camt";
import { guessColumns } from "./columns";
import { MAX_ENTRIES, type Statement } from "./entry";
import type { Columns } from "./fields";
import type { ReadOptions } from "./options";
import { readRows } from "./rows";
import { readSheet, type Sheet } from "./sheet";
import { unzipFiles, type ZippedFile } from "./zip";

export interface BankFile {
  statements: Statement[];
  /** Rows, and files of a zip, that could not be read. */
  leftOut: Problem[];
  /** What staff must answer before a table can be read. Until then there are no statements. */
  question: Problem | null;
  /** Null for CAMT, which leaves nothing open. */
  table: { sheet: Sheet | null; columns: Columns } | null;
}

function startOf(bytes: Buffer): string {
  // Without zero bytes and byte-order marks, UTF-16 starts as any other encoding does.
  return bytes.toString("latin1", 0, 400).replace(/[\0\xef\xbb\xbf\xfe\xff]/g, "");
}

function isXml(bytes: Buffer): boolean {
  return /^\s*<[?!\w]/.test(startOf(bytes));
}

/** A file that an editor has saved again can declare one encoding and be in another, so its bytes count first. */
function xmlText(bytes: Buffer): string {
  const declared = /encoding=["'](?!utf)([\w-]+)/i.exec(startOf(bytes))?.[1];
  return decodeText(bytes, isUtf8(bytes) ? undefined : declared).text;
}

function fromZip(files: ZippedFile[]): BankFile {
  const file: BankFile = { statements: [], leftOut: [], question: null, table: null };
  let count = 0;
  for (const { name, bytes } of files) {
    try {
      const statement = isXml(bytes) ? readCamt(xmlText(bytes)) : refuse("NOT_A_BANK_STATEMENT");
      file.statements.push(statement);
      count += statement.entries.length;
    } catch (error) {
      if (!isRefusal(error) || error.code === "TOO_MANY_ROWS") throw error;
      file.leftOut.push({ code: "BANK_FILE_LEFT_OUT", params: { name } });
    }
    if (count > MAX_ENTRIES) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ENTRIES });
  }
  return file.statements.length > 0 ? file : refuse("NOT_A_BANK_STATEMENT");
}

function asking(error: unknown, table: BankFile["table"]): BankFile {
  if (!isRefusal(error)) throw error;
  const [question] = error.problems;
  const isAnswerable = table?.sheet || question.code.endsWith("_ENCODING");
  if (!isAnswerable) throw error;
  return { statements: [], leftOut: [], question, table };
}

async function fromTable(bytes: Buffer, options: ReadOptions, shopCurrency: string): Promise<BankFile> {
  let table: BankFile["table"] = { sheet: null, columns: [] };
  try {
    const sheet = await readSheet(bytes, options.encoding ?? undefined);
    const { headings, rows } = sheet;
    const columns =
      options.columns?.length === headings.length ? options.columns : guessColumns(headings, rows);
    table = { sheet, columns };
    const { leftOut, ...statement } = readRows(sheet, columns, options, shopCurrency);
    return { statements: [statement], leftOut, question: null, table };
  } catch (error) {
    return asking(error, table);
  }
}

/** Reads CAMT, a zip of CAMT files, CSV or a workbook. It goes by the contents, whatever the file is called. */
export async function readBankFile(
  bytes: Buffer,
  options: ReadOptions,
  shopCurrency: string,
): Promise<BankFile> {
  if (/^(%PDF|(\{1:|\s*:20:))/.test(startOf(bytes))) refuse("NOT_A_BANK_STATEMENT");
  const zipped = unzipFiles(bytes);
  if (zipped) return fromZip(zipped);
  if (!isXml(bytes)) return fromTable(bytes, options, shopCurrency);
  return { statements: [readCamt(xmlText(bytes))], leftOut: [], question: null, table: null };
}
