const FORMULA = /^['\s]*[=+\-@＝＋－＠]|^[\t\r]/;

/** Takes off the apostrophe that `csvCell`, like other shops' exports, puts before a formula's sign. */
export function withoutGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** A cell that a spreadsheet would run as a formula gets an apostrophe first. A plain number is left as one. */
export function csvCell(text: string): string {
  const safe = FORMULA.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** With a byte-order mark, by which Excel knows UTF-8. */
export async function* csvText(batches: AsyncIterable<string[][]>): AsyncGenerator<string> {
  yield "\ufeff";
  for await (const rows of batches) yield rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}
