import { gunzipSync, gzipSync } from "node:zlib";
import { pictureUrl } from "@/modules/base/media/picture";
import { openVisit, type Visit } from "@/modules/storefront/visits/visit";
import { originOf, type Site } from "@/modules/base/sites/shop";
import { ANONYMOUS } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { escapeXml } from "@/platform/text/html";
import { singleton } from "@/platform/runtime/singleton";
import { absoluteUrl, alternatesOf } from "./alternates";
import { type SitemapEntry, sitemapSources } from "./sitemap-sources";

export const FILE_LIMITS = { urls: 45_000, bytes: 49_000_000 };

const MAX_IMAGES = 1000;
const XML = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const EXTENSIONS =
  'xmlns:xhtml="http://www.w3.org/1999/xhtml" xmlns:image="http://www.google.com/schemas/sitemap-image/1.1"';

/** A file's `<url>` elements, compressed a batch at a time. */
type File = Buffer[];

function urlElements(site: Site, { paths, changedAt, pictures = [] }: SitemapEntry): string[] {
  const shared = [
    changedAt ? `<lastmod>${changedAt.toISOString()}</lastmod>` : "",
    ...Object.entries(alternatesOf(site, paths)).map(
      ([code, url]) => `<xhtml:link rel="alternate" hreflang="${code}" href="${escapeXml(url)}"/>`,
    ),
    ...pictures
      .slice(0, MAX_IMAGES)
      .map((picture) =>
        picture
          ? `<image:image><image:loc>${escapeXml(originOf(site) + pictureUrl(picture, 1600))}</image:loc></image:image>`
          : "",
      ),
  ].join("");
  return site.languages.map(
    (language) => `<url><loc>${escapeXml(absoluteUrl(site, language, paths))}</loc>${shared}</url>\n`,
  );
}

async function build(visit: Visit, limits: typeof FILE_LIMITS): Promise<File[]> {
  const files: File[] = [[]];
  let pending = "";
  let urls = 0;
  let bytes = 0;
  const flush = (): void => {
    files.at(-1)?.push(Buffer.from(gzipSync(pending)));
    pending = "";
  };
  for (const source of visit.site.noindex ? [] : await sitemapSources()) {
    for await (const entries of source.entries(visit)) {
      for (const element of entries.flatMap((entry) => urlElements(visit.site, entry))) {
        const size = Buffer.byteLength(element);
        if (urls === limits.urls || bytes + size > limits.bytes) {
          flush();
          files.push([]);
          [urls, bytes] = [0, 0];
        }
        [pending, urls, bytes] = [pending + element, urls + 1, bytes + size];
      }
      flush();
    }
  }
  return files;
}

const cache = singleton("sitemaps", () => new Map<number, { stamp: string; files: Promise<File[]> }>());

/** The cache goes by the number of changes, not the last id, since a transaction with an early id may commit late. */
async function cachedFiles(visit: Visit, limits: typeof FILE_LIMITS): Promise<File[]> {
  const { id, version } = visit.site;
  const changes = await db().change.count({
    where: { model: { in: ["addon", ...(await sitemapSources()).flatMap(({ models }) => models)] } },
  });
  const stamp = JSON.stringify([version, changes, limits]);
  const known = cache.get(id);
  if (known?.stamp === stamp) return known.files;
  // One build at a time for a site, however fast its catalogue is changing.
  const files = Promise.allSettled([known?.files]).then(() => build(visit, limits));
  cache.set(id, { stamp, files });
  files.catch(() => cache.delete(id));
  return files;
}

function* urlset(file: File): Generator<string> {
  yield `${XML}<urlset ${NAMESPACE} ${EXTENSIONS}>\n`;
  for (const part of file) yield gunzipSync(part).toString();
  yield "</urlset>\n";
}

/** One numbered file, or null past the last. With no number: the only file, or an index of them all. */
export async function sitemapXml(
  host: string | null,
  number?: number,
  limits: typeof FILE_LIMITS = FILE_LIMITS,
): Promise<Iterable<string> | null> {
  const visit = await openVisit(ANONYMOUS, host);
  const files = await cachedFiles(visit, limits);
  if (number === undefined && files.length > 1) {
    const entries = files.map(
      (_, index) =>
        `<sitemap><loc>${escapeXml(originOf(visit.site))}/sitemap-${index + 1}.xml</loc></sitemap>\n`,
    );
    return [`${XML}<sitemapindex ${NAMESPACE}>\n`, ...entries, "</sitemapindex>\n"];
  }
  const file = files[(number ?? 1) - 1];
  return file ? urlset(file) : null;
}
