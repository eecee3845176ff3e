import { createTranslator } from "use-intl/core";
import { type Messages, SHIPPED } from "@/messages";
import { baseLanguage, DEFAULT_LANGUAGE, type Translations } from "./languages";
import type { Problem } from "../errors/refusal";
import { singleton } from "../runtime/singleton";

interface Tree {
  [key: string]: string | Tree;
}

/** The merchant's own wording by language, and the catalogues that have been made with it. */
const wording = singleton("wording", () => ({
  overrides: {} as Record<string, Translations>,
  addons: {} as Record<string, Record<string, Tree>>,
  catalogues: new Map<string, Messages>(),
}));

/** By add-on, then by language. They stand in the catalogue under `addons.<name>`. */
export function setAddonMessages(addons: Record<string, Record<string, Tree>>): void {
  wording.addons = addons;
  wording.catalogues.clear();
}

export function addonMessages(catalogue: object): Record<string, Tree> {
  return (catalogue as { addons?: Record<string, Tree> }).addons ?? {};
}

function shippedTree(language: string): Tree {
  const addons = Object.entries(wording.addons).map(([name, trees]) => [name, trees[language] ?? {}]);
  return { ...SHIPPED[language], addons: Object.fromEntries(addons) };
}

export function setOverrides(overrides: Record<string, Translations>): void {
  wording.overrides = overrides;
  wording.catalogues.clear();
}

/** Every message under its dotted key. */
export function flatMessages(tree: object, prefix = ""): [key: string, message: string][] {
  return Object.entries(tree as Tree).flatMap(([name, value]): [string, string][] =>
    typeof value === "string" ? [[prefix + name, value]] : flatMessages(value, `${prefix}${name}.`),
  );
}

export function shippedMessages(language: string): Map<string, string> {
  return new Map(flatMessages(shippedTree(baseLanguage(language))));
}

function catalogueWith(
  overrides: Record<string, Translations>,
  language: string,
  fallback: string,
): Messages {
  const layers = [language, fallback].map((one) => ({
    own: overrides[one],
    shipped: shippedMessages(one),
  }));
  const find = (key: string): string | undefined =>
    layers.map(({ own, shipped }) => own?.[key] || shipped.get(key)).find(Boolean);
  const build = (tree: Tree, prefix: string): Tree =>
    Object.fromEntries(
      Object.entries(tree).map(([name, value]) => [
        name,
        typeof value === "string" ? (find(prefix + name) ?? value) : build(value, `${prefix}${name}.`),
      ]),
    );
  return build(shippedTree(DEFAULT_LANGUAGE), "") as Messages;
}

/** Each message is the merchant's own, else the one that ships, else the fallback language's, else English. */
export function messagesFor(language: string, fallback: string = DEFAULT_LANGUAGE): Messages {
  const known = wording.catalogues.get(`${language} ${fallback}`);
  if (known) return known;
  const catalogue = catalogueWith(wording.overrides, language, fallback);
  wording.catalogues.set(`${language} ${fallback}`, catalogue);
  return catalogue;
}

export type Translator = ReturnType<typeof createTranslator<Messages>>;

/** A translator parses each message once, so it is kept for as long as its catalogue is. */
const translators = new WeakMap<Messages, Translator>();

/** For text that is written outside any page, such as mail. */
export function translator(language: string = DEFAULT_LANGUAGE, fallback?: string): Translator {
  const messages = messagesFor(language, fallback);
  const known = translators.get(messages) ?? createTranslator({ locale: language, messages });
  translators.set(messages, known);
  return known;
}

/** Speaks with a stored copy of the merchant's wording, rather than today's. */
export function translatorWith(overrides: Record<string, Translations>, language: string): Translator {
  return createTranslator({
    locale: language,
    messages: catalogueWith(overrides, language, DEFAULT_LANGUAGE),
  });
}

export function describeProblem(
  { code, params = {} }: Problem,
  language: string = DEFAULT_LANGUAGE,
  fallback?: string,
): string {
  const catalogue = messagesFor(language, fallback);
  const own =
    code === "ADDON_REFUSED" &&
    new Map(flatMessages(addonMessages(catalogue))).get(`${params.addon}.${params.key}`);
  const errors: Record<string, string> = own ? { [code]: own } : catalogue.errors;
  const translate = createTranslator({ locale: language, messages: errors });
  const alternatives = new Intl.ListFormat(language, { type: "disjunction" });
  const values = Object.entries(params).map(([name, value]) => [
    name,
    Array.isArray(value) ? alternatives.format(value) : value,
  ]);
  return translate(code, Object.fromEntries(values));
}
