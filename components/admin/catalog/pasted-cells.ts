import { findDecimalMark, readNumber } from "@/platform/tables/cells";

/** Spreadsheets copy rows as lines and cells with tabs between them. */
export function pastedRows(text: string): string[][] {
  return text
    .replace(/\r?\n$/, "")
    .split(/\r\n?|\n/)
    .map((line) => line.split("\t").map((cell) => cell.trim()));
}

/**
 * Normalises numbers such as "$1,200.50" and "1.200,50". An ambiguous one is left as pasted, so that saving refuses
 * it.
 */
export function plainNumbers(cells: string[]): string[] {
  try {
    const mark = findDecimalMark(
      cells.map((text, row) => ({ row, text })),
      ",",
    );
    return cells.map((cell) =>
      /^-?\d*\.?\d*$/.test(cell) && mark === "." ? cell : (readNumber(cell, mark) ?? cell),
    );
  } catch {
    return cells;
  }
}

/** As `plainNumbers`, but "+60" keeps the sign that makes it a change. */
export function plainStock(cells: string[]): string[] {
  return plainNumbers(cells).map((text, row) =>
    cells[row]?.startsWith("+") && !text.startsWith("+") ? `+${text}` : text,
  );
}
