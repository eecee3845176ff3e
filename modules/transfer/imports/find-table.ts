import { refuse } from "@/platform/errors/refusal";
import { storableText } from "@/platform/input/fields";
import { headingKey, MAX_ROWS, type Table, type TableRow } from "@/platform/tables/csv";
import { type FileTable, readTableFile, type TableFile } from "@/platform/tables/read-table";
import { chooseSheets } from "./choose-sheets";
import type { FoundTable } from "./layout";
import type { ReadOptions } from "./read-options";
import { headingScore } from "./recognise";
import { rowInFile } from "./sheet-rows";
import { withTierRows } from "./tier-columns";
import { isTotalRow } from "./total-row";
import type { FileProblem, FileSheet } from "./types";

export const MAX_FILE_BYTES = 200 * 2 ** 20;

/** For each of `headings`, the column that it heads in `table`. */
function columnOrder(headings: string[], table: Table): number[] {
  const unused: (string | null)[] = table.headings.map(headingKey);
  return headings.map((heading) => {
    const index = unused.indexOf(headingKey(heading));
    if (index >= 0) unused[index] = null;
    return index;
  });
}

/** The table with its columns in the order of `headings`, and its rows numbered apart from other sheets'. */
function aligned(table: Table, headings: string[], sheetIndex: number): Table {
  const order = columnOrder(headings, table);
  const align = ({ number, cells, isNumber, details }: TableRow): TableRow => ({
    number: rowInFile(sheetIndex, number),
    cells: order.map((index) => cells[index] ?? ""),
    isNumber: order.map((index) => isNumber?.[index] ?? false),
    details: details && order.map((index) => details[index]),
    sheetColumns: order,
  });
  return {
    ...table,
    rows: table.rows.map(align),
    sectionRows: table.sectionRows?.map(align),
    hiddenRows: table.hiddenRows?.map(align),
  };
}

function rowWarnings({ sectionRows = [], hiddenRows = [] }: Table): FileProblem[] {
  const warnings: FileProblem[] = sectionRows.map(({ number, cells }) => ({
    code: "MERGED_ROW_SKIPPED",
    row: number,
    params: { value: (cells.find(Boolean) ?? "").slice(0, 80) },
  }));
  const [hidden] = hiddenRows;
  if (hidden)
    warnings.push({ code: "HIDDEN_ROWS_READ", row: hidden.number, params: { count: hiddenRows.length } });
  return warnings;
}

function dropTotal({ rows }: Table): FileProblem[] {
  const last = rows.at(-1);
  if (!last || !isTotalRow(last)) return [];
  rows.pop();
  return [{ code: "TOTAL_ROW_SKIPPED", row: last.number }];
}

function sheetWarnings(sheets: FileSheet[], wereChosen: boolean): FileProblem[] {
  return sheets.flatMap(({ name, use }): FileProblem[] => {
    if (use === "read" || wereChosen) return [];
    return [{ code: use === "hidden" ? "HIDDEN_SHEET_SKIPPED" : "SHEET_SKIPPED", params: { value: name } }];
  });
}

function joinSheets(file: TableFile, chosen: FileTable[], wereChosen: boolean): FoundTable {
  const first = chosen[0] ?? refuse("FORMAT_NOT_RECOGNISED");
  const sheets = file.sheets.map(({ name, isHidden }): FileSheet => {
    const isRead = chosen.some(({ sheet }) => sheet === name);
    return { name: storableText(name), use: isRead ? "read" : isHidden ? "hidden" : "skipped" };
  });
  const indexOf = ({ sheet }: Table): number => file.sheets.findIndex(({ name }) => name === sheet);
  const parts = chosen.length > 1 ? chosen.map((one) => aligned(one, first.headings, indexOf(one))) : chosen;
  // The last sheet's total is found where a CSV file's is.
  const totals = parts.slice(0, -1).flatMap(dropTotal);
  const rows = parts.flatMap((part) => part.rows);
  if (rows.length > MAX_ROWS) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ROWS });
  const warnings = [...sheetWarnings(sheets, wereChosen), ...parts.flatMap(rowWarnings), ...totals];
  return { ...first, rows, sheets, warnings };
}

/** A CSV file's table, or the sheets of a workbook that belong together, as one table. */
export async function findTable(bytes: Buffer, options: ReadOptions = {}): Promise<FoundTable> {
  if (bytes.length > MAX_FILE_BYTES) refuse("TOO_BIG", undefined, { megabytes: MAX_FILE_BYTES / 2 ** 20 });
  const score = headingScore(options);
  const file = await readTableFile(bytes, score, { encoding: options.encoding, findsHiddenRows: true });
  const first = file.tables[0] ?? refuse("FORMAT_NOT_RECOGNISED");
  if (file.sheets.length === 0) return withTierRows(first, options);
  const chosen = chooseSheets(file.tables, score, options.sheets);
  return withTierRows(joinSheets(file, chosen, Boolean(options.sheets?.length)), options);
}
