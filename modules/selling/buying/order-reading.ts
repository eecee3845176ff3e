import { createHash } from "node:crypto";
import { termOf } from "@/platform/tables/vocabulary";
import { distinct } from "@/platform/values/collections";
import {
  columnsOf,
  findColumns,
  type KnownCodes,
  mayHoldOrder,
  type OrderColumns,
  possibleCodes,
  withUnknownHeadings,
} from "./order-columns";
import { ORDERED, type OrderSheet, readFileSheets, readTextSheets } from "./order-sheets";
import { withDecimalMark } from "./order-numbers";
import { rowsOf, type SheetRows, type TypedRow } from "./read-order";

const MAX_LOOKED_UP = 5000;
const MAX_LABEL_LENGTH = 40;

export interface OrderFile {
  name: string;
  bytes: Buffer;
}

export interface OrderInput {
  file?: OrderFile;
  text: string;
  /** What the buyer has chosen, by `<sheet's key>.use`, `.code` and `.quantity`. */
  choices: Record<string, string>;
}

/** How one sheet was read. A choice that is null is a question for the buyer. */
export interface SheetReading {
  /** It changes with the sheet and with our guess, so that a choice never outlives what it was made for. */
  key: string;
  /** Null for typed or pasted text. */
  file: string | null;
  sheet: string;
  /** Whether the file or text has other sheets, so that this one can be left out. */
  isOneOfSeveral: boolean;
  columns: { index: number; heading: string; example: string }[];
  use: boolean | null;
  code: number | null;
  /** Where a row's code is taken from if its cell in `code` is blank. */
  spareCodes: number[];
  quantity: number | "none" | null;
}

export type PlacedRow = TypedRow & { sheet: string; isFromTable: boolean };

export interface OrderReading {
  /** Plain typed lines have no columns to speak of, and are not listed. */
  sheets: SheetReading[];
  /** If so there are no rows, since none may be ordered until the buyer has answered. */
  hasQuestions: boolean;
  rows: PlacedRow[];
  /** How many rows under headings were left out for having no quantity. */
  unfilled: number;
}

interface Guess extends OrderColumns {
  sheet: OrderSheet;
  use: boolean | null;
}

function isOpen({ use, code, quantity }: SheetReading): boolean {
  return use === null || (use && (code === null || quantity === null));
}

/** Beside other orders, a sheet is in doubt if it repeats one, lacks their headings, or is named as something else. */
function isDoubtful(guess: Guess, orders: Guess[], contents: string[]): boolean {
  const place = orders.indexOf(guess);
  const isCopy = contents.indexOf(contents[place] ?? "") < place && guess.quantity !== null;
  const isBare =
    !guess.sheet.headings && (guess.quantity === "none" || orders.some(({ sheet }) => sheet.headings));
  const isNamedOtherwise = ["stock", "pricelist", "example"].includes(termOf(guess.sheet.name) ?? "");
  return isCopy || isBare || isNamedOtherwise || guess.quantity === null;
}

function guessSheets(found: OrderSheet[], known: KnownCodes): Guess[] {
  const guesses = found
    .map((sheet) => withUnknownHeadings(sheet, known))
    .map((sheet): Guess => ({ sheet, use: true, ...findColumns(sheet, ORDERED, known) }));
  if (guesses.length < 2) return guesses;
  const orders = guesses.filter(({ sheet }) => mayHoldOrder(sheet, ORDERED, known));
  if (orders.length === 0) return guesses.map((guess) => ({ ...guess, use: null }));
  const contents = orders.map((order) =>
    JSON.stringify(rowsOf(order.sheet, order).rows.map(({ code, quantity }) => [code, quantity])),
  );
  return guesses.map((guess) => ({
    ...guess,
    use: orders.includes(guess) && (orders.length > 1 && isDoubtful(guess, orders, contents) ? null : true),
  }));
}

function digest(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 12);
}

