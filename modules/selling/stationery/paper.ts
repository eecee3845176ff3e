import { type Day, formatDay } from "@/platform/calendar/days";
import { formatMoney } from "@/platform/language/format";
import { type Translator, translator } from "@/platform/language/i18n";
import { syncOverrides } from "@/platform/language/overrides";
import { TEXT_WIDTH } from "@/platform/pdf/paper";
import type { Cell, Sheet } from "@/platform/pdf/sheet";

/** A PDF that is being written in one language. Its words come from `document.*`, which editors cannot change. */
export interface Paper {
  sheet: Sheet;
  language: string;
  t: Translator;
  day: (day: Day) => string;
  money: (amount: string, currency: string) => string;
}

export interface PdfFile {
  filename: string;
  content: Buffer;
}

export async function documentWords(language: string): Promise<Translator> {
  await syncOverrides();
  return translator(language);
}

export function paperOn(sheet: Sheet, language: string): Paper {
  sheet.useLanguage(language);
  return {
    sheet,
    language,
    t: translator(language),
    day: (day) => formatDay(day, language),
    money: (amount, currency) => formatMoney(amount, currency, language),
  };
}

export async function openPaper(language: string, title: string, date = new Date()): Promise<Paper> {
  await syncOverrides();
  const { Sheet } = await import("@/platform/pdf/sheet");
  return paperOn(new Sheet(language, title, date), language);
}

/** A document's number as a file's name. Merchants choose what goes into numbers. */
export function filenameOf(number: string, ending: string): string {
  return `${number.replace(/[^\w.-]+/g, "-")}${ending}`;
}

export function wide(text: string, more?: Partial<Cell>): Cell {
  return { text, from: 0, width: TEXT_WIDTH, ...more };
}

export function drawNotes({ sheet }: Paper, notes: string[]): void {
  for (const note of notes.filter(Boolean)) {
    sheet.gap(10);
    sheet.row(wide(note));
  }
}
