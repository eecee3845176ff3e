import { isRefusal } from "@/platform/errors/refusal";
import { type DecimalMark, findDecimalMark, readNumber } from "@/platform/tables/cells";
import { termOf } from "@/platform/tables/vocabulary";
import type { OrderSheet } from "./order-sheets";
import { readQuantity, type TypedRow } from "./read-order";

/** A workbook's number cells have a point in any language, so only text counts. */
function decimalMarkOf({ headings, rows }: OrderSheet, ordered: TypedRow[]): DecimalMark | null {
  const priceColumns = (headings ?? []).flatMap((heading, index) =>
    termOf(heading) === "price" ? [index] : [],
  );
  const prices = rows.flatMap(({ number, cells, isNumber }) =>
    priceColumns
      .filter((index) => !isNumber?.[index])
      .map((index) => ({ row: number, text: cells[index] ?? "" })),
  );
  const quantities = ordered
    .filter(({ isNumber }) => !isNumber)
    .map(({ row, quantity }) => ({ row, text: quantity }));
  try {
    return findDecimalMark([...quantities, ...prices], "");
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  }
}

/** Reads "1,500" by the decimal mark of the sheet's other quantities and prices. If they do not say, it stays in doubt. */
export function withDecimalMark(sheet: OrderSheet, rows: TypedRow[]): TypedRow[] {
  const isInDoubt = (row: TypedRow): boolean => readQuantity(row) === "ambiguous";
  const mark = rows.some(isInDoubt) && decimalMarkOf(sheet, rows);
  if (!mark) return rows;
  return rows.map((row) =>
    isInDoubt(row)
      ? { ...row, quantity: readNumber(row.quantity, mark) ?? row.quantity, isNumber: true }
      : row,
  );
}
