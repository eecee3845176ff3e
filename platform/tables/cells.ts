import { parseDecimal } from "../numbers/decimal";
import { refuse } from "../errors/refusal";
import type { TableRow } from "./csv";

export type DecimalMark = "." | ",";

export interface NumberCell {
  row: number;
  text: string;
}

/** Drops a currency sign or code and the spaces that group digits, and evens out digits and minus signs. */
function bare(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/^'|^[A-Z]{3}(?=[\s\d-])|(?<=[\s\d])[A-Z]{3}$|[A-Z]{0,2}\p{Currency_Symbol}/gu, "")
    .trim()
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, "")
    .replace("−", "-");
}

/** A number's exact text, or null if it is not a number that is written with this decimal mark. */
export function readNumber(text: string, mark: DecimalMark): string | null {
  const pointed =
    mark === "." ? bare(text) : bare(text).replace(/[.,]/g, (sign) => (sign === "," ? "." : ","));
  const isGrouped = /^[+-]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$/.test(pointed);
  return parseDecimal(isGrouped ? pointed.replaceAll(",", "") : pointed)?.toFixed() ?? null;
}

/** "15%", "15 %" and "15" are all fifteen. */
export function readPercent(text: string, mark: DecimalMark): string | null {
  return readNumber(text.replace(/^[%٪]|[%％٪]$/, ""), mark);
}

/** Settles a file's decimal mark by the cells that can be read only one way. It never guesses at "1,234". */
export function findDecimalMark(cells: NumberCell[], separator: string): DecimalMark {
  const votes = { ".": 0, ",": 0 };
  let doubtful: NumberCell | undefined;
  for (const cell of cells) {
    const point = readPercent(cell.text, ".");
    const comma = readPercent(cell.text, ",");
    if (point === comma) continue;
    if (point === null || comma === null) votes[point === null ? "," : "."]++;
    // With commas between the cells, a point is a decimal point unless something says otherwise.
    else if (separator !== "," || cell.text.includes(",")) doubtful ??= cell;
  }
  if (doubtful && votes["."] === votes[","])
    refuse("AMBIGUOUS_NUMBER", undefined, { row: doubtful.row, value: doubtful.text });
  return votes[","] > votes["."] ? "," : ".";
}

// Spreadsheets translate TRUE and FALSE when they save.
const TRUE = /^(true|t|yes|y|1|wahr|ja|vrai|oui|verdadero|sí|si|verdadeiro|sim|vero|waar|истина)$/i;
const FALSE = /^(false|f|no|n|0|falsch|nein|faux|non|falso|não|onwaar|nee|ложь)$/i;

export function readBoolean(text: string): boolean | null {
  return TRUE.test(text) ? true : FALSE.test(text) ? false : null;
}

/** Undoes the two tricks that keep a spreadsheet from turning a code into a number. */
export function readCode(text: string): string {
  return text.startsWith("'") ? text.slice(1) : text.replace(/^="(.*)"$/, "$1");
}

/** A cell as a SKU or barcode: "012-345" where a number's format shows that, but without grouping or exponent. */
export function codeAt({ cells, isNumber, details }: TableRow, index: number): string {
  const text = cells[index] ?? "";
  if (!isNumber?.[index]) return readCode(text);
  const shown = details?.[index]?.shown ?? text;
  return (/,|\dE[+-]/.test(shown) ? text : shown.trim()).replace(/(?<=\d{8})\.\d+$/, "");
}

/** Whether this is what a spreadsheet makes of a long code. */
export function isRoundedCode(text: string): boolean {
  return /^\d([.,]\d+)?E\+\d+$/i.test(text);
}
