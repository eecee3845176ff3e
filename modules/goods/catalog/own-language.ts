import { findSite } from "@/modules/base/sites/shop";
import { defaultLanguageOf, sourceKey, translationsIn } from "@/platform/language/languages";

/**
 * The catalogue is written in the main site's default language. Translations into that language, left from before it
 * was the default, would hide an edit, so the edited fields lose theirs. Undefined if there are none.
 */
export async function unmaskedBy(
  record: { translations: unknown },
  edited: string[],
): Promise<object | undefined> {
  if (Object.keys(record.translations as object).length === 0) return undefined;
  const language = defaultLanguageOf(await findSite());
  const gone = edited.flatMap((field) => [field, sourceKey(field)]);
  const kept = Object.entries(translationsIn(record, language)).filter(([key]) => !gone.includes(key));
  return { ...(record.translations as object), [language]: Object.fromEntries(kept) };
}
