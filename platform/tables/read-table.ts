import { refuse } from "../errors/refusal";
import { HEADING_SEARCH_ROWS, type HeadingScore, MAX_ROWS, readCsv, type Table } from "./csv";
import { declaredEncoding, decodeText } from "./decode";
import { htmlSheets, isHtml } from "./html-sheets";
import { sheetTable } from "./sheet-table";
import { isWorkbook, readSheets, type Sheet } from "./workbook";

export interface TableOptions {
  encoding?: string;
  /** The most rows that a workbook's sheet may have, where that is fewer than an import takes. */
  maxRows?: number;
  /** Whether to fill in each table's `hiddenRows`, which takes longer. */
  findsHiddenRows?: boolean;
}

export interface FileTable extends Table {
  /** Set when a text file did not say what it is in. */
  assumedEncoding?: string;
}

export interface TableFile {
  tables: FileTable[];
  /** A workbook's sheets, but for those that are visible and blank. None for a CSV file. */
  sheets: Pick<Sheet, "name" | "isHidden">[];
}

/** Excel's XML of 2003, and OpenDocument's flat form. */
function isXmlWorkbook(text: string): boolean {
  return /^\s*</.test(text) && /<(\w+:)?Workbook[\s>]|<office:document[\s>]/.test(text.slice(0, 2000));
}

/** A file's tables, and the sheets that it has. What the file holds decides how it is read, whatever its name. */
export async function readTableFile(
  bytes: Buffer,
  score: HeadingScore,
  { encoding, maxRows = MAX_ROWS, findsHiddenRows }: TableOptions = {},
): Promise<TableFile> {
  const options = { maxRows: HEADING_SEARCH_ROWS + maxRows + 1, findsHiddenRows };
  const fromSheets = (sheets: Sheet[], assumedEncoding?: string): TableFile => {
    if (sheets.some(({ rows }) => rows.length >= options.maxRows))
      refuse("TOO_MANY_ROWS", undefined, { max: maxRows });
    return {
      tables: sheets.flatMap((sheet) => {
        const table = sheetTable(sheet, score);
        return table ? [{ ...table, assumedEncoding }] : [];
      }),
      sheets: sheets
        .filter(({ rows, isHidden }) => isHidden || rows.length > 0)
        .map(({ name, isHidden }) => ({ name, isHidden })),
    };
  };
  if (isWorkbook(bytes)) return fromSheets(await readSheets(bytes, options));
  const { text, assumedEncoding } = decodeText(bytes, encoding ?? declaredEncoding(bytes));
  if (text.trim() === "") refuse("FILE_EMPTY");
  if (isXmlWorkbook(text)) return fromSheets(await readSheets(text.trimStart(), options), assumedEncoding);
  if (isHtml(text)) return fromSheets(htmlSheets(text), assumedEncoding);
  const table = readCsv(text, score);
  return { tables: table ? [{ ...table, assumedEncoding }] : [], sheets: [] };
}

/** The table in a CSV file, or the one on each visible sheet, in order. A sheet where no row scores has none. */
export async function readTables(
  bytes: Buffer,
  score: HeadingScore,
  options?: TableOptions,
): Promise<FileTable[]> {
  return (await readTableFile(bytes, score, options)).tables;
}

/** How well a table's headings score. */
export function tableScore({ headings, rows }: Table, score: HeadingScore): number {
  return score(headings, rows[0]?.cells ?? []);
}

/** The table whose headings score highest. Null if none scores. */
export async function readTable(
  bytes: Buffer,
  score: HeadingScore,
  encoding?: string,
): Promise<FileTable | null> {
  const tables = await readTables(bytes, score, { encoding });
  return tables.sort((a, b) => tableScore(b, score) - tableScore(a, score))[0] ?? null;
}
