import { refuse } from "../errors/refusal";
import {
  HEADING_SEARCH_ROWS,
  headingCandidates,
  type HeadingScore,
  MAX_ROWS,
  readCsv,
  type Table,
  tableBelow,
} from "./csv";
import { decodeText } from "./decode";
import { isWorkbook, readSheets, type Sheet } from "./workbook";

export interface TableOptions {
  encoding?: string;
  /** The most rows that a workbook's sheet may have, where that is fewer than an import takes. */
  maxRows?: number;
}

export interface FileTable extends Table {
  /** Set when a text file did not say what it is in. */
  assumedEncoding?: string;
}

function tableOn(sheet: Sheet, score: HeadingScore): Table[] {
  const rows = sheet.rows.map((cells, index) => ({
    number: index + 1,
    cells: cells.map(({ text }) => text),
    isNumber: cells.map(({ isNumber }) => isNumber),
    details: cells,
  }));
  const top = rows.slice(0, HEADING_SEARCH_ROWS).map(({ cells }) => cells);
  const [best] = headingCandidates(top, score).sort((a, b) => b.score - a.score);
  return best ? [{ ...tableBelow(best, rows, ""), sheet: sheet.name }] : [];
}

/** The table in a CSV file, or the one on each visible sheet, in order. A sheet where no row scores has none. */
export async function readTables(
  bytes: Buffer,
  score: HeadingScore,
  { encoding, maxRows = MAX_ROWS }: TableOptions = {},
): Promise<FileTable[]> {
  if (isWorkbook(bytes)) {
    const sheets = await readSheets(bytes, HEADING_SEARCH_ROWS + maxRows + 1);
    if (sheets.some(({ rows }) => rows.length > HEADING_SEARCH_ROWS + maxRows))
      refuse("TOO_MANY_ROWS", undefined, { max: maxRows });
    return sheets.flatMap((sheet) => tableOn(sheet, score));
  }
  const { text, assumedEncoding } = decodeText(bytes, encoding);
  if (text.trim() === "") refuse("FILE_EMPTY");
  const table = readCsv(text, score);
  return table ? [{ ...table, assumedEncoding }] : [];
}

/** The table whose headings score highest. Null if none scores. */
export async function readTable(
  bytes: Buffer,
  score: HeadingScore,
  encoding?: string,
): Promise<FileTable | null> {
  const scoreOf = ({ headings, rows }: Table): number => score(headings, rows[0]?.cells ?? []);
  const tables = await readTables(bytes, score, { encoding });
  return tables.sort((a, b) => scoreOf(b) - scoreOf(a))[0] ?? null;
}