function readingOf(
  { sheet, ...guess }: Guess,
  origin: Pick<SheetReading, "file" | "isOneOfSeveral"> & { id: string },
  choices: OrderInput["choices"],
): SheetReading {
  const columns = columnsOf(sheet).map(({ index, heading, cells }) => ({
    index,
    heading: heading.slice(0, MAX_LABEL_LENGTH),
    example: cells[0]?.slice(0, MAX_LABEL_LENGTH) ?? "",
  }));
  const key = digest(JSON.stringify([origin.id, sheet.headings, columns.length, guess]));
  const chosen = (role: string): number | undefined =>
    columns.find(({ index }) => String(index) === choices[`${key}.${role}`])?.index;
  const use = choices[`${key}.use`];
  const code = chosen("code") ?? guess.codes[0] ?? null;
  const quantity = choices[`${key}.quantity`] === "none" ? "none" : (chosen("quantity") ?? guess.quantity);
  return {
    key,
    file: origin.file,
    sheet: sheet.name,
    isOneOfSeveral: origin.isOneOfSeveral,
    columns,
    use: use ? use === "yes" : guess.use,
    code,
    spareCodes: code === guess.codes[0] ? guess.codes.slice(1) : [],
    quantity: quantity === code ? null : quantity,
  };
}

function isPlainLines(sheet: OrderSheet, reading: SheetReading, choices: OrderInput["choices"]): boolean {
  const isSettled = !isOpen(reading) && !(`${reading.key}.code` in choices);
  return reading.file === null && !sheet.headings && reading.columns.length <= 2 && isSettled;
}

/** Order forms often have a zero or a dash in each row that is not wanted. */
function wantedRows(sheet: OrderSheet, columns: OrderColumns): SheetRows {
  const { rows, unfilled } = rowsOf(sheet, columns);
  const wanted = rows.filter(({ quantity }) => !sheet.headings || !/^(0+([.,]0+)?|[-–—])$/.test(quantity));
  return { rows: wanted, unfilled: unfilled + rows.length - wanted.length };
}

/** Reads a quick order's file and text. `lookUp` says which of some codes the shop has. */
export async function readOrder(
  { file, text, choices }: OrderInput,
  lookUp: (codes: string[]) => Promise<KnownCodes>,
): Promise<OrderReading> {
  const sources = [
    ...(file ? [{ file: file.name, id: digest(file.bytes), sheets: await readFileSheets(file.bytes) }] : []),
    { file: null, id: "text", sheets: readTextSheets(text) },
  ];
  const all = sources.flatMap(({ sheets }) => sheets);
  const share = Math.floor(MAX_LOOKED_UP / all.length);
  const known = await lookUp(distinct(all.flatMap((sheet) => possibleCodes(sheet, share))));
  const read = sources.flatMap(({ sheets, id, file: name }) =>
    guessSheets(sheets, known).map((guess, place) => {
      const origin = { id: `${id} ${place}`, file: name, isOneOfSeveral: sheets.length > 1 };
      const reading = readingOf(guess, origin, choices);
      return { sheet: guess.sheet, reading, isFromTable: !isPlainLines(guess.sheet, reading, choices) };
    }),
  );
  const sheets = read.filter(({ isFromTable }) => isFromTable).map(({ reading }) => reading);
  if (sheets.some(isOpen)) return { sheets, hasQuestions: true, rows: [], unfilled: 0 };
  const parts = read
    .filter(({ reading }) => reading.use)
    .map(({ sheet, reading: { code, spareCodes, quantity }, isFromTable }) => {
      const { rows, unfilled } = wantedRows(sheet, { codes: [code ?? 0, ...spareCodes], quantity });
      const settled = isFromTable ? withDecimalMark(sheet, rows) : rows;
      return { rows: settled.map((row) => ({ ...row, sheet: sheet.name, isFromTable })), unfilled };
    });
  return {
    sheets,
    hasQuestions: false,
    rows: parts.flatMap(({ rows }) => rows),
    unfilled: parts.reduce((total, { unfilled }) => total + unfilled, 0),
  };
}
