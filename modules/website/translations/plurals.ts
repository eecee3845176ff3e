import { parse, TYPE, type PluralElement } from "@formatjs/icu-messageformat-parser";
import { getPluralFormsHeader, hasLang } from "plural-forms";
import { pluralIndex } from "./plural-formula";

const TWO_FORMS = "nplurals=2; plural=(n != 1);";

/** Enough to meet every form of every language. Zero comes late, as it is seldom typical of its form. */
const COUNTS = [...Array.from({ length: 120 }, (_, index) => index + 1), 0, 1_000_000];

export function pluralHeader(language: string): string {
  const header = hasLang(language) ? getPluralFormsHeader(language) : TWO_FORMS;
  // gettext counts have no sign, and its tools reject the library's tests for one.
  return `${header
    .replace(/n <= -\d+ \|\| /g, "")
    .replace(/(plurals?) = /g, "$1=")
    .replace(/;$/, "")};`;
}

function pluralIn(message: string): PluralElement | undefined {
  return parse(message, { captureLocation: true }).find((element) => element.type === TYPE.plural);
}

/** The whole message as it reads in one plural category. */
function formOf(message: string, category: string): string {
  const plural = pluralIn(message);
  const whole = plural?.location;
  const body = (plural?.options[category] ?? plural?.options.other)?.location;
  if (!whole || !body) return message;
  return (
    message.slice(0, whole.start.offset) +
    message.slice(body.start.offset + 1, body.end.offset - 1) +
    message.slice(whole.end.offset)
  );
}

/** An English message as gettext's singular and plural, if it is simple enough to be told that way. */
export function sourceForms(message: string): { name: string; forms: [string, string] } | null {
  const plural = message.split(", plural,").length === 2 ? pluralIn(message) : undefined;
  const isSimple = plural && Object.keys(plural.options).join() === "one,other";
  return isSimple ? { name: plural.value, forms: [formOf(message, "one"), formOf(message, "other")] } : null;
}

/** A translation as gettext's numbered forms. */
export function toForms(message: string, language: string, header: string): string[] {
  const rules = new Intl.PluralRules(language);
  return Array.from({ length: Number(/nplurals\s*=\s*(\d)/.exec(header)?.[1] ?? 2) }, (_, index) => {
    const count = COUNTS.find((n) => pluralIndex(header, n) === index);
    return formOf(message, count === undefined ? "other" : rules.select(count));
  });
}

/** Numbered forms as one ICU message, or null if the header asks for a form that is not there. */
export function fromForms(forms: string[], name: string, language: string, header: string): string | null {
  const rules = new Intl.PluralRules(language);
  const options = rules.resolvedOptions().pluralCategories.map((category) => {
    const count = COUNTS.find((n) => rules.select(n) === category);
    // A category that only fractions fall in has no form of its own in gettext.
    const form = count === undefined ? forms.at(-1) : forms[pluralIndex(header, count) ?? -1];
    return form ? `${category} {${form}}` : null;
  });
  return options.includes(null) ? null : `{${name}, plural, ${options.join(" ")}}`;
}
