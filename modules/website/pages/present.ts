import type { Visit } from "@/modules/storefront/visits/visit";
import { fingerprint } from "@/platform/values/fingerprint";
import {
  prefixOf,
  sourceKey,
  translationsIn,
  withPrefix,
  type Translations,
} from "@/platform/language/languages";
import { isWording, mapDocument, type PageDocument } from "@/modules/website/documents/document";
import { pathUrl } from "@/modules/website/redirects/paths";
import { siteValuesOf, withSiteValues } from "@/modules/website/documents/site-values";
import { storedDocument } from "@/modules/website/documents/validate";
import type { LivePage } from "./visibility";

/** Finds a field's translation. Items of a list have no ids, so theirs follow the source text when it moves. */
export function translationFinder(
  own: Translations,
): (key: string, source: string) => { text: string; isOutdated: boolean } | null {
  const bySource = new Map(Object.keys(own).map((key) => [own[sourceKey(key)], own[key]]));
  return (key, source) => {
    if (bySource.size === 0) return null;
    const print = fingerprint(source);
    const isCurrent = own[sourceKey(key)] === print;
    const isListed = /\.\d+\./.test(key);
    const text = isListed && !isCurrent ? bySource.get(print) : own[key];
    return text && source.trim() ? { text, isOutdated: !isCurrent && !isListed } : null;
  };
}

/** A document as this visitor reads it. */
export function present(visit: Visit, document: PageDocument, page: { translations: unknown }): PageDocument {
  const prefix = prefixOf(visit);
  const find = translationFinder(translationsIn(page, visit.language));
  const localised = mapDocument(document, (value, spec, key) => {
    if (!isWording(spec)) return value;
    const found = find(key, String(value));
    // The default language is the one that editors write in, so there a newer source wins.
    const text = found && (prefix || !found.isOutdated) ? found.text : String(value);
    return spec.kind === "rich"
      ? text.replace(/(?<=<a [^>]*href=")[^"]*/g, (href) => withPrefix(prefix, href))
      : text;
  });
  return withSiteValues(localised, siteValuesOf(visit.site, visit.now));
}

export function liveDocument(visit: Visit, page: LivePage): PageDocument {
  return present(visit, storedDocument(page.live), page);
}

/** A page's address in a language, less that language's prefix. */
export function pageUrl(page: Pick<LivePage, "path" | "translations">, language: string): string {
  return pathUrl((page.path !== "/" && translationsIn(page, language).path) || (page.path ?? ""));
}

export function pagePaths(languages: string[], page: Parameters<typeof pageUrl>[0]): Record<string, string> {
  return Object.fromEntries(languages.map((language) => [language, pageUrl(page, language)]));
}
