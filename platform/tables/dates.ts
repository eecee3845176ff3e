import { parseDay } from "../calendar/date-range";
import { addDays, type Day } from "../calendar/days";
import { refuse } from "../errors/refusal";

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;

/** The order of day, month and year, for dates whose own shape does not show it. */
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface DateCell {
  row: number;
  text: string;
}

const MAX_DATE_LENGTH = 60;
const MONTH_LANGUAGES = ["en", "de", "de-AT", "fr", "es", "it", "nl", "pt", "da", "sv", "pl"];

/** A year of two digits below this is in the 2000s. */
const CENTURY_PIVOT = 70;

/** A spreadsheet that loses a date's format shows the days since this one. The pattern covers 2009 to 2064. */
const SERIAL_EPOCH = "1899-12-30";
const SERIAL = /^[45]\d{4}$/;

const TIME =
  /(?:t|,? (?:um |at |a )?)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|[a-z]{3,4})? ?(?:[+-]\d\d:?\d\d)?$/;

function plain(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim();
}

let monthNames: string[][] | undefined;

function namesOfMonths(): string[][] {
  if (monthNames) return monthNames;
  const formats = MONTH_LANGUAGES.map(
    (language) => new Intl.DateTimeFormat(language, { day: "numeric", month: "long", timeZone: "UTC" }),
  );
  monthNames = Array.from({ length: 12 }, (_, month) =>
    formats
      .flatMap((format) => format.formatToParts(Date.UTC(2000, month, 1)))
      .filter(({ type }) => type === "month")
      .map(({ value }) => plain(value)),
  );
  // German and Dutch spreadsheets shorten March by dropping its vowels.
  monthNames[2]?.push("mrz", "mrt");
  return monthNames;
}

/** Null for a word that begins no month's name, or more than one, as the French "jui" does. */
function monthOf(word: string): string | null {
  if (word.length < 3) return null;
  const months = namesOfMonths().flatMap((names, index) =>
    names.some((name) => name.startsWith(word)) ? [index + 1] : [],
  );
  return months.length === 1 ? String(months[0]) : null;
}

function dayFrom(year = "", month = "", day = ""): Day | null {
  if (!/^(\d\d|(19|20)\d\d)$/.test(year)) return null;
  const century = year.length === 4 ? "" : Number(year) < CENTURY_PIVOT ? "20" : "19";
  return parseDay(`${century}${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`) ?? null;
}

function fromNumbers([first = "", second, third = ""]: string[], order: DateOrder): Day | null {
  if (first.length === 4 || (order === "ymd" && third.length < 4)) return dayFrom(first, second, third);
  if (order === "ymd") return null;
  return order === "dmy" ? dayFrom(third, second, first) : dayFrom(third, first, second);
}

function fromMonthName(text: string): Day | null {
  const words = text.replace(/(?<=\d)(st|nd|rd|th|er)\b/g, "").match(/[a-z]+|\d+/g) ?? [];
  const [first = "", second, ...others] = words.filter((word) => /\d/.test(word));
  const names = words.filter((word) => !/\d/.test(word));
  // The last one counts, since a weekday comes first and may look like a month: "mar. 7 avril".
  const month = names.map(monthOf).findLast(Boolean);
  if (!month || others.length > 0 || names.length > 4) return null;
  return first.length === 4 ? dayFrom(first, month, second) : dayFrom(second, month, first);
}

function withoutTime(text: string): string {
  return plain(text)
    .replace(/^'|^="|"$/g, "")
    .replace(TIME, "");
}

/** The day as it is written, whatever time or time zone follows. Null if it is not a date in this order. */
export function readDate(text: string, order: DateOrder): Day | null {
  if (text.length > MAX_DATE_LENGTH) return null;
  const date = withoutTime(text);
  if (SERIAL.test(date)) return addDays(SERIAL_EPOCH, Number(date));
  const numbers =
    /^(\d{1,4}) ?[./ -] ?(\d{1,2}) ?[./ -] ?(\d{1,4})\.?$/.exec(date) ??
    /^((?:19|20)\d\d)([01]\d)(\d\d)$/.exec(date) ??
    /^(\d\d)(\d\d)((?:19|20)\d\d)$/.exec(date);
  return numbers ? fromNumbers(numbers.slice(1), order) : fromMonthName(date);
}

/** For telling a column of dates from others, so a spreadsheet's day number does not count. */
export function isDate(text: string): boolean {
  return !SERIAL.test(text) && DATE_ORDERS.some((order) => readDate(text, order));
}

/** The orders in which people write a date of this shape: with points, the day comes first. */
function usualOrders(text: string): readonly DateOrder[] {
  if (/^\d+\./.test(withoutTime(text))) return ["dmy"];
  return text.includes("/") ? ["dmy", "mdy"] : DATE_ORDERS;
}

/** Settles a column's order by the dates that can be read only one way. It never guesses at "01/02/2026". */
export function findDateOrder(cells: DateCell[]): DateOrder {
  const dates = cells.filter(({ text }) => isDate(text));
  const counts = DATE_ORDERS.map((order) => dates.filter(({ text }) => readDate(text, order)).length);
  const fitting = DATE_ORDERS.filter((_, index) => counts[index] === Math.max(...counts));
  const usual = fitting.filter((order) => dates.every(({ text }) => usualOrders(text).includes(order)));
  const [order = "dmy", ...rivals] = usual.length > 0 ? usual : fitting;
  const doubtful = dates.find(({ text }) =>
    rivals.some((rival) => readDate(text, rival) !== readDate(text, order)),
  );
  if (doubtful) refuse("AMBIGUOUS_DATE", undefined, { row: doubtful.row, value: doubtful.text });
  return order;
}
