import type { DecimalMark } from "@/platform/tables/cells";
import type { DateOrder } from "@/platform/tables/dates";
import type { FileTable } from "@/platform/tables/read-table";
import type { FileProblem, FileSheet } from "./types";

export interface FoundTable extends FileTable {
  /** A workbook's sheets, whether they are read or not. */
  sheets?: FileSheet[];
  /** What was passed over, or read though it is out of sight. */
  warnings?: FileProblem[];
}

/** What is settled once for a whole file. */
export interface Layout<Field> {
  table: FoundTable;
  columns: Map<Field, number>;
  /** The indexes of the columns that hold numbers. */
  numberColumns: Set<number>;
  decimalMark: DecimalMark;
  dateOrder: DateOrder;
  /** The currency that prices must be in. Undefined where each record has its own. */
  currency?: string;
  /** A column that names each row's currency, and that the format does not read. */
  currencyColumn?: number;
  /** About the file's sheets and whole columns. */
  warnings: FileProblem[];
}
