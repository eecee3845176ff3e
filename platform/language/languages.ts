export const DEFAULT_LANGUAGE = "en";
export const LANGUAGE_COOKIE = "frontend_lang";

/** What programs fetch, and the back office. These have one address, whatever the language. */
const NEVER_PREFIXED =
  /^\/(_next|admin|api|website|web|healthz|robots\.txt|icon\.svg|favicon\.ico|sitemap(-\d+)?\.xml)([/?#]|$)/;

export function isNeverPrefixed(path: string): boolean {
  return NEVER_PREFIXED.test(path);
}

/** The one spelling of a language tag: `pt_br` gives `pt-BR`. Null if it is not one. */
export function languageTag(typed: string): string | null {
  const tag = typed.trim().replaceAll("_", "-");
  return /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(tag)
    ? (Intl.getCanonicalLocales(tag)[0] ?? null)
    : null;
}

export function baseLanguage(language: string): string {
  return language.replace(/-.*/, "");
}

/** In the reader's language, or else in its own. */
export function languageName(language: string, reader: string = language): string {
  const name = new Intl.DisplayNames([reader], { type: "language" }).of(language) ?? language;
  return name.replace(/^./u, (first) => first.toLocaleUpperCase(reader));
}

export function directionOf(language: string): "ltr" | "rtl" {
  const { script = "" } = new Intl.Locale(language).maximize();
  return ["Arab", "Hebr", "Thaa", "Nkoo", "Adlm", "Syrc"].includes(script) ? "rtl" : "ltr";
}

export interface Reading {
  site: { languages: string[] };
  language: string;
}

export function defaultLanguageOf(site: Reading["site"]): string {
  return site.languages[0] ?? DEFAULT_LANGUAGE;
}

/** Blank for the site's default language. */
export function prefixOf({ site, language }: Reading): string {
  return language === defaultLanguageOf(site) ? "" : `/${language.toLowerCase()}`;
}

/** The site's language that an address starts with, if any, and the address without it. */
export function splitLanguage(address: string, languages: string[]): { language?: string; rest: string } {
  const [, first = "", tail = ""] = /^\/([^/?#]*)(.*)$/.exec(address) ?? [];
  const rest = `/${tail.replace(/^[/\\]+/, "")}`;
  const tag = languageTag(first);
  // Only Odoo's spelling, fr_FR, falls back to its base language: a page may well be called /de-la.
  const language =
    languages.find((one) => one === tag) ??
    languages.find((one) => first.includes("_") && one === baseLanguage(tag ?? ""));
  return language && !isNeverPrefixed(rest) ? { language, rest } : { rest: address };
}

/** Links that leave the site, or that have the prefix already, stay as they are. */
export function withPrefix(prefix: string, href: string): string {
  const isOwn = /^\/(?!\/)/.test(href) && !isNeverPrefixed(href);
  if (!prefix || !isOwn || href.split(/[/?#]/)[1] === prefix.slice(1)) return href;
  return prefix + href.replace(/^\/(?=[?#]|$)/, "");
}

/** A record's text in a language, or its source text where there is no translation. */
export function translated<Field extends string>(
  record: Record<Field, string> & { translations: unknown },
  field: Field,
  language: string,
): string {
  return translationsIn(record, language)[field] || record[field];
}

/** One language's texts by field. Beside each, under `sourceKey`, is a fingerprint of what it was made from. */
export type Translations = Record<string, string | undefined>;

export function translationsIn(record: { translations: unknown }, language: string): Translations {
  return (record.translations as Record<string, Translations | undefined>)[language] ?? {};
}

export function sourceKey(field: string): string {
  return `${field}@source`;
}

const VARIANTS = "en-GB de-AT de-CH es-MX fr-BE fr-CA nl-BE pt-BR zh-Hans zh-Hant my-MM fil".split(" ");

/** Every language with a two-letter code and number formats of its own, some regional ones, and those in `also`. */
export function languageChoices(reader: string, also: string[]): { value: string; label: string }[] {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const codes = Intl.NumberFormat.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)));
  return [...new Set([...codes, ...VARIANTS, ...also])]
    .filter((code) => code !== "my")
    .map((value) => ({ value, label: languageName(value, reader) }))
    .sort((a, b) => a.label.localeCompare(b.label, reader));
}
