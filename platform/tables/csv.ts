import { parse, type Options } from "csv-parse/sync";
import { refuse } from "../refusal";
import { errorCode } from "../setup-error";

export const MAX_ROWS = 500_000;
export const MAX_COLUMNS = 1000;

/** How far down the headings may be, below titles and blank rows. */
const HEADING_SEARCH_ROWS = 30;
const SEPARATORS = [",", ";", "\t", "|"];

export interface TableRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

export interface Table {
  separator: string;
  headings: string[];
  rows: TableRow[];
}

/** A heading without the differences that do not matter: case, spacing, punctuation and stray marks. */
export function headingKey(heading: string): string {
  return heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{Letter}\p{Number}]/gu, "");
}

function readRecords(text: string, delimiter: string, to: number): string[][] {
  const options: Options = {
    delimiter,
    to,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    // Without this a quote after ", " would not open a cell. A tab is a separator, never padding.
    ltrim: delimiter !== "\t",
    skip_records_with_error: to === HEADING_SEARCH_ROWS,
  };
  try {
    return parse(text, options);
  } catch (error) {
    if (!errorCode(error)?.startsWith("CSV_")) throw error;
    return refuse("BROKEN_CSV", undefined, { row: Number((error as { records?: number }).records ?? 0) + 1 });
  }
}

/** Finds the separator and the row that `isHeadings` recognises, and reads the rows below. Null if there is none. */
export function readCsv(source: string, isHeadings: (keys: string[]) => boolean): Table | null {
  const text = source.replaceAll("\ufeff", "");
  for (const separator of SEPARATORS) {
    const top = readRecords(text.slice(0, 200_000), separator, HEADING_SEARCH_ROWS);
    const start = top.findIndex((cells) => isHeadings(cells.map(headingKey)));
    const headings = top[start]?.map((heading) => heading.trim());
    if (!headings) continue;
    if (headings.length > MAX_COLUMNS) refuse("TOO_MANY_COLUMNS", undefined, { max: MAX_COLUMNS });
    const records = readRecords(text, separator, start + MAX_ROWS + 2);
    if (records.length > start + MAX_ROWS + 1) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ROWS });
    const rows = records
      .map((cells, index) => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }))
      .slice(start + 1)
      .filter(({ cells }) => cells.some(Boolean))
      // Files that were joined together repeat their headings.
      .filter(({ cells }) => !headings.every((heading, index) => heading === cells[index]));
    return { separator, headings, rows };
  }
  return null;
}
