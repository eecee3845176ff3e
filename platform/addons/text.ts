import { createTranslator } from "use-intl/core";
import { addonMessages, messagesFor } from "../language/i18n";
import { refuse } from "../errors/refusal";

type Keys<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Key : `${Key}.${Keys<Tree[Key]>}`;
}[keyof Tree & string];

/** Looks up one add-on's messages. Given the type of its English catalogue, it knows their keys. */
export interface AddonText<Tree = Record<string, string>> {
  (key: Keys<Tree>, values?: Record<string, string | number>): string;
  has(key: string): boolean;
  /** A branch of the catalogue as it is, for a component that runs in the browser. */
  raw<Key extends keyof Tree & string>(key: Key): Tree[Key];
}

export function addonText<Tree = Record<string, string>>(
  addon: string,
  language: string,
  fallback?: string,
): AddonText<Tree> {
  const messages = addonMessages(messagesFor(language, fallback))[addon] ?? {};
  return createTranslator({ locale: language, messages }) as unknown as AddonText<Tree>;
}

/** Refuses with one of an add-on's own messages. */
export function refuseWith(
  addon: string,
  key: string,
  field?: string,
  values?: Record<string, string | number>,
): never {
  refuse("ADDON_REFUSED", field, { ...values, addon, key });
}
