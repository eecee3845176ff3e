import { productPath } from "@/modules/catalog/paths";
import { visibleOn } from "@/modules/catalog/search";
import { BLOG, HOME, pathUrl } from "@/modules/content/paths";
import { readableBy } from "@/modules/content/visibility";
import { loadNavigation, type CategoryEntry } from "@/modules/offers/navigation";
import type { Visit } from "@/modules/offers/visit";
import { config } from "@/platform/config";
import { db } from "@/platform/db/client";
import { escapeXml } from "@/platform/html";

export const URLS_PER_FILE = 45_000;

function document(root: "urlset" | "sitemapindex", entries: string[]): string {
  const open = `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', open, ...entries, `</${root}>`, ""].join("\n");
}

/** Addresses come from the configured origin, never from the request. */
function entry(tag: "url" | "sitemap", path: string, changed?: Date): string {
  const lastmod = changed ? `<lastmod>${changed.toISOString()}</lastmod>` : "";
  return `<${tag}><loc>${escapeXml(config().origin + path)}</loc>${lastmod}</${tag}>`;
}

function categoryPaths(entries: CategoryEntry[]): string[] {
  return entries.flatMap(({ url, children }) => [url, ...categoryPaths(children)]);
}

/** One numbered file, or null past the last. With no number: the only file, or an index of them all. */
export async function sitemapXml(
  visit: Visit,
  file?: number,
  perFile: number = URLS_PER_FILE,
): Promise<string | null> {
  const content = await db().page.findMany({
    where: { ...readableBy(visit), noindex: false, path: { not: HOME } },
    select: { path: true, kind: true },
    orderBy: { id: "asc" },
  });
  const blog = content.some(({ kind }) => kind === "post") ? [BLOG] : [];
  const pages = [
    "/",
    "/shop",
    ...blog,
    ...content.map(({ path }) => pathUrl(path ?? "")),
    ...categoryPaths(await loadNavigation(visit)),
  ];
  const where = visibleOn(visit.site);
  const files = Math.ceil((pages.length + (await db().product.count({ where }))) / perFile);
  if (file === undefined && files > 1) {
    return document(
      "sitemapindex",
      Array.from({ length: files }, (_, index) => entry("sitemap", `/sitemap-${index + 1}.xml`)),
    );
  }
  if (file !== undefined && file > files) return null;
  const start = ((file ?? 1) - 1) * perFile;
  const ownPages = pages.slice(start, start + perFile);
  const products = await db().product.findMany({
    where,
    select: { id: true, name: true, updatedAt: true },
    orderBy: { id: "asc" },
    skip: Math.max(0, start - pages.length),
    take: perFile - ownPages.length,
  });
  return document("urlset", [
    ...ownPages.map((path) => entry("url", path)),
    ...products.map((product) => entry("url", productPath(product), product.updatedAt)),
  ]);
}
