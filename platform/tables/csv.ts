import { parse, type Options } from "csv-parse/sync";
import { refuse } from "../errors/refusal";
import { errorCode } from "../errors/setup-error";
import { hasFusedRows } from "./fused-rows";

export const MAX_ROWS = 500_000;
export const MAX_COLUMNS = 1000;

/** How far down the headings may be, below titles and blank rows. */
export const HEADING_SEARCH_ROWS = 30;
const SEPARATORS = [",", ";", "\t", "|"];

export interface CellDetail {
  /** The cell as its format spells it, such as "012-345", where that could be a code. */
  shown?: string;
  /** What a number is shown as, where its text is the more exact value that is stored. */
  rounded?: string;
  /** What a number is stored as, where its text is the shorter value that is shown. */
  stored?: string;
  /** The currency sign in its format. */
  currency?: string;
  isDate?: boolean;
  /** An error such as #N/A, or a formula whose result was not saved. */
  fault?: "error" | "uncalculated";
}

export interface TableRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
  /** In a workbook: which cells are numbers, and so have a decimal point in any language. */
  isNumber?: boolean[];
  /** In a workbook: more about the cells whose text does not say everything. */
  details?: (CellDetail | undefined)[];
  /** Where its cells were put in another order: the column that each has on its sheet. */
  sheetColumns?: number[];
}

export interface Table {
  /** The name of the workbook's sheet that it is on. */
  sheet?: string;
  /** Blank for a workbook. */
  separator: string;
  headings: string[];
  rows: TableRow[];
  /** The title lines and the headings too, for a file whose "headings" turn out to be its first record. */
  allRows: TableRow[];
  /** In a workbook: rows that are one merged cell. They are not among `rows`. */
  sectionRows?: TableRow[];
  /** In a workbook: those of `rows` that are hidden or filtered out. */
  hiddenRows?: TableRow[];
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
    on_record: (cells) => cells.map((cell) => cell.trim()),
    skip_records_with_error: to === HEADING_SEARCH_ROWS,
  };
  try {
    return parse(text, options);
  } catch (error) {
    if (!errorCode(error)?.startsWith("CSV_")) throw error;
    return refuse("BROKEN_CSV", undefined, { row: Number((error as { records?: number }).records ?? 0) + 1 });
  }
}

/** How well a row would do as the headings; zero for not at all. */
export type HeadingScore = (cells: string[], below: string[]) => number;

export interface Headings {
  headings: string[];
  start: number;
  score: number;
}

export function headingCandidates(top: string[][], scoreOf: HeadingScore): Headings[] {
  return top.flatMap((cells, start) => {
    const headings = cells.slice(0, MAX_COLUMNS + 1).map((heading) => heading.trim());
    const score = scoreOf(headings, top.slice(start + 1).find((row) => row.some(Boolean)) ?? []);
    return score > 0 ? [{ headings, start, score }] : [];
  });
}

export function tableBelow({ headings, start }: Headings, all: TableRow[], separator: string): Table {
  if (headings.length > MAX_COLUMNS) refuse("TOO_MANY_COLUMNS", undefined, { max: MAX_COLUMNS });
  if (all.length > start + MAX_ROWS + 1) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ROWS });
  // Files that were joined together repeat their headings, and one copied from a chat ends in a code fence.
  const isData = ({ cells }: TableRow): boolean =>
    cells.some((cell) => cell && cell !== "```") &&
    !headings.every((heading, index) => heading === cells[index]);
  return { separator, headings, rows: all.slice(start + 1).filter(isData), allRows: all };
}

/** Finds the separator and the row that score highest as headings, and reads the rows below. Null if none scores. */
export function readCsv(source: string, scoreOf: HeadingScore): Table | null {
  const text = source.replaceAll("\ufeff", "");
  const [best] = SEPARATORS.flatMap((separator) =>
    headingCandidates(readRecords(text.slice(0, 200_000), separator, HEADING_SEARCH_ROWS), scoreOf).map(
      (found) => ({ ...found, separator }),
    ),
  ).sort((a, b) => b.score - a.score);
  if (!best) return null;
  const rows = readRecords(text, best.separator, best.start + MAX_ROWS + 2).map((cells, index) => ({
    number: index + 1,
    cells,
  }));
  const table = tableBelow(best, rows, best.separator);
  const fused = table.rows.find(({ cells }) => hasFusedRows(cells, best.separator, best.headings.length));
  return fused ? refuse("STRAY_QUOTE", undefined, { row: fused.number }) : table;
}
