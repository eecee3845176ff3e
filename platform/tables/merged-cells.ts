import { refuse } from "../errors/refusal";
import { BLANK_CELL, type SheetCell } from "./sheet-cell";
import type { Merge, Sheet } from "./workbook";

/** Far more than real merges cover, since they cannot overlap. */
const MAX_COVERED_CELLS = 20_000_000;

function filledCount(row: SheetCell[] = []): number {
  return row.filter(({ text }) => text).length;
}

/** Some spreadsheets keep, out of sight, what a cell held before it was merged. */
function clearCovered({ rows, merges }: Sheet): void {
  let covered = 0;
  for (const { top, left, bottom, right } of merges) {
    for (let at = top; at <= Math.min(bottom, rows.length - 1); at++) {
      const row = rows[at] ?? [];
      covered += 1 + Math.max(0, Math.min(right, row.length) - left);
      if (covered > MAX_COVERED_CELLS) refuse("BROKEN_WORKBOOK");
      row.fill(BLANK_CELL, at === top ? left + 1 : left, right + 1);
    }
  }
}

function fillDown(rows: SheetCell[][], { top, left, bottom }: Merge, hasOwnCells: boolean[]): void {
  const cell = rows[top]?.[left];
  if (!cell?.text) return;
  for (let at = top + 1; at <= Math.min(bottom, rows.length - 1); at++) {
    const row = rows[at];
    // A record that is merely two rows tall stays one record.
    if (!row || !hasOwnCells[at]) continue;
    while (row.length < left) row.push(BLANK_CELL);
    row[left] = cell;
  }
}

/**
 * Gives every row the value of the cells that are merged down into it. Returns the indexes of the rows that are
 * nothing but one wide cell: titles and the names of sections.
 */
export function unmerge(sheet: Sheet): Set<number> {
  const { rows, merges } = sheet;
  if (merges.length === 0) return new Set();
  clearCovered(sheet);
  const hasOwnCells = rows.map((row) => filledCount(row) > 0);
  for (const merge of merges) fillDown(rows, merge, hasOwnCells);
  const counts = rows.map(filledCount);
  const banners = merges.filter(
    ({ top, left, right }) => right > left && rows[top]?.[left]?.text && counts[top] === 1,
  );
  return new Set(banners.map(({ top }) => top));
}
