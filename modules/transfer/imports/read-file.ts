import { refuse } from "@/platform/errors/refusal";
import type { Table, TableRow } from "@/platform/tables/csv";
import { checkUnreadColumns, refusePricesOfBundles, refuseRivalColumns } from "./column-doubts";
import { columnsOf, describeColumns, locateColumns, matchColumns, unreadColumns } from "./columns";
import { findTable } from "./find-table";
import type { FoundTable } from "./layout";
import { refuseUnreadExport } from "./formats/unread-exports";
import { settleLayout } from "./settle-layout";
import type { ReadOptions } from "./read-options";
import { recognise } from "./recognise";
import { RowReader } from "./row-reader";
import { isTotalRow } from "./total-row";
import type { FileProblem, ImportFile } from "./types";

/** Drops a last row of totals, and notices a file that ends in the middle of a row. */
function checkEnd(table: Table): FileProblem[] {
  const last = table.rows.at(-1) ?? refuse("FILE_EMPTY");
  if (isTotalRow(last)) {
    table.rows.pop();
    return [{ code: "TOTAL_ROW_SKIPPED", row: last.number }];
  }
  const isWhole = ({ cells }: TableRow): boolean => cells.length >= table.headings.length;
  const isCut =
    table.separator !== "" &&
    !isWhole(last) &&
    table.rows.length > 1 &&
    table.rows.slice(0, -1).every(isWhole);
  return isCut ? [{ code: "FILE_CUT_SHORT", row: last.number }] : [];
}

/** Recognises a table and reads it, without touching the database. */
export function readImportTable(table: FoundTable, options: ReadOptions = {}): ImportFile {
  if (!options.mapping) refuseUnreadExport(table);
  const warnings = checkEnd(table);
  const columns = columnsOf(table);
  const format = recognise(table, columns, options);
  const matches = matchColumns(format, columns);
  refuseRivalColumns(format, table, matches);
  const located = locateColumns(matches);
  format.settleColumns?.(located, table);
  const isGuessed = !options.mapping && !format.source;
  if (isGuessed) refusePricesOfBundles(table, located, unreadColumns(columns, located));
  warnings.push(...checkUnreadColumns(format, located, columns, isGuessed));
  if (table.assumedEncoding)
    warnings.unshift({ code: "ENCODING_ASSUMED", params: { encoding: table.assumedEncoding } });
  const layout = settleLayout(table, format, located, options);
  const rows = table.rows.map((row) => new RowReader(layout, row));
  const contents = format.read(rows, options);
  return {
    format: format.name,
    contents,
    sheets: table.sheets,
    columns: describeColumns(columns, located),
    warnings: warnings.concat(
      layout.warnings,
      rows.flatMap((row) => row.warnings),
    ),
  };
}

export async function readImportFile(bytes: Buffer, options: ReadOptions = {}): Promise<ImportFile> {
  return readImportTable(await findTable(bytes, options), options);
}
