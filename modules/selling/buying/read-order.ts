import { parse } from "csv-parse/sync";
import { parseQuantity } from "@/modules/goods/quantity/check";
import type { Decimal } from "@/platform/numbers/decimal";
import { isRefusal, refuse } from "@/platform/errors/refusal";
import { readCode, readNumber } from "@/platform/tables/cells";
import { headingKey, readCsv } from "@/platform/tables/csv";
import { decodeText } from "@/platform/tables/decode";
import { isWorkbook, readWorkbook, type SheetCell } from "@/platform/tables/workbook";

export const MAX_ORDER_ROWS = 1000;
export const MAX_ORDER_BYTES = 2 * 2 ** 20;
const MAX_LINE_LENGTH = 2000;
/** A price list with a few rows filled in is far longer than the order in it. */
const MAX_SHEET_ROWS = 50_000;

export interface TypedRow {
  /** The row's number as a spreadsheet shows it, from 1. */
  row: number;
  code: string;
  /** Blank for the smallest that can be ordered. */
  quantity: string;
  /** The quantity came from a number cell, and so has a decimal point. */
  isNumber?: boolean;
  /** With nothing but spaces between its parts, the whole line may be one code. */
  whole?: string;
}

const CODE =
  /^(.*sku|code|productcode|item(no|number|code)|article(no|number)?|artikel(nr|nummer)?|artnr|ref|(internal)?r[eé]f[eé]rence|referencia|c[oó]digo|part(no|number)|barcode|ean|gtin|upc|код|الرمز)$/;
const QUANTITY =
  /^((order)?(qty|quantity)|units|pcs|count|menge|anzahl|stück|qté|quantité|cantidad|тоо(ширхэг)?|الكمية)$/;

function isHeadings(keys: string[], quantityHeading: RegExp): boolean {
  return keys.some((key) => CODE.test(key)) && keys.some((key) => quantityHeading.test(key));
}

function fromCells(rows: SheetCell[][], quantityHeading: RegExp): TypedRow[] {
  const column = (cells: SheetCell[], pattern: RegExp): number =>
    cells.findIndex(({ text }) => pattern.test(headingKey(text)));
  const start = rows.slice(0, 30).findIndex((cells) =>
    isHeadings(
      cells.map(({ text }) => headingKey(text)),
      quantityHeading,
    ),
  );
  const headings = rows[start];
  const first = Math.min(
    ...rows.map((cells) => cells.findIndex(({ text }) => text)).filter((index) => index >= 0),
  );
  const [codeAt, quantityAt] = headings
    ? [column(headings, CODE), column(headings, quantityHeading)]
    : [first, first + 1];
  return rows.flatMap((cells, index) => {
    const code = readCode(cells[codeAt]?.text ?? "");
    const quantity = cells[quantityAt];
    // Under headings, a row with no quantity is one that was not filled in, as on a price list.
    const isBlank = !quantity?.text && (headings || !code);
    if (
      index <= start ||
      isBlank ||
      isHeadings([code, quantity?.text ?? ""].map(headingKey), quantityHeading)
    )
      return [];
    return [{ row: index + 1, code, quantity: quantity?.text ?? "", isNumber: quantity?.isNumber }];
  });
}

function splitLine(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, relax_quotes: true, ltrim: delimiter !== "\t" })[0] ?? [];
  } catch {
    return line.split(delimiter);
  }
}

/** Under headings the separator is known, and a cell may hold any other, or a line break. */
function recordsUnderHeadings(text: string, quantityHeading: RegExp): string[][] | null {
  try {
    const table = readCsv(text, (cells) => Number(isHeadings(cells.map(headingKey), quantityHeading)));
    if (!table) return null;
    const records = [table.headings];
    for (const { number, cells } of table.rows) records[number - 1] = cells;
    return Array.from(records, (cells = []) => cells);
  } catch (error) {
    // Each line is parsed by itself, so that a stray quotation mark spoils only its own row.
    if (isRefusal(error)) return null;
    throw error;
  }
}

function limited(rows: TypedRow[]): TypedRow[] {
  if (rows.length > MAX_ORDER_ROWS) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ORDER_ROWS });
  return rows.length > 0 ? rows : refuse("NO_ORDER_ROWS");
}

/** A code and a quantity on each line, between them a tab, a semicolon, a comma or spaces; or "12 x CODE". */
export function readOrderText(text: string, quantityHeading: RegExp = QUANTITY): TypedRow[] {
  if (text.length > MAX_ORDER_BYTES) refuse("TOO_BIG", undefined, { megabytes: MAX_ORDER_BYTES / 2 ** 20 });
  const lines = text
    .replaceAll("\ufeff", "")
    .split(/\r\n|\n|\r/)
    .map((line) => (/^sep=.$/i.test(line) ? "" : line.slice(0, MAX_LINE_LENGTH)));
  if (lines.length > MAX_SHEET_ROWS) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ORDER_ROWS });
  const wholes = new Map<number, string>();
  function cellsOf(line: string, index: number): string[] {
    const [, count, after] = /^\s*([\d.,]+) ?[x×] (\S[^\t;|]*)$/i.exec(line.trimEnd()) ?? [];
    if (count && after) return [after, count];
    const [, before, amount] = /^([^\t;,|]*[^\s,;|]) +(?:[x×] ?)?([+-]?\.?\d[\d.,]*) *$/i.exec(line) ?? [];
    if (before && amount) {
      wholes.set(index + 1, line.trim());
      return [before.replace(/ [x×]$/i, ""), amount];
    }
    // The second comma of "CODE, 1,000" may well be part of the number.
    const [, code, grouped] = /^([^\t;,|"]+), *(\d{1,3},\d{3}) *$/.exec(line) ?? [];
    if (code && grouped) return [code, grouped];
    const delimiter = ["\t", ";", "|", ","].find((one) => line.replace(/"[^"]*"/g, "").includes(one));
    return splitLine(line, delimiter ?? ",");
  }
  const cells =
    recordsUnderHeadings(text, quantityHeading)?.map((record, index) =>
      record.length === 1 ? cellsOf(record.join().slice(0, MAX_LINE_LENGTH), index) : record,
    ) ?? lines.map(cellsOf);
  const rows = fromCells(
    cells.map((row) => row.map((cell) => ({ text: cell.trim(), isNumber: false }))),
    quantityHeading,
  );
  return limited(rows.map((row) => ({ ...row, whole: wholes.get(row.row) })));
}

export async function readOrderFile(bytes: Buffer): Promise<TypedRow[]> {
  if (bytes.length > MAX_ORDER_BYTES) refuse("TOO_BIG", undefined, { megabytes: MAX_ORDER_BYTES / 2 ** 20 });
  if (!isWorkbook(bytes)) return readOrderText(decodeText(bytes).text);
  const sheets = await readWorkbook(bytes, MAX_SHEET_ROWS + 1);
  if (sheets.some((rows) => rows.length > MAX_SHEET_ROWS))
    refuse("TOO_MANY_ROWS", undefined, { max: MAX_ORDER_ROWS });
  return limited(sheets.map((rows) => fromCells(rows, QUANTITY)).find((rows) => rows.length > 0) ?? []);
}

/** Null for text that is no quantity, and "ambiguous" for "1,000", which is a thousand or one. */
export function readQuantity({
  quantity,
  isNumber,
}: Pick<TypedRow, "quantity" | "isNumber">): Decimal | "ambiguous" | null {
  const point = readNumber(quantity, ".");
  const comma = isNumber ? null : readNumber(quantity, ",");
  return point && comma && point !== comma ? "ambiguous" : parseQuantity(point ?? comma);
}
