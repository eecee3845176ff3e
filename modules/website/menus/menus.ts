import { z } from "zod";
import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import {
  type CategoryEntry,
  categoryLink,
  loadNavigation,
  mainCategories,
} from "@/modules/storefront/browsing/navigation";
import { openVisit, type Visit } from "@/modules/storefront/visits/visit";
import { type Site, siteById } from "@/modules/base/sites/shop";
import { updateSiteDesign } from "@/modules/base/sites/sites";
import type { Actor } from "@/platform/access/access";
import { remembered } from "@/platform/cache/memo";
import { db } from "@/platform/db/client";
import { fingerprint } from "@/platform/values/fingerprint";
import { translator } from "@/platform/language/i18n";
import { requiredText, textOrBlank } from "@/platform/input/fields";
import { parseInput, reject } from "@/platform/input/parse";
import { prefixOf, translationsIn, withPrefix } from "@/platform/language/languages";
import { idInSlug } from "@/platform/text/slug";
import { safeLink } from "@/modules/website/documents/links";
import type { PageRecord } from "@/modules/website/pages/page-store";
import { pathKey, pathUrl } from "@/modules/website/redirects/paths";
import { pageUrl } from "@/modules/website/pages/present";
import { readableBy } from "@/modules/website/pages/visibility";

export const MAX_MENU_ITEMS = 100;
const MAX_LABEL = 100;

/** A menu is a flat list, in which a nested item belongs to the last item before it that is not. */
export type MenuItem = { label: string; url: string; isNested: boolean };

export type Menus = { header: MenuItem[]; footer: MenuItem[] };

export interface MenuEntry {
  label: string;
  url: string;
  children: MenuEntry[];
}

const menu = z
  .array(
    z.object({
      label: requiredText(MAX_LABEL),
      url: textOrBlank(2000).transform(
        (typed, context) => typed && (safeLink(typed) || reject(context, "INVALID_URL")),
      ),
      isNested: z.boolean().default(false),
    }),
  )
  .max(MAX_MENU_ITEMS);

export const menusPatch = z.strictObject({ version: z.number(), header: menu, footer: menu }).partial();

/** A label's translation is keyed by its source text, so that it survives reordering. */
export function menuKey(label: string): string {
  return `menu.${fingerprint(label)}`;
}

/** A menu that nobody has edited follows the catalogue. */
export async function menusOf(visit: Visit, categories?: CategoryEntry[]): Promise<Menus> {
  const stored = visit.site.menus as Partial<Menus>;
  if (stored.header && stored.footer) return { header: stored.header, footer: stored.footer };
  const t = translator(visit.language, visit.site.languages[0]);
  const links = [
    { name: t("frame.allProducts"), url: "/shop" },
    ...mainCategories(categories ?? (await loadNavigation(visit)), 6),
  ];
  const items = (isNested: boolean): MenuItem[] =>
    links.map(({ name, url }) => ({ label: name, url, isNested }));
  return {
    header: stored.header ?? items(false),
    footer: stored.footer ?? [{ label: t("frame.shop"), url: "", isNested: false }, ...items(true)],
  };
}

export function updateMenus(actor: Actor, siteId: number, input: unknown): Promise<Site> {
  return updateSiteDesign(actor, siteId, "menus", async () => parseInput(menusPatch, input));
}

/** Whether this is a page of its own that no menu leads to. The logo leads to the home page. */
export function lacksMenuLink({ kind, url }: PageRecord, site: Site): boolean {
  const items = Object.values(site.menus as Partial<Menus>).flat();
  return kind === "page" && url !== "/" && !items.some((item) => item.url === url);
}

export async function addToHeaderMenu(actor: Actor, page: PageRecord): Promise<void> {
  const site = await siteById(page.siteId);
  if (!lacksMenuLink(page, site)) return;
  const { header } = await menusOf(await openVisit(actor, site.host));
  const link = { label: page.title.slice(0, MAX_LABEL), url: page.url };
  await updateMenus(actor, site.id, { version: site.version, header: [...header, link] });
}

export async function repointMenus(siteId: number, oldPath: string, url: string): Promise<void> {
  const [site] = await db().$queryRaw<
    { menus: Partial<Menus> }[]
  >`SELECT menus FROM "Site" WHERE id = ${siteId} FOR NO KEY UPDATE`;
  const isOld = (item: MenuItem): boolean => item.url.startsWith("/") && pathKey(item.url) === oldPath;
  const lists = Object.entries(site?.menus ?? {});
  if (!lists.some(([, items]) => items.some(isOld))) return;
  const menus = Object.fromEntries(
    lists.map(([name, items]) => [name, items.map((item) => (isOld(item) ? { ...item, url } : item))]),
  );
  await db().site.update({ where: { id: siteId }, data: { menus, version: { increment: 1 } } });
}

/** Links to pages and categories go straight to their translated addresses, rather than through a redirect. */
async function localUrls({ site, language }: Visit, paths: string[]): Promise<(url: string) => string> {
  const pages = await db().page.findMany({
    where: { siteId: site.id, path: { in: paths } },
    select: { path: true, translations: true },
  });
  const tree = await loadCategoryTree();
  return (url) => {
    const page = pages.find(({ path }) => url === pathUrl(path ?? ""));
    const [category] = /^\/shop\/category\/[^/?#]+$/.test(url) ? tree.lineage(idInSlug(url)) : [];
    return page ? pageUrl(page, language) : category ? categoryLink(category, language).url : url;
  };
}

function nest(items: MenuItem[]): MenuEntry[] {
  const entries: MenuEntry[] = [];
  for (const item of items) {
    const entry = { label: item.label, url: item.url, children: [] };
    if (!item.isNested || entries.length === 0) entries.push(entry);
    else if (entry.url) entries.at(-1)?.children.push(entry);
  }
  return entries.filter(({ url, children }) => url || children.length > 0);
}

/** The menus in the visitor's language, without the pages that they cannot open. */
export function visibleMenus(visit: Visit): Promise<Record<keyof Menus, MenuEntry[]>> {
  return remembered(`menus ${visit.language} ${JSON.stringify(readableBy(visit))}`, () => readMenus(visit));
}

async function readMenus(visit: Visit): Promise<Record<keyof Menus, MenuEntry[]>> {
  const { header, footer } = await menusOf(visit);
  const paths = [...header, ...footer].flatMap(({ url }) =>
    url.startsWith("/") && url !== "/" ? [pathKey(url)] : [],
  );
  const hidden = await db().page.findMany({
    where: { siteId: visit.site.id, path: { in: paths }, NOT: readableBy(visit) },
    select: { path: true },
  });
  const prefix = prefixOf(visit);
  const labels = translationsIn(visit.site, visit.language);
  const localUrl = prefix ? await localUrls(visit, paths) : (url: string) => url;
  const shown = (item: MenuItem): MenuItem => ({
    ...item,
    label: labels[menuKey(item.label)] ?? item.label,
    url:
      item.url.startsWith("/") && hidden.some(({ path }) => path === pathKey(item.url))
        ? ""
        : withPrefix(prefix, localUrl(item.url)),
  });
  return { header: nest(header.map(shown)), footer: nest(footer.map(shown)) };
}
