import { parseDecimal } from "../numbers/decimal";
import { refuse } from "../errors/refusal";
import type { TableRow } from "./csv";
import { isCurrencySign } from "./currency-signs";

export type DecimalMark = "." | ",";

export interface NumberCell {
  /** As a question should name it. */
  row: number | string;
  text: string;
}

/** Evens out the digits of Arabic and Persian, wide characters, and the marks that set a direction of writing. */
export function plainDigits(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[\u200b\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/g, "")
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

const MAX_NUMBER_LENGTH = 100;
const SIGN_OR_WORD =
  /^(?:\p{Letter}+(?![\p{Letter}\p{Currency_Symbol}])\.?(?=\s)|\p{Letter}+(?=[\d-]))|(?<=[\s\d)-])\p{Letter}+\.?$/gu;

/** Drops a currency sign or code and the spaces that group digits, and evens out digits and minus signs. */
function bare(text: string): string {
  return (
    plainDigits(text)
      .replace(/^'|[A-Z]{0,2}\p{Currency_Symbol}/gu, "")
      .trim()
      .replace(SIGN_OR_WORD, (word) =>
        /^[A-Z]{3}$/.test(word) || isCurrencySign(word.replace(".", "")) ? "" : word,
      )
      .trim()
      .replace(/^\(\s*(\d[^()]*?)\s*\)$/, "-$1")
      .replace(/(?<=\d)[\s'’٬](?=\d{3}(\D|$))/g, "")
      .replace("−", "-")
      .replace(/^-\s+/, "-")
      // "1.234,-" is a whole amount, and its dash stands for the cents.
      .replace(/(?<=\d[.,])[-–—]{1,2}$/, "00")
  );
}

/** A number's exact text, or null if it is not a number that is written with this decimal mark. */
export function readNumber(text: string, mark: DecimalMark): string | null {
  if (text.length > MAX_NUMBER_LENGTH) return null;
  const digits = /^[\d.,]*$/.test(text) ? text : bare(text);
  const swapped = mark === "." ? digits : digits.replace(/[.,]/g, (sign) => (sign === "," ? "." : ","));
  // Arabic has a sign of its own for decimals, which means nothing else.
  const pointed = swapped.replace("٫", ".");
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
  let trusted: NumberCell | undefined;
  for (const cell of cells) {
    const point = readPercent(cell.text, ".");
    const comma = readPercent(cell.text, ",");
    if (point === comma) continue;
    if (point === null || comma === null) votes[point === null ? "," : "."]++;
    // With commas between the cells, a point is a decimal point unless something says otherwise.
    else if (separator !== "," || cell.text.includes(",")) doubtful ??= cell;
    else trusted ??= cell;
  }
  // A file that uses both marks gives no ground for reading its doubtful cells by the commoner one.
  const isMixed = votes["."] > 0 && votes[","] > 0;
  doubtful ??= isMixed ? trusted : undefined;
  if (doubtful && (isMixed || votes["."] === votes[","]))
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
  const text = details?.[index]?.shown ?? details?.[index]?.stored ?? cells[index] ?? "";
  return isNumber?.[index] ? text.replace(/(?<=\d{8})\.\d+$/, "") : readCode(text);
}

/** Whether this is what a spreadsheet makes of a long code. */
export function isRoundedCode(text: string): boolean {
  return /^\d([.,]\d+)?E\+\d+$/i.test(text);
}
