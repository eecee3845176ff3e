import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { categoryPath, productPath } from "@/modules/goods/catalog/paths";
import { visibleOn } from "@/modules/goods/catalog/search";
import { idsIn } from "@/modules/website/documents/document";
import { BLOG, HOME } from "@/modules/website/redirects/paths";
import { pagePaths } from "@/modules/website/pages/present";
import { storedDocument } from "@/modules/website/documents/validate";
import { readableBy } from "@/modules/website/pages/visibility";
import { type Picture, toPicture } from "@/modules/base/media/picture";
import { findPictures } from "@/modules/base/media/store";
import { goodsPaths } from "@/modules/storefront/browsing/goods-seo";
import { type CategoryEntry, loadNavigation } from "@/modules/storefront/browsing/navigation";
import type { Visit } from "@/modules/storefront/visits/visit";
import { installedAddons } from "@/platform/addons/registry";
import { distinct } from "@/platform/values/collections";
import { inBatches } from "@/platform/db/batches";
import { db } from "@/platform/db/client";
import type { Paths } from "./alternates";

export interface SitemapEntry {
  paths: Paths;
  /** Left out where it is not known. */
  changedAt?: Date | null;
  pictures?: (Picture | null)[];
}

export interface SitemapSource {
  /** The models whose changes can alter its entries. */
  models: string[];
  /** In batches, as a guest. */
  entries(visit: Visit): AsyncIterable<SitemapEntry[]>;
}

const pages: SitemapSource = {
  models: ["page", "page translation", "media"],
  async *entries(visit) {
    const { site } = visit;
    const count = (where: object): Promise<number> =>
      db().page.count({ where: { siteId: site.id, published: true, ...where } });
    const hasPosts = await count({ kind: "post", audience: "public" });
    yield [...((await count({ path: HOME })) ? [] : [HOME]), "/shop", ...(hasPosts ? [BLOG] : [])].map(
      (paths) => ({ paths }),
    );
    const indexed = { ...readableBy(visit), noindex: false, path: { not: null } };
    const select = { id: true, path: true, translations: true, liveAt: true, live: true };
    for await (const rows of inBatches(50, ({ where, ...window }) =>
      db().page.findMany({ ...window, select, where: { ...where, ...indexed } }),
    )) {
      const found = rows.map((row) => ({ row, imageIds: idsIn(storedDocument(row.live), "image") }));
      const pictures = await findPictures(
        distinct(found.flatMap(({ imageIds }) => imageIds)),
        visit.language,
      );
      yield found.map(({ row, imageIds }) => ({
        paths: pagePaths(site.languages, row),
        changedAt: row.liveAt,
        pictures: pictures.filter(({ id }) => imageIds.includes(id)),
      }));
    }
  },
};

const categories: SitemapSource = {
  models: ["category", "category translation", "product"],
  async *entries(visit) {
    const tree = await loadCategoryTree();
    const listed = (entries: CategoryEntry[]): SitemapEntry[] =>
      entries.flatMap(({ id, picture, children }) => {
        const row = tree.get(id);
        const own =
          row && !row.noindex
            ? [
                {
                  paths: goodsPaths(visit.site.languages, row, categoryPath),
                  changedAt: row.updatedAt,
                  pictures: [picture],
                },
              ]
            : [];
        return [...own, ...listed(children)];
      });
    yield listed(await loadNavigation(visit));
  },
};

const products: SitemapSource = {
  models: ["product", "product translation", "media"],
  async *entries({ site, language }) {
    const images = { orderBy: { position: "asc" }, include: { media: true } } as const;
    const select = { id: true, name: true, translations: true, updatedAt: true, images };
    const indexed = { ...visibleOn(site), noindex: false };
    for await (const rows of inBatches(1000, ({ where, ...window }) =>
      db().product.findMany({ ...window, select, where: { ...where, ...indexed } }),
    )) {
      yield rows.map((row) => ({
        paths: goodsPaths(site.languages, row, productPath),
        changedAt: row.updatedAt,
        pictures: row.images.map(({ media }) => toPicture(media, language)),
      }));
    }
  },
};

/** Whatever has public addresses lists them here. */
export async function sitemapSources(): Promise<SitemapSource[]> {
  const addons = await installedAddons(({ sitemap }) => sitemap);
  return [pages, categories, products, ...distinct(addons.map(({ sitemap }) => sitemap))];
}

declare module "@/platform/addons/manifest" {
  interface Manifest {
    sitemap?: SitemapSource;
  }
}
