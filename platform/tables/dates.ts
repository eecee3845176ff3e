import { parseDay } from "../calendar/date-range";
import { addDays, type Day } from "../calendar/days";
import { refuse } from "../errors/refusal";
import { plainDigits } from "./cells";

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;

/** The order of day, month and year, for dates whose own shape does not show it. */
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface DateCell {
  /** As a question should name it. */
  row: number | string;
  text: string;
}

const MAX_DATE_LENGTH = 60;
const MONTH_LANGUAGES = ["en", "de", "de-AT", "fr", "es", "it", "nl", "pt", "da", "sv", "pl"];

/** A year of two digits below this is in the 2000s. */
const CENTURY_PIVOT = 70;

/** A spreadsheet that loses a date's format shows the days since this one. The pattern covers 2009 to 2064. */
const SERIAL_EPOCH = "1899-12-30";
const SERIAL = /^[45]\d{4}$/;

/** ERPs end what never ends in a year such as 2999 or 9999. The last year that can be stored is 8999. */
const FAR_YEAR = /(?<=^|[./ -])(?<!:\d\d[. ]?-?)(2[1-9]|[3-9]\d)\d\d(?!\d)/;

const TIME =
  /(?:t|,? (?:um |at |a )?)(?<hour>\d{1,2}):(?<minute>\d\d)(?::(?<second>\d\d)(?<fraction>[.,]\d+)?)? ?(?<half>[ap]\.?m\.?)? ?(?:uhr|h)? ?(?<zone>z|[a-z]{3,4})? ?(?<offset>[+-]\d\d?(?::?\d\d)?)?$/;

/** Hours ahead of UTC. Names that stand for several zones, such as CST and IST, are left out. */
const ZONES: Record<string, number> = {
  z: 0,
  utc: 0,
  gmt: 0,
  bst: 1,
  cet: 1,
  mez: 1,
  cest: 2,
  mesz: 2,
  eet: 2,
  eest: 3,
  edt: -4,
  est: -5,
  cdt: -5,
  mdt: -6,
  mst: -7,
  pdt: -7,
  pst: -8,
};

function plain(text: string): string {
  return plainDigits(text)
    .replace(/(\d+)[年년] ?(\d+)[月월] ?(\d+)[日일]/, "$1-$2-$3")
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

function unquoted(text: string): string {
  return plain(text).replace(/^'|^="|"$/g, "");
}

function withoutTime(text: string): string {
  return unquoted(text).replace(TIME, "");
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

/** Such as "+02:00". Blank where no zone is named, and null for a name that we do not know. */
function offsetOf(zone: string | undefined, offset: string | undefined): string | null {
  const [, sign, hours = "", minutes = "00"] = /^([+-])(\d\d??):?(\d\d)?$/.exec(offset ?? "") ?? [];
  if (sign) return `${sign}${hours.padStart(2, "0")}:${minutes}`;
  if (!zone) return "";
  const ahead = ZONES[zone];
  if (ahead === undefined) return null;
  return ahead === 0 ? "Z" : `${ahead < 0 ? "-" : "+"}0${Math.abs(ahead)}:00`;
}

/** A date in ISO's spelling, with its time and its zone if it has them. */
export function readDateTime(text: string, order: DateOrder): string | null {
  const [farYear] = (text.length <= MAX_DATE_LENGTH && FAR_YEAR.exec(text)) || [];
  if (farYear)
    return (
      readDateTime(text.replace(FAR_YEAR, "2099"), order)?.replace("2099", farYear.replace(/^9/, "8")) ?? null
    );
  const day = readDate(text, order);
  const time = day && TIME.exec(unquoted(text))?.groups;
  if (!time) return day;
  const { minute, second = "00", fraction = "", half } = time;
  const clock = Number(time.hour);
  const hour = half ? (clock % 12) + (half.startsWith("p") ? 12 : 0) : clock;
  const offset = offsetOf(time.zone, time.offset);
  if (offset === null || clock > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return null;
  const milliseconds = offset && fraction.replace(",", ".").slice(0, 4);
  return `${day}T${String(hour).padStart(2, "0")}:${minute}:${second}${milliseconds}${offset}`;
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

function readsDifferently(text: string, one: DateOrder, other: DateOrder): boolean {
  const day = readDate(text, one);
  const otherDay = readDate(text, other);
  return day !== null && otherDay !== null && day !== otherDay;
}

/** Settles a column's order by the dates that can be read only one way. It never guesses at "01/02/2026". */
export function findDateOrder(cells: DateCell[]): DateOrder {
  // A long file repeats a few dates, and each spelling needs reading only once.
  const spellings = new Map(cells.toReversed().map((cell) => [cell.text, cell]));
  const dates = cells.filter((cell) => spellings.get(cell.text) === cell && isDate(cell.text));
  const counts = DATE_ORDERS.map((order) => dates.filter(({ text }) => readDate(text, order)).length);
  const fitting = DATE_ORDERS.filter((_, index) => counts[index] === Math.max(...counts));
  const usual = fitting.filter((order) => dates.every(({ text }) => usualOrders(text).includes(order)));
  const [order = "dmy", ...rivals] = usual.length > 0 ? usual : fitting;
  // Dates that fit only another order show that the file mixes them, and then the majority settles nothing.
  const mixedIn = (["dmy", "mdy"] as const).filter((other) =>
    dates.some(({ text }) => readDate(text, other) && !readDate(text, order)),
  );
  const doubtful = dates.find(
    ({ text }) =>
      rivals.some((rival) => readDate(text, rival) !== readDate(text, order)) ||
      mixedIn.some((other) => readsDifferently(text, order, other)),
  );
  if (doubtful) refuse("AMBIGUOUS_DATE", undefined, { row: doubtful.row, value: doubtful.text });
  return order;
}
