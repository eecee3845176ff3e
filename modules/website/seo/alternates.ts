import { originOf, type Site } from "@/modules/base/sites/shop";
import { defaultLanguageOf, prefixOf, withPrefix } from "@/platform/language/languages";

/** One page's path in every language, or the path that they all share. Prefixes are not part of it. */
export type Paths = string | Record<string, string>;

export function absoluteUrl(site: Site, language: string, paths: Paths): string {
  return (
    originOf(site) +
    withPrefix(prefixOf({ site, language }), typeof paths === "string" ? paths : (paths[language] ?? "/"))
  );
}

/** By hreflang. Pages and the sitemap both take theirs from here, and so cannot disagree. */
export function alternatesOf(site: Site, paths: Paths): Record<string, string> {
  if (site.languages.length < 2) return {};
  const urls = site.languages.map((language) => [language, absoluteUrl(site, language, paths)]);
  return { ...Object.fromEntries(urls), "x-default": absoluteUrl(site, defaultLanguageOf(site), paths) };
}
