import { distinct } from "@/platform/values/collections";
import { type DecimalMark, findDecimalMark } from "@/platform/tables/cells";
import type { Table } from "@/platform/tables/csv";
import { type DateOrder, findDateOrder } from "@/platform/tables/dates";
import type { FileFormat } from "./file-format";
import type { ReadOptions } from "./read-options";

/** What is settled once for a whole file. */
export interface Layout<Field> {
  table: Table;
  columns: Map<Field, number>;
  decimalMark: DecimalMark;
  dateOrder: DateOrder;
}

export function settleLayout(
  table: Table,
  format: FileFormat,
  columns: Map<string, number>,
  { decimalMark, dateOrder }: ReadOptions,
): Layout<string> {
  const typed = distinct(format.numbers.map((field) => columns.get(field))).flatMap((index) =>
    table.rows.flatMap(({ number, cells, isNumber }) =>
      /[.,]/.test(cells[index] ?? "") && !isNumber?.[index]
        ? [{ row: number, text: cells[index] ?? "" }]
        : [],
    ),
  );
  const dates = distinct(format.dates?.map((field) => columns.get(field)) ?? []).flatMap((index) =>
    table.rows.flatMap(({ number, cells }) => (cells[index] ? [{ row: number, text: cells[index] }] : [])),
  );
  return {
    table,
    columns,
    decimalMark: decimalMark ?? findDecimalMark(typed, table.separator),
    dateOrder: dateOrder ?? findDateOrder(dates),
  };
}
