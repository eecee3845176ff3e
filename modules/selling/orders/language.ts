import type { Site } from "@/modules/base/sites/shop";
import { refuse } from "@/platform/errors/refusal";

/** Refuses a language that the site does not have. */
export function languageOfSite(site: Site, language: string): string {
  return site.languages.includes(language)
    ? language
    : refuse("NOT_SITE_LANGUAGE", "language", { name: language });
}
