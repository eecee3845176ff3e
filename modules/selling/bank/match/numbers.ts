import { distinct, groupBy } from "@/platform/values/collections";
import { plainWords, type Span, spansOf } from "../words";
import type { Item, Reason } from "./types";

/** A number is looked for in up to this many neighbouring runs of letters or digits. */
const MAX_RUNS = 8;
const MIN_LENGTH = 4;

/** Bare digits, if fewer than this, turn up in dates, amounts and postcodes by chance. */
const MIN_TELLING_DIGITS = 6;

/** What many items share, such as the year in "12/2026", points to none of them. */
const MAX_SHARING = 20;

const DATES_AND_AMOUNTS = /(?<![\w./-])(\d{1,2}[./]\d{1,2}[./](\d\d|\d{4})|\d+[.,]\d\d)(?![./-]?\w)/g;

export interface Mention {
  item: Item;
  reason: Reason;
  /** It is a whole number of the shop's, and would not be in the text by chance. */
  isTelling: boolean;
  /** As written, it is so short that it means something only from the item's own buyer. */
  isShort: boolean;
}

interface KnownNumber extends Omit<Mention, "isShort"> {
  words: string[];
}

/** Ways of spelling a number, from the closest to the loosest. */
const SPELLINGS: ((words: string[]) => string)[] = [
  // Other separators, and leading zeros dropped.
  (words) => words.map((word) => word.replace(/^0+(?=\d)/, "")).join(" "),
  // No separators, or a line break in the middle.
  (words) => words.join(""),
];

export type NumberIndex = Map<string, KnownNumber[]>[];

function wholeNumber(item: Item, reason: Reason, number: string): KnownNumber {
  const words = plainWords(number);
  const joined = words.join("");
  const isLongEnough = /\D/.test(joined) || joined.replace(/^0+/, "").length >= MIN_TELLING_DIGITS;
  return { item, reason, words, isTelling: reason !== "buyerReference" && isLongEnough };
}

/** Payers leave out the prefix, or give only the last digits. */
function partsOf(item: Item, number: string): KnownNumber[] {
  const digits = plainWords(number).filter((word) => /\d/.test(word));
  return (digits.length > 1 ? [digits, digits.slice(-1)] : [digits])
    .filter((words) => words.join("").length >= MIN_LENGTH)
    .map((words) => ({ item, reason: "partOfNumber", words, isTelling: false }));
}

function numbersOf(item: Item): KnownNumber[] {
  const own = [
    ...(item.invoiceId ? [wholeNumber(item, "invoiceNumber", item.number)] : []),
    ...item.orderNumbers.map((number) => wholeNumber(item, "orderNumber", number)),
  ];
  if (item.open.isZero()) return own;
  return [
    ...own,
    ...item.references.map((reference) => wholeNumber(item, "buyerReference", reference)),
    ...distinct([item.number, ...item.orderNumbers]).flatMap((number) => partsOf(item, number)),
  ];
}

export function indexNumbers(items: Item[]): NumberIndex {
  const numbers = items.flatMap(numbersOf);
  return SPELLINGS.map((spell) => {
    const groups = groupBy(numbers, ({ words }) => spell(words));
    for (const [key, sharing] of groups) {
      if (sharing.length <= MAX_SHARING) continue;
      const whole = sharing.filter(({ reason }) => reason === "invoiceNumber" || reason === "orderNumber");
      groups.set(key, whole);
    }
    return groups;
  });
}

function wordsOf(text: string): string[] {
  // A creditor reference (ISO 11649) puts "RF" and two check digits before the number.
  return plainWords(text.replace(DATES_AND_AMOUNTS, " x ").replace(/\bRF\d\d/g, "$& "));
}

function asWritten({ item, reason, isTelling }: KnownNumber, { words }: Span): Mention {
  // With its zeros dropped, "S00007" is as short as "S 7".
  const isShort = words.join("").length < MIN_LENGTH;
  return { item, reason, isTelling: isTelling && !isShort, isShort };
}

/** The items whose numbers a text holds, in its order. A number inside a longer, telling one does not count. */
export function findMentions(index: NumberIndex, text: string): Mention[] {
  const spans = [...spansOf(wordsOf(text), MAX_RUNS)].sort((a, b) => b.words.length - a.words.length);
  const found: { span: Span; mention: Mention }[] = [];
  const taken: Span[] = [];
  SPELLINGS.forEach((spell, level) => {
    for (const span of spans) {
      const numbers = index[level]?.get(spell(span.words));
      if (!numbers || taken.some(({ start, end }) => span.start < end && start < span.end)) continue;
      const mentions = numbers.map((number) => asWritten(number, span));
      if (mentions.some(({ isTelling }) => isTelling)) taken.push(span);
      for (const mention of mentions) found.push({ span, mention });
    }
  });
  return found.sort((a, b) => a.span.start - b.span.start).map(({ mention }) => mention);
}
