import { type BookType, type CellObject, SSF, utils, type WorkBook, type WorkSheet, write } from "@e965/xlsx";

export type TestCell = string | number | null | Partial<CellObject>;

export interface TestSheet {
  rows: TestCell[][];
  /** Ranges such as "A1:C1". */
  merges?: string[];
  /** As a spreadsheet numbers them. */
  hiddenRows?: number[];
  isHidden?: boolean;
}

/** A number with a format, such as `shown(0.15, "0%")`. */
export const shown = (v: number, z: string, f?: string): TestCell => ({
  t: "n",
  v,
  z,
  f,
  w: SSF.format(z, v),
});

function worksheet({ rows, merges = [], hiddenRows = [] }: TestSheet): WorkSheet {
  const sheet = utils.aoa_to_sheet(rows);
  sheet["!merges"] = merges.map((range) => utils.decode_range(range));
  sheet["!rows"] = rows.map((_, index) => ({ hidden: hiddenRows.includes(index + 1) }));
  return sheet;
}

export function workbook(
  sheets: Record<string, TestSheet | TestCell[][]>,
  bookType: BookType = "xlsx",
  settings: NonNullable<WorkBook["Workbook"]>["WBProps"] = {},
): Buffer {
  const book = utils.book_new();
  const all = Object.entries(sheets).map(([name, sheet]) => ({
    name,
    ...(Array.isArray(sheet) ? { rows: sheet } : sheet),
  }));
  for (const sheet of all) utils.book_append_sheet(book, worksheet(sheet), sheet.name);
  book.Workbook = { WBProps: settings, Sheets: all.map(({ isHidden }) => ({ Hidden: isHidden ? 1 : 0 })) };
  return write(book, { type: "buffer", bookType });
}
