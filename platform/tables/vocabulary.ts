import { isDate } from "./dates";
import vocabulary from "./vocabulary.json";

/** What a column holds, in the words of the trade. Each kind of file says what it makes of a term. */
export type Term = keyof typeof vocabulary;

export type Resemblance = "price" | "limit" | "date";

const MAX_HEADING_LENGTH = 200;

const ABBREVIATIONS = new Map(
  Object.entries({
    qty: "quantity",
    qnty: "quantity",
    min: "minimum",
    max: "maximum",
    no: "number",
    nr: "number",
    num: "number",
    "#": "number",
    "%": "percent",
    pct: "percent",
    desc: "description",
  }),
);

/** They say what a column is counted in, or whether to fill it in, and not what it holds. */
const ASIDES = /[([]\s*(each|ea|pcs?|pieces|units?|stk|stück|required|optional)\.?\s*[)\]]/giu;
const CURRENCIES = new Set(Intl.supportedValuesOf("currency"));

/** A heading's words, spelt out, in lower case and without accents. */
function wordsOf(heading: string): string[] {
  const words = heading
    .slice(0, MAX_HEADING_LENGTH)
    .replace(ASIDES, " ")
    .replace(/(?<=\p{Lowercase}{2})(?=\p{Uppercase})/gu, " ")
    .normalize("NFKD")
    .replace(/(?<=[a-z])\p{Mark}+/giu, "")
    .toLowerCase()
    .match(/[\p{Letter}\p{Mark}\p{Number}]+|[#%]/gu);
  return words?.map((word) => ABBREVIATIONS.get(word) ?? word) ?? [];
}

const TERMS = new Map(
  (Object.keys(vocabulary) as Term[]).flatMap((term) =>
    vocabulary[term].map((heading) => [wordsOf(heading).join(""), term] as const),
  ),
);

function moneyTermOf(words: string[]): Term | undefined {
  const rest = words.filter((word) => word !== "in" && !CURRENCIES.has(word.toUpperCase()));
  const term = TERMS.get(rest.join(""));
  return term === "price" || term === "cost" ? term : undefined;
}

/** What a heading names, however it is abbreviated, and with or without a currency: "Min. order qty", "Price (EUR)". */
export function termOf(heading: string): Term | undefined {
  const words = wordsOf(heading);
  return TERMS.get(words.join("")) ?? moneyTermOf(words);
}

function isCode(text: string): boolean {
  return /^(?=.*\d)[^\s\p{Lowercase}]{1,40}$/u.test(text);
}

/** Some headings leave it to their cells: "From" can hold days or quantities, and "Item" codes or names. */
export function termOfColumn(heading: string, cells: string[]): Term | undefined {
  const term = termOf(heading);
  const filled = cells.filter(Boolean);
  if (term === "from") return filled.some(isDate) ? "startsAt" : "floor";
  if (term === "to") return filled.some(isDate) ? "endsAt" : "ceiling";
  if (term === "item") return filled.filter(isCode).length * 2 > filled.length ? "sku" : "name";
  return term;
}

const RESEMBLANCES: [Resemblance, RegExp][] = [
  ["date", /\b(date|starts?|ends?|until|expir\w*|valid|fecha)\b|datum\b|gultig/],
  [
    "price",
    /price|\b(costs?|rrp|msrp|srp|uvp|pvp|vk|ek|prix|precio|preco|prezzo|tarif|discount|remise|descuento|surcharge)\b|preis|prijs|rabatt|цена|үнэ|سعر/,
  ],
  [
    "limit",
    /\b(minimum|maximum|moq|multiples?|increments?|step|floor|ceiling|limit|quantity|tier|break|pack|case|carton|vpe|quantite|cantidad)\b|menge|mindest|staffel/,
  ],
];

/** Whether a column that is not read looks as if it bears on what buyers pay, or on how many they may buy. */
export function resemblanceOf(heading: string, cells: string[]): Resemblance | undefined {
  const filled = cells.filter(Boolean);
  // Only a figure can be a price, a limit or a date, and zeros say nothing.
  const figures = filled.filter((text) => text.length <= 40 && /[1-9]/.test(text));
  if (figures.length === 0) return undefined;
  const words = wordsOf(heading).join(" ");
  const byHeading = RESEMBLANCES.find(([, pattern]) => pattern.test(words))?.[0];
  if (byHeading) return byHeading;
  if (filled.every((text) => /\D/.test(text) && isDate(text))) return "date";
  const isAmount = (text: string): boolean =>
    /^\p{Currency_Symbol} ?[\d.,]+$|^[\d., ]+\p{Currency_Symbol}$/u.test(text);
  return figures.some(isAmount) || /\p{Currency_Symbol}/u.test(heading) ? "price" : undefined;
}
