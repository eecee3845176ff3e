import { type Problem, refuse } from "@/platform/errors/refusal";
import { type Decimal, sum } from "@/platform/numbers/decimal";
import { type DecimalMark, findDecimalMark, readCode } from "@/platform/tables/cells";
import type { TableRow } from "@/platform/tables/csv";
import { type DateOrder, findDateOrder, readDate } from "@/platform/tables/dates";
import { distinct } from "@/platform/values/collections";
import { fingerprint } from "@/platform/values/fingerprint";
import { plainWords } from "../words";
import { currencyIn, readAmount, readSign, withLeadingSign } from "./amounts";
import { accountText, type Entry, isStorableAmount, oneLine, referenceText, type Statement } from "./entry";
import type { Columns, Field } from "./fields";
import type { ReadOptions } from "./options";
import type { Sheet } from "./sheet";

const MONEY_FIELDS: Field[] = ["amount", "credit", "debit"];

const NOT_BOOKED =
  /\b(pending|processing|declined|failed|reverted|vorgemerkt|ausstehend|offen|en attente|en cours|pendiente)\b/;
const REVERSAL = /\b(storno|rue?cklastschrift|rue?ckbuchung|retoure|reversal|rejet|impaye|stornering)\b/;
const BALANCE =
  /^((opening|closing) balance|balance (brought|carried) forward|(anfangs|end)saldo|(alter|neuer) kontostand|(ancien|nouveau) solde)$/;

export interface SheetStatement extends Statement {
  /** The rows that hold money and could not be read. */
  leftOut: Problem[];
}

interface Reading {
  sheet: Sheet;
  columns: Columns;
  dateOrder: DateOrder;
  decimalMark: DecimalMark;
  /** For rows that name none. */
  currency: string;
  /** Staff chose it, so it also stands for a currency that cannot be read, such as "$". */
  isCurrencyChosen: boolean;
}

interface MoneyCell {
  field: Field;
  row: number;
  text: string;
  isNumber: boolean;
}

function cellOf({ cells }: TableRow, columns: Columns, field: Field): string {
  return readCode(cells[columns.indexOf(field)] ?? "");
}

function moneyCells({ number, cells, isNumber }: TableRow, columns: Columns): MoneyCell[] {
  return columns.flatMap((field, index) => {
    const text = cells[index];
    if (!field || !MONEY_FIELDS.includes(field) || !text || /^[–-]$/.test(text)) return [];
    return [{ field, row: number, text, isNumber: Boolean(isNumber?.[index]) }];
  });
}

/** Banks write the debit column with a minus or without. In the credit column, a minus takes money back. */
function amountIn({ field, text, isNumber }: MoneyCell, mark: DecimalMark): Decimal | null {
  const amount = readAmount(text, isNumber ? "." : mark);
  if (!amount || !isStorableAmount(amount)) return null;
  return field === "debit" ? amount.abs().negated() : amount;
}

function problemIn(row: TableRow, code: Problem["code"], value: string): Problem {
  return { code, params: { row: row.number, value: value.slice(0, 60) } };
}

function amountOf(row: TableRow, { columns, decimalMark }: Reading): Decimal | Problem {
  const amounts: Decimal[] = [];
  for (const cell of moneyCells(row, columns)) {
    const amount = amountIn(cell, decimalMark);
    if (!amount) return problemIn(row, "BANK_ROW_AMOUNT", cell.text);
    amounts.push(amount);
  }
  if (!columns.includes("sign")) return sum(amounts);
  const word = cellOf(row, columns, "sign");
  const sign = readSign(word);
  return sign ? sum(amounts).abs().times(sign) : problemIn(row, "BANK_ROW_SIGN", word);
}

function textOf({ cells }: TableRow, columns: Columns): string {
  const texts = cells.filter((_, index) => columns[index] === "text");
  return oneLine(distinct(texts.map((text) => referenceText(readCode(text)))).join(" "));
}

function entryOf(row: TableRow, reading: Reading): Entry | Problem {
  const { columns } = reading;
  const cell = (field: Field): string => cellOf(row, columns, field);
  const bookedOn = readDate(cell("date"), reading.dateOrder);
  if (!bookedOn) return problemIn(row, "BANK_ROW_DATE", cell("date"));
  const amount = amountOf(row, reading);
  if ("code" in amount) return amount;
  const text = textOf(row, columns);
  const named = [cell("currency").toUpperCase(), ...moneyCells(row, columns).map((money) => money.text)];
  const currency = currencyIn(named.join(" "));
  if (!currency && cell("currency") && !reading.isCurrencyChosen) {
    return problemIn(row, "BANK_ROW_CURRENCY", cell("currency"));
  }
  return {
    account: accountText(cell("account")) || reading.sheet.account,
    bookedOn,
    amount: amount.toFixed(),
    currency: currency ?? reading.currency,
    sentAmount: null,
    sentCurrency: null,
    payer: oneLine(cell("payer")),
    payerAccount: accountText(cell("payerAccount")),
    text,
    bankReference: referenceText(cell("bankReference")),
    isReversal: amount.lt(0) && REVERSAL.test(plainWords(text).join(" ")),
  };
}

function checkColumns(columns: Columns): void {
  if (!columns.includes("date")) refuse("BANK_NEEDS_DATE_COLUMN");
  if (!columns.includes("amount") && !columns.includes("credit")) refuse("BANK_NEEDS_AMOUNT_COLUMN");
  if (columns.includes("amount") && (columns.includes("credit") || columns.includes("debit"))) {
    refuse("BANK_AMOUNT_TWICE");
  }
}

function readingOf(sheet: Sheet, columns: Columns, options: ReadOptions, shopCurrency: string): Reading {
  const dates = sheet.rows.map((row) => ({ row: row.number, text: cellOf(row, columns, "date") }));
  const amounts = sheet.rows
    .flatMap((row) => moneyCells(row, columns))
    .filter(({ isNumber }) => !isNumber)
    .map(({ row, text }) => ({ row, text: withLeadingSign(text) }));
  const moneyHeadings = sheet.headings.filter((_, index) =>
    MONEY_FIELDS.some((one) => one === columns[index]),
  );
  return {
    sheet,
    columns,
    dateOrder: options.dateOrder ?? findDateOrder(dates),
    // The separator is not passed on as a hint: some banks quote decimal commas between commas.
    decimalMark: options.decimalMark ?? findDecimalMark(amounts, ""),
    currency: options.currency ?? currencyIn(moneyHeadings.join(" ")) ?? shopCurrency,
    isCurrencyChosen: Boolean(options.currency),
  };
}

/** Refuses if the columns, the order of dates or the decimal mark need an answer first. */
export function readRows(
  sheet: Sheet,
  columns: Columns,
  options: ReadOptions,
  shopCurrency: string,
): SheetStatement {
  checkColumns(columns);
  const reading = readingOf(sheet, columns, options, shopCurrency);
  const source = fingerprint(JSON.stringify([sheet.layout, columns]));
  const statement: SheetStatement = { source, entries: [], pending: 0, leftOut: [] };
  for (const row of sheet.rows) {
    const says = (text: string): string => plainWords(text).join(" ");
    const isBalance = row.cells.some((cell) => BALANCE.test(says(cell)));
    if (isBalance || moneyCells(row, columns).length === 0) continue;
    if (NOT_BOOKED.test(says(`${cellOf(row, columns, "status")} ${cellOf(row, columns, "date")}`))) {
      statement.pending++;
      continue;
    }
    const entry = entryOf(row, reading);
    if ("code" in entry) statement.leftOut.push(entry);
    else statement.entries.push(entry);
  }
  return statement;
}
