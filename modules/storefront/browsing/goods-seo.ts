import { excerpt, type SeoFields } from "@/modules/goods/catalog/seo-values";
import type { Picture } from "@/modules/base/media/picture";
import { plainText } from "@/platform/text/html";
import { translated } from "@/platform/language/languages";
import type { Visit } from "@/modules/storefront/visits/visit";

export interface GoodsSeo extends SeoFields {
  picture: Picture | null;
  /** Its path in each of the site's languages, less the prefix. */
  paths: Record<string, string>;
}

type Named = { id: number; name: string; translations: unknown };

export function goodsPaths(
  languages: string[],
  record: Named,
  pathOf: (named: Omit<Named, "translations">) => string,
): Record<string, string> {
  return Object.fromEntries(
    languages.map((language) => [
      language,
      pathOf({ id: record.id, name: translated(record, "name", language) }),
    ]),
  );
}

export function goodsSeo(
  { site, language }: Visit,
  record: Named & SeoFields & { description: string },
  pathOf: Parameters<typeof goodsPaths>[2],
  picture: Picture | null,
): GoodsSeo {
  const description = translated(record, "description", language);
  return {
    seoTitle: translated(record, "seoTitle", language),
    // Only a product's description is HTML.
    seoDescription:
      translated(record, "seoDescription", language) ||
      excerpt("listPrice" in record ? plainText(description) : description),
    noindex: record.noindex,
    picture,
    paths: goodsPaths(site.languages, record, pathOf),
  };
}
