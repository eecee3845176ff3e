import { onSite, type Site } from "@/modules/base/sites/shop";
import { categoryPath, productPath } from "@/modules/goods/catalog/paths";
import { visibleOn } from "@/modules/goods/catalog/search";
import { isListingParam } from "@/modules/storefront/listing/filter";
import { findAddonRoute } from "@/platform/addons/routes";
import { db } from "@/platform/db/client";
import { splitLanguage, translated } from "@/platform/language/languages";
import { idInSlug } from "@/platform/text/slug";
import { atPath, BLOG, HOME, pathKey, pathUrl } from "./paths";
import type { Source } from "./source";

/** Routes that answer whatever the shop holds. A test compares them with the folders of `app/`. */
const FIXED_ROUTES = [
  /^\/(admin|api|_next)(\/|$)/,
  /^\/(healthz|robots\.txt|icon\.svg|sitemap(-\d+)?\.xml|feeds\/google\.xml|blog\/feed\.xml|payment\/status)$/,
  /^\/(web\/(image|content|attachment)|website\/(image|lang|address-layout))(\/|$)/,
  /^\/login(\/(sign-up|reset|link\/[^/]+))?$/,
  /^\/my(\/(addresses|company|export|lists|messages|price-list|profile|quotes|statement))?$/,
  /^\/my\/(orders|past-orders|quotes|lists)\/\d+(\/pdf)?$/,
  /^\/shop\/(apply|checkout|quick-order|suggest|cart(\/(preview|update_json))?)$/,
  /^\/(preview|shop\/(cart\/resume|confirmation|invoice|legal|unsubscribe))\/./,
];

/** Says whether a public page reads a parameter of this name. */
type ReadsParam = (name: string) => boolean;

const readsOnly =
  (...names: string[]): ReadsParam =>
  (name) =>
    names.includes(name);

interface Named {
  id: number;
  name: string;
  translations: unknown;
}

const NAMED = { id: true, name: true, translations: true } as const;

/** Other spellings that end in its id only lead to a record, and may well be another shop's addresses. */
function isPathOf(
  site: Site,
  path: string,
  record: Named | null,
  pathOf: (record: Named) => string,
): boolean {
  return site.languages.some(
    (language) =>
      record && pathKey(pathOf({ ...record, name: translated(record, "name", language) })) === path,
  );
}

/** Null if no public page is at this path. */
async function publicPageAt(site: Site, path: string): Promise<ReadsParam | null> {
  if (path === HOME) return readsOnly();
  if (path === BLOG) return readsOnly("tag", "author", "page");
  if (path === "/shop") return isListingParam;
  const [, isCategory, slug] = /^\/shop\/(category\/)?([^/]+)$/.exec(path) ?? [];
  if (!slug) {
    const pages = await db().page.count({ where: { siteId: site.id, published: true, ...atPath(path) } });
    return pages > 0 ? readsOnly() : null;
  }
  const id = idInSlug(slug) ?? 0;
  if (isCategory) {
    const category = await db().category.findFirst({ where: { id, ...onSite(site) }, select: NAMED });
    return isPathOf(site, path, category, categoryPath) ? isListingParam : null;
  }
  const product = await db().product.findFirst({ where: { id, ...visibleOn(site) }, select: NAMED });
  return isPathOf(site, path, product, productPath) ? readsOnly("variant", "reviews") : null;
}

/**
 * Whether the site itself answers at an address. A public page with a parameter that it does not read, such as
 * /?p=123, is some other site's address, and so is free.
 */
export async function isLive(site: Site, source: Source): Promise<boolean> {
  const path = splitLanguage(source.path, site.languages).rest;
  if (FIXED_ROUTES.some((route) => route.test(path))) return true;
  if (await findAddonRoute("GET", pathUrl(path))) return true;
  const reads = await publicPageAt(site, path);
  return reads !== null && source.params.every((param) => reads(param.replace(/=.*/, "")));
}
