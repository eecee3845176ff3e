import type { LinePreview } from "@/modules/goods/stock/sheet";

export interface SheetLine {
  /** The line's number on the sheet. After a paste into an empty sheet, it matches the spreadsheet's row. */
  number: number;
  /** Set if it was picked by name. */
  variantId?: number;
  code: string;
  quantity: string;
}

export interface PastedLine {
  row: number;
  code: string;
  quantity: string;
}

/** With its problem in the reader's language. */
export interface LineResult extends Omit<LinePreview, "problem"> {
  problem: string | null;
}

function lastNumber(lines: SheetLine[]): number {
  return lines.at(-1)?.number ?? 0;
}

/** One more of a scanned or picked item: on its line if that holds a whole number, or else on a new one. */
export function withOneMore(lines: SheetLine[], item: Pick<SheetLine, "variantId" | "code">): SheetLine[] {
  const isSame = (line: SheetLine): boolean =>
    item.variantId ? line.variantId === item.variantId : line.code === item.code;
  const found = lines.findLast((line) => isSame(line) && /^\d{0,10}$/.test(line.quantity));
  if (!found) return [...lines, { ...item, number: lastNumber(lines) + 1, quantity: "1" }];
  return lines.map((line) =>
    line === found ? { ...line, quantity: String(Number(line.quantity) + 1) } : line,
  );
}

/**
 * In a list of codes alone, as a scanner stores them, each counts as one unit. If other rows have quantities, a blank
 * stays blank.
 */
export function withPasted(lines: SheetLine[], pasted: PastedLine[]): SheetLine[] {
  if (pasted.every(({ quantity }) => quantity === ""))
    return pasted.reduce((all, { code }) => withOneMore(all, { code }), lines);
  const offset = lastNumber(lines);
  return [...lines, ...pasted.map(({ row, code, quantity }) => ({ number: offset + row, code, quantity }))];
}
