import { type Decimal, decimal } from "@/platform/numbers/decimal";
import { type DecimalMark, readNumber } from "@/platform/tables/cells";
import { plainWords } from "../words";

const MONEY_IN = /^(\+|c|cr|crdt|credit|h|haben|gutschrift|eingang|bij|in|inflow|haber|abono|avere)$/;
const MONEY_OUT = /^(-|d|db|dr|dbit|debit|debet|s|soll|belastung|ausgang|af|out|outflow|debe|cargo|dare)$/;

const SYMBOLS: Record<string, string> = { "€": "EUR", "£": "GBP", euro: "EUR", euros: "EUR" };
const CURRENCIES = new Set(Intl.supportedValuesOf("currency"));

/** 1 for a word or a sign that says money came in, -1 for money out, and otherwise null. */
export function readSign(text: string): 1 | -1 | null {
  const word = /^[+-]$/.test(text) ? text : plainWords(text).join(" ");
  if (MONEY_IN.test(word)) return 1;
  return MONEY_OUT.test(word) ? -1 : null;
}

/** Banks also write "12,50-", "(12.50)", "12.50 DR" and "12,50 S". This moves the sign to the front. */
export function withLeadingSign(text: string): string {
  const bracketed = /^\((.*)\)$/.exec(text);
  if (bracketed) return `-${bracketed[1]}`;
  const [, number, mark = ""] = /^(.*\d) ?([+-]|[CD]R|[CDSH])$/i.exec(text) ?? [];
  if (number) return readSign(mark) === -1 ? `-${number.replace(/^-/, "")}` : number;
  return text.replace(/^([+−–-])\s*/, (_, sign) => (sign === "+" ? "" : "-"));
}

export function readAmount(text: string, mark: DecimalMark): Decimal | null {
  const number = readNumber(withLeadingSign(text), mark);
  return number === null ? null : decimal(number);
}

export function isAmount(text: string): boolean {
  return text.length < 40 && (readAmount(text, ".") ?? readAmount(text, ",")) !== null;
}

/** The currency that a cell or a heading names. "$" could be many, so it names none. */
export function currencyIn(text: string): string | undefined {
  return text
    .normalize("NFKC")
    .match(/[€£]|[A-Za-z]+/g)
    ?.map((word) => (Object.hasOwn(SYMBOLS, word.toLowerCase()) ? SYMBOLS[word.toLowerCase()] : word))
    .find((word = "") => CURRENCIES.has(word));
}
