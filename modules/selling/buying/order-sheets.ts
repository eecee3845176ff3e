import { isRefusal, orRefusal, refuse } from "@/platform/errors/refusal";
import { readNumber } from "@/platform/tables/cells";
import {
  HEADING_SEARCH_ROWS,
  headingCandidates,
  readCsv,
  type Table,
  tableBelow,
  type TableRow,
} from "@/platform/tables/csv";
import { decodeText } from "@/platform/tables/decode";
import { readTables } from "@/platform/tables/read-table";
import { type Term, termOf } from "@/platform/tables/vocabulary";
import { distinct } from "@/platform/values/collections";
import { splitTypedLine, type TypedLine } from "./typed-line";

export const MAX_ORDER_BYTES = 2 * 2 ** 20;
/** A price list with a few rows filled in is far longer than the order in it. */
const MAX_SHEET_ROWS = 50_000;
const MAX_SHEETS = 50;

/** The terms that head a column of codes, the surest first. */
export const CODE_TERMS: Term[] = ["sku", "item", "barcode"];

/** The terms that head the quantities, the surest first. Those in one group are equally sure. */
export type QuantityTerms = Term[][];

export const ORDERED: QuantityTerms = [["orderQuantity"], ["quantity", "ordered"], ["units"]];
export const COUNTED: QuantityTerms = [["counted"], ["quantity"], ["stock"], ["units"]];

export type OrderRow = TableRow & TypedLine;

/** A table of a file, or typed or pasted text. */
export interface OrderSheet {
  /** Blank unless it is in a workbook. */
  name: string;
  headings: string[] | null;
  rows: OrderRow[];
}

const NAMES_BOTH = 10_000;
const NAMES_ONE = 1;
/** Lets the reader hand over a sheet that has no headings at all. */
const ANY_ROW = 0.5;

/** A code such as RIB-3 is no figure, though it would pass as an amount after a currency's letters. */
export function isFigure(text: string): boolean {
  return (
    /\d/.test(text) &&
    !/[A-Z]-?\d|\d[A-Z]/.test(text) &&
    (readNumber(text, ".") ?? readNumber(text, ",")) !== null
  );
}

function headingScore(cells: string[], quantityTerms: QuantityTerms): number {
  const filled = cells.filter(Boolean);
  const terms = distinct(filled.map(termOf));
  const namesCodes = CODE_TERMS.some((term) => terms.includes(term));
  const namesQuantities = quantityTerms.flat().some((term) => terms.includes(term));
  if (namesCodes && namesQuantities) return NAMES_BOTH + terms.length;
  if (filled.some(isFigure)) return 0;
  // A lone "Order" is a title, and a lone "SKU" heads a list.
  const isHeadings = filled.length > 1 ? namesCodes || namesQuantities : terms.includes("sku");
  return isHeadings ? NAMES_ONE + terms.length : 0;
}

function withoutHeadings(name: string, rows: OrderRow[]): OrderSheet[] {
  const filled = rows.filter(({ cells }) => cells.some(Boolean));
  return filled.length > 0 ? [{ name, headings: null, rows: filled }] : [];
}

/** A further row of headings starts a table of its own, since its columns may be in another order. */
function underHeadings({ sheet: name = "", headings, rows }: Table, terms: QuantityTerms): OrderSheet[] {
  let current: OrderSheet = { name, headings, rows: [] };
  const sheets = [current];
  for (const row of rows) {
    const isHeadings =
      !row.cells.some((cell) => /\d/.test(cell)) && headingScore(row.cells, terms) > NAMES_BOTH;
    if (isHeadings) sheets.push((current = { name, headings: row.cells, rows: [] }));
    else current.rows.push(row);
  }
  return sheets;
}

/** Each line is split by itself, so that a stray quotation mark spoils only its own row. */
function sheetsOfLines(text: string, terms: QuantityTerms): OrderSheet[] {
  const lines = text.replaceAll("\ufeff", "").split(/\r\n|\n|\r/, MAX_SHEET_ROWS + 1);
  if (lines.length > MAX_SHEET_ROWS) refuse("TOO_MANY_ROWS", undefined, { max: MAX_SHEET_ROWS });
  const rows = lines.map((line, index) => ({
    number: index + 1,
    ...splitTypedLine(/^(sep=.|```\w*)$/i.test(line) ? "" : line),
  }));
  const top = rows.slice(0, HEADING_SEARCH_ROWS).map(({ cells }) => cells);
  const [best] = headingCandidates(top, (cells) => headingScore(cells, terms)).sort(
    (a, b) => b.score - a.score,
  );
  return best ? underHeadings(tableBelow(best, rows, ""), terms) : withoutHeadings("", rows);
}

/** Under headings the separator is known, and a cell may hold any other, or a line break. */
function sheetsOfText(table: Table | null, text: () => string, terms: QuantityTerms): OrderSheet[] {
  if (!table || table.headings.length < 2 || headingScore(table.headings, terms) === 0)
    return sheetsOfLines(text(), terms);
  if (table.rows.length > MAX_SHEET_ROWS) refuse("TOO_MANY_ROWS", undefined, { max: MAX_SHEET_ROWS });
  const isNarrow = table.headings.length === 2;
  const rows = table.rows.map((row) =>
    isNarrow && row.cells.length === 1 ? { ...row, ...splitTypedLine(row.cells.join()) } : row,
  );
  return underHeadings({ ...table, rows }, terms);
}

function limited(sheets: OrderSheet[]): OrderSheet[] {
  if (sheets.length > MAX_SHEETS) refuse("TOO_MANY_SHEETS", undefined, { max: MAX_SHEETS });
  return sheets.filter(({ rows }) => rows.length > 0);
}

function refuseBig(size: number): void {
  if (size > MAX_ORDER_BYTES) refuse("TOO_BIG", undefined, { megabytes: MAX_ORDER_BYTES / 2 ** 20 });
}

export function readTextSheets(text: string, terms: QuantityTerms = ORDERED): OrderSheet[] {
  refuseBig(text.length);
  let table: Table | null = null;
  try {
    table = readCsv(text, (cells) => headingScore(cells, terms));
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  return limited(sheetsOfText(table, () => text, terms));
}

export async function readFileSheets(bytes: Buffer): Promise<OrderSheet[]> {
  refuseBig(bytes.length);
  const score = (cells: string[]): number =>
    headingScore(cells, ORDERED) || (cells.some(Boolean) ? ANY_ROW : 0);
  const text = (): string => decodeText(bytes).text;
  const tables = await orRefusal(readTables(bytes, score, { maxRows: MAX_SHEET_ROWS }));
  if (isRefusal(tables)) {
    if (tables.code !== "BROKEN_CSV" && tables.code !== "STRAY_QUOTE") throw tables;
    return limited(sheetsOfLines(text(), ORDERED));
  }
  return limited(
    tables.flatMap((table) => {
      if (table.separator) return sheetsOfText(table, text, ORDERED);
      return score(table.headings) > ANY_ROW
        ? underHeadings(table, ORDERED)
        : withoutHeadings(table.sheet ?? "", table.allRows);
    }),
  );
}
