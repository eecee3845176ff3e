const NUMBER = /^\p{Currency_Symbol}?-?\d[\d.,]*$/u;

/** By how many columns two rows agree, rather than differ, on whether a number stands there. */
function agreement(first: string[], last: string[]): { same: number; different: number } {
  const counts = { same: 0, different: 0 };
  first.forEach((text, column) => {
    const pair = [text.trim(), last[column]?.trim() ?? ""];
    const numbers = pair.filter((cell) => NUMBER.test(cell)).length;
    if (numbers === 2) counts.same++;
    else if (numbers === 1 && pair.every(Boolean)) counts.different++;
  });
  return counts;
}

function isFusedAt(cells: string[], column: number, separator: string, width: number): boolean {
  const cell = cells[column] ?? "";
  const lines = cell.split(/[\r\n]+/).map((line) => line.split(separator));
  const first = [...cells.slice(0, column), ...(lines[0] ?? [])];
  const last = [...(lines.at(-1) ?? []), ...cells.slice(column + 1)];
  const least = Math.min(width, cells.length);
  if (first.length > width || [first, ...lines.slice(1, -1), last].some((row) => row.length < least))
    return false;
  const { same, different } = agreement(first, last);
  // The parser keeps both marks where the second did not end the cell, but opened a later one.
  const [, swallowed] = /^"([^"]*)"/.exec(cell) ?? [];
  if (swallowed && [separator, "\n", "\r"].includes(swallowed.slice(-1))) return true;
  const hasStrayEnd = /\d$/.test(cell) || /[\r\n]/.test(swallowed ?? "");
  // Prose has a space after its commas.
  if (cell.includes(`${separator} `)) return hasStrayEnd && same > different;
  return hasStrayEnd ? same >= different : same > different && last.length <= width;
}

/**
 * A stray quotation mark opens a cell that runs on to the next one, such as an inch mark some rows below. That is
 * valid CSV. It shows by the cell's lines being whole rows, with their numbers in the same columns.
 */
export function hasFusedRows(cells: string[], separator: string, width: number): boolean {
  return (
    width > 1 &&
    cells.some((cell, column) => /[\r\n]/.test(cell) && isFusedAt(cells, column, separator, width))
  );
}
