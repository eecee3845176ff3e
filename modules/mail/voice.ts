import { originOf, type Site } from "@/modules/sites/shop";
import { translator, type Translator } from "@/platform/i18n";
import { defaultLanguageOf, prefixOf } from "@/platform/languages";
import { syncOverrides } from "@/platform/overrides";

/** The words for a mail and the start of its links, in the reader's language if the site still has it. */
export async function mailVoice(site: Site, wanted?: string): Promise<{ t: Translator; origin: string }> {
  const language = site.languages.find((one) => one === wanted) ?? defaultLanguageOf(site);
  await syncOverrides();
  return {
    t: translator(language, defaultLanguageOf(site)),
    origin: originOf(site) + prefixOf({ site, language }),
  };
}
