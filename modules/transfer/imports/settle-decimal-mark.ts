import { refuse } from "@/platform/errors/refusal";
import { type DecimalMark, findDecimalMark, type NumberCell, readNumber } from "@/platform/tables/cells";
import type { FileFormat } from "./file-format";
import type { FoundTable } from "./layout";
import { isQuantityField } from "./number-fields";
import { rowLabel } from "./sheet-rows";

/** A program that exports between commas, as Caselot does, writes a decimal point and never groups thousands. */
function isExport({ separator, headings }: FoundTable, format: FileFormat): boolean {
  return (
    separator === "," &&
    ((Boolean(format.source) && !format.sharesHeadings) || headings.includes("External ID"))
  );
}

/** A workbook's numbers are left out, since they have no mark to doubt. */
function typedCells({ rows, sheets }: FoundTable, index: number, pattern: RegExp): NumberCell[] {
  return rows.flatMap(({ number, cells, isNumber }) => {
    const text = cells[index] ?? "";
    return pattern.test(text) && !isNumber?.[index] ? [{ row: rowLabel(number, sheets), text }] : [];
  });
}

/**
 * Stock of "15.000" beside "300" is in thousands, whatever the prices say: a program that pads with zeros would
 * have written "300.000".
 */
function groupedQuantity(table: FoundTable, index: number, mark: DecimalMark): NumberCell | undefined {
  const other = mark === "." ? "," : ".";
  const cells = typedCells(table, index, /\d/);
  const marked = cells.filter(({ text }) => text.includes(mark));
  const couldBeGrouped = marked.every(({ text }) => readNumber(text, other) !== null);
  const isPadded = marked.length === cells.length && marked.every(({ text }) => /[.,]000$/.test(text));
  return couldBeGrouped && !isPadded ? marked.find(({ text }) => text.endsWith("0")) : undefined;
}

/** Asks, unless the numbers that can be read only one way settle those that could be read in two. */
export function settleDecimalMark(
  table: FoundTable,
  format: FileFormat,
  numbers: [field: string, index: number][],
): DecimalMark {
  const cells = numbers.flatMap(([, index]) => typedCells(table, index, /[.,]/));
  if (isExport(table, format)) return findDecimalMark(cells, ",");
  const mark = findDecimalMark(cells, "");
  const doubtful = numbers
    .filter(([field]) => isQuantityField(field))
    .map(([, index]) => groupedQuantity(table, index, mark))
    .find(Boolean);
  return doubtful ? refuse("AMBIGUOUS_NUMBER", undefined, { row: doubtful.row, value: doubtful.text }) : mark;
}
