import { createTranslator } from "use-intl/core";
import { english, type Messages } from "@/messages";
import type { Problem } from "./refusal";

export const DEFAULT_LANGUAGE = "en";

const catalogues: Record<string, Messages> = { en: english };

export function messagesFor(language: string): Messages {
  return catalogues[language] ?? english;
}

export type Translator = ReturnType<typeof createTranslator<Messages>>;

/** For text that is written outside any page, such as mail. */
export function translator(language: string = DEFAULT_LANGUAGE): Translator {
  return createTranslator({ locale: language, messages: messagesFor(language) });
}

export function describeProblem({ code, params = {} }: Problem, language: string = DEFAULT_LANGUAGE): string {
  const errors: Record<string, string> = messagesFor(language).errors;
  const translate = createTranslator({ locale: language, messages: errors });
  const alternatives = new Intl.ListFormat(language, { type: "disjunction" });
  const values = Object.entries(params).map(([name, value]) => [
    name,
    Array.isArray(value) ? alternatives.format(value) : value,
  ]);
  return translate(code, Object.fromEntries(values));
}

/** A record's text in a language, or its source text where there is no translation. */
export function translated<Field extends string>(
  record: Record<Field, string> & { translations: unknown },
  field: Field,
  language: string,
): string {
  const translations = record.translations as Record<string, Partial<Record<Field, string>> | undefined>;
  return translations[language]?.[field] || record[field];
}
