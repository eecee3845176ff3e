import { parseQuantity } from "@/modules/goods/quantity/check";
import { refuse } from "@/platform/errors/refusal";
import type { Decimal } from "@/platform/numbers/decimal";
import { codeAt, readNumber } from "@/platform/tables/cells";
import { isBundle } from "@/platform/tables/bundles";
import { termOf } from "@/platform/tables/vocabulary";
import { columnsOf, findColumns, type OrderColumns } from "./order-columns";
import { ORDERED, type OrderSheet, type QuantityTerms, readTextSheets } from "./order-sheets";

export const MAX_ORDER_ROWS = 1000;

export interface TypedRow {
  /** The row's number as a spreadsheet shows it, from 1. */
  row: number;
  code: string;
  /** Blank for the smallest that can be ordered. */
  quantity: string;
  /** The quantity came from a number cell, and so has a decimal point. */
  isNumber?: boolean;
  /** A unit such as "Case" that its row gives, if that stands for several pieces. */
  bundle?: string;
  /** With nothing but spaces between its parts, the whole line may be one code. */
  whole?: string;
}

export interface SheetRows {
  rows: TypedRow[];
  /** How many rows under headings have a code but no quantity, as on a price list. */
  unfilled: number;
}

export function rowsOf(sheet: OrderSheet, { codes, quantity: quantityAt }: OrderColumns): SheetRows {
  const hasColumn = typeof quantityAt === "number";
  const unitAt =
    sheet.headings?.findIndex(
      (heading) => termOf(heading) === "unit" && !/price|preis|^pe$|^per$/i.test(heading),
    ) ?? -1;
  const all = sheet.rows
    .map((row) => ({
      row: row.number,
      code: codes.map((index) => codeAt(row, index)).find(Boolean) ?? "",
      quantity: hasColumn ? (row.cells[quantityAt] ?? "") : "",
      isNumber: hasColumn && (row.isNumber?.[quantityAt] ?? false),
      whole: row.whole,
      ...(isBundle(row.cells[unitAt] ?? "") && { bundle: row.cells[unitAt] }),
    }))
    .filter(({ code, quantity }) => code || quantity);
  const rows = sheet.headings && hasColumn ? all.filter(({ quantity }) => quantity) : all;
  return { rows, unfilled: all.length - rows.length };
}

export function withinLimits<Row>(rows: Row[]): Row[] {
  if (rows.length > MAX_ORDER_ROWS) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ORDER_ROWS });
  return rows.length > 0 ? rows : refuse("NO_ORDER_ROWS");
}

function columnsUnasked(sheet: OrderSheet, terms: QuantityTerms): OrderColumns {
  const found = findColumns(sheet, terms, new Map());
  if (found.codes.length > 0 && found.quantity !== null) return found;
  if (sheet.headings) return refuse("AMBIGUOUS_PASTED_COLUMNS");
  const first = columnsOf(sheet)[0]?.index ?? 0;
  return { codes: [first], quantity: first + 1 };
}

/**
 * For a screen that shows each row before it is saved, and has no way to choose columns. Without headings, it takes
 * the first two where others could be meant.
 */
export function readOrderText(text: string, terms: QuantityTerms = ORDERED): TypedRow[] {
  return withinLimits(
    readTextSheets(text, terms).flatMap((sheet) => rowsOf(sheet, columnsUnasked(sheet, terms)).rows),
  );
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
