import {
  HEADING_SEARCH_ROWS,
  headingCandidates,
  type Headings,
  type HeadingScore,
  MAX_COLUMNS,
  type Table,
  tableBelow,
  type TableRow,
} from "./csv";
import { unmerge } from "./merged-cells";
import type { SheetCell } from "./sheet-cell";
import { stackedHeadings } from "./stacked-headings";
import type { Sheet } from "./workbook";

function tableRow(cells: SheetCell[], index: number): TableRow {
  return {
    number: index + 1,
    cells: cells.map(({ text }) => text),
    isNumber: cells.map(({ isNumber }) => isNumber),
    details: cells.some(({ detail }) => detail) ? cells.map(({ detail }) => detail) : undefined,
  };
}

function findHeadings(rows: TableRow[], sheet: Sheet, score: HeadingScore): Headings | undefined {
  const top = rows.slice(0, HEADING_SEARCH_ROWS).map(({ cells }) => cells);
  const stacked = top.flatMap((upper, index): Headings[] => {
    const merges = sheet.merges.filter((merge) => merge.top === index).slice(0, MAX_COLUMNS);
    const below = top.slice(index + 2).find((row) => row.some(Boolean)) ?? [];
    const headings = stackedHeadings({ upper, lower: top[index + 1] ?? [], merges }, below, score);
    return headings ? [{ headings, start: index + 1, score: score(headings, below) }] : [];
  });
  const usable = stacked.filter((pair) => pair.score > 0);
  const single = headingCandidates(top, score).filter(
    ({ start }) => !usable.some((pair) => start === pair.start || start === pair.start - 1),
  );
  return [...single, ...usable].sort((a, b) => b.score - a.score || a.start - b.start)[0];
}

/** The table on a sheet, as it looks. Null if no row scores as its headings. */
export function sheetTable(sheet: Sheet, score: HeadingScore): Table | null {
  const banners = unmerge(sheet);
  const all = sheet.rows.map(tableRow);
  const headings = findHeadings(all, sheet, score);
  if (!headings) return null;
  const table = tableBelow(headings, all, "");
  const rows = table.rows.filter(({ number }) => !banners.has(number - 1));
  return {
    ...table,
    sheet: sheet.name,
    rows,
    sectionRows: table.rows.filter(({ number }) => banners.has(number - 1)),
    hiddenRows: rows.filter(({ number }) => sheet.hiddenRows.has(number - 1)),
  };
}
