import type { HeadingScore, TableRow } from "@/platform/tables/csv";
import { isDate } from "@/platform/tables/dates";
import { currencyIn, isAmount, readSign } from "./amounts";
import { type Columns, type Field, FIELDS } from "./fields";
import { fieldOfHeading } from "./headings";

const SAMPLE_ROWS = 200;

/** Whether a row holds a date and a number, as every entry does and no row of headings. */
export function looksLikeEntry(cells: string[]): boolean {
  return cells.some(isDate) && cells.some((cell) => !isDate(cell) && isAmount(cell));
}

/** Known headings score highest, then any words above an entry, then the first entry of a file without headings. */
export const headingScore: HeadingScore = (cells, below) => {
  if (looksLikeEntry(cells)) return cells.length > 2 ? 1 : 0;
  const known = new Set(cells.flatMap((cell) => fieldOfHeading(cell)?.field ?? []));
  if (known.size > 1 && known.has("date")) return 10 + known.size;
  const words = cells.filter((cell) => cell && !isDate(cell) && !isAmount(cell));
  return words.length > 2 && looksLikeEntry(below) ? 2 + known.size : 0;
};

function byHeadings(headings: string[], values: string[][]): Columns {
  const found = headings.map(fieldOfHeading);
  const columns: Columns = found.map((one) => (one?.field === "text" ? "text" : null));
  for (const field of FIELDS.filter((one) => one !== "text")) {
    const [best] = found
      .flatMap((one, index) => (one?.field === field ? [{ index, rank: one.rank }] : []))
      .sort((a, b) => a.rank - b.rank);
    const isMisnamed = field === "sign" && best && !values[best.index]?.some(readSign);
    if (best && !isMisnamed) columns[best.index] = field;
  }
  const hasBothSides = columns.includes("credit") && columns.includes("debit");
  const dropped: Field[] = hasBothSides ? ["amount"] : columns.includes("amount") ? ["credit", "debit"] : [];
  return columns.map((field) => (field && dropped.includes(field) ? null : field));
}

function mostAre(values: string[], test: (value: string) => unknown): boolean {
  return values.filter(test).length * 2 > values.length;
}

/** Numbers with neither decimals nor a sign are more likely codes. */
function holdsMoney(values: string[]): boolean {
  return mostAre(values, isAmount) && values.some((cell) => /^[-(]|[.,]\d\d?(\D|$)/.test(cell));
}

/** Fills in what the headings left open, from what the columns hold. */
function byContents(named: Columns, values: string[][]): Columns {
  const columns = [...named];
  function assign(field: Field, fits: (values: string[]) => boolean): void {
    if (columns.includes(field)) return;
    const index = values.findIndex((own, place) => !columns[place] && own.length > 0 && fits(own));
    if (index >= 0) columns[index] = field;
  }
  assign("date", (own) => mostAre(own, isDate));
  if (!columns.includes("credit") && !columns.includes("debit")) {
    // Of two columns of money, one may be the balance or the money out, so staff choose.
    if (values.filter(holdsMoney).length === 1) assign("amount", holdsMoney);
    // A column that says "Credit" on every row may be about something else, and changes nothing anyway.
    assign("sign", (own) => own.every(readSign) && own.some((cell) => readSign(cell) === -1));
  }
  if (columns.includes("text")) return columns;
  assign("currency", (own) => own.every((cell) => currencyIn(cell) === cell));
  const isWords = (cell: string): boolean => /\p{Letter}/u.test(cell) && !isDate(cell) && !isAmount(cell);
  return columns.map((field, index) => field ?? (mostAre(values[index] ?? [], isWords) ? "text" : null));
}

export function guessColumns(headings: string[], rows: TableRow[]): Columns {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const values = headings.map((_, index) => sample.flatMap(({ cells }) => cells[index] || []));
  return byContents(byHeadings(headings, values), values);
}
