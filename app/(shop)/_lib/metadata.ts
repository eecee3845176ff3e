import type { Metadata } from "next";
import { currentVisit } from "@/app/_lib/visit";
import { type Picture, pictureUrl } from "@/modules/base/media/picture";
import { absoluteUrl, alternatesOf, type Paths } from "@/modules/website/seo/alternates";
import { allowCaching } from "@/platform/cache/tags";
import { translated } from "@/platform/language/languages";

export interface Described {
  title: string;
  /** The title is used without the site's name after it. */
  seoTitle?: string;
  seoDescription?: string;
  paths: Paths;
  /** Part of the canonical address, as a page number is. */
  query?: string;
  noindex?: boolean;
  picture?: Picture | null;
  isArticle?: boolean;
}

/** What a public page tells search engines and link previews. Also lets the page be cached for other guests. */
export async function describePage({
  title,
  seoTitle,
  seoDescription,
  paths,
  query = "",
  noindex,
  picture,
  isArticle,
}: Described): Promise<Metadata> {
  const { site, language } = await currentVisit();
  allowCaching();
  const url = absoluteUrl(site, language, paths) + query;
  const description = seoDescription || translated(site, "tagline", language) || title;
  const languages = Object.entries(alternatesOf(site, paths)).map(([code, href]) => [code, href + query]);
  return {
    title: seoTitle ? { absolute: seoTitle } : title,
    description,
    ...(noindex || site.noindex
      ? { robots: { index: false } }
      : { alternates: { canonical: url, languages: Object.fromEntries(languages) } }),
    openGraph: {
      title: seoTitle || title,
      description,
      url,
      siteName: site.name,
      locale: language.replace("-", "_"),
      type: isArticle ? "article" : "website",
      images: picture ? [{ url: pictureUrl(picture, 1024), alt: picture.alt }] : [],
    },
  };
}

export function pageQuery(page: number): string {
  return page > 1 ? `?page=${page}` : "";
}
