import { visibleOn } from "@/modules/goods/catalog/search";
import { findRedirect } from "@/modules/website/redirects/lookup";
import { atPath, pathKey } from "@/modules/website/redirects/paths";
import { findByVersion } from "@/modules/base/media/store";
import { onSite, originOf, type Site } from "@/modules/base/sites/shop";
import { db } from "@/platform/db/client";
import { parseId } from "@/platform/input/fields";
import { idInSlug } from "@/platform/text/slug";

const ALWAYS_THERE =
  /^\/(|shop(\/(cart|checkout|page\/\d+))?|blog(\/feed\.xml)?|login(\/(sign-up|reset))?|my(\/(addresses|profile))?|(admin|website|web\/image)(\/.*)?|feeds\/google\.xml|robots\.txt|sitemap\.xml)$/;

async function pathExists(site: Site, path: string): Promise<boolean> {
  if (ALWAYS_THERE.test(path)) return true;
  const [, fileId, version = null] = /^\/web\/content\/(\d+)\/(\w+)\//.exec(path) ?? [];
  if (fileId) return (await findByVersion(parseId(fileId), version)) !== null;
  const [, kind, slug] = /^\/shop\/(category\/|product\/)?([^/]+)$/.exec(path) ?? [];
  if (!slug)
    return (await db().page.count({ where: { siteId: site.id, published: true, ...atPath(path) } })) > 0;
  const id = idInSlug(slug) ?? 0;
  const found =
    kind === "category/"
      ? db().category.count({ where: { id, ...onSite(site) } })
      : db().product.count({ where: { id, ...visibleOn(site) } });
  return (await found) > 0;
}

/** Tells from the database whether a link within the site leads nowhere. Links to other sites are never fetched. */
export function brokenLinkTest(site: Site): (href: string) => Promise<boolean> {
  const known = new Map<string, Promise<boolean>>();
  const ownPath = (href: string): string | null => {
    const url = /^(\/|http)/.test(href) ? URL.parse(href, originOf(site)) : null;
    if (url?.origin !== originOf(site)) return null;
    const [first, ...rest] = pathKey(url.pathname).slice(1).split("/");
    return site.languages.some((language) => language.toLowerCase() === first)
      ? `/${rest.join("/")}`
      : pathKey(url.pathname);
  };
  async function isBroken(path: string, query: string): Promise<boolean> {
    if (await pathExists(site, path)) return false;
    const moved = await findRedirect(site, path + query);
    const onward = moved && ownPath(moved.to);
    return !moved || (onward !== null && !(await pathExists(site, onward)));
  }
  return async (href) => {
    const path = ownPath(href);
    if (path === null) return false;
    const query = URL.parse(href, originOf(site))?.search ?? "";
    if (!known.has(path + query)) known.set(path + query, isBroken(path, query));
    return known.get(path + query) ?? false;
  };
}
