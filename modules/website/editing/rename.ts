import { siteById } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { repointMenus } from "@/modules/website/menus/menus";
import {
  lockedPage,
  toPageRecord,
  writePage,
  type PageRecord,
  type PageRow,
} from "@/modules/website/pages/page-store";
import {
  atPath,
  BLOG,
  HOME,
  isReserved,
  pagePath,
  pathUrl,
  segmentOf,
} from "@/modules/website/redirects/paths";
import { lockedWithPaths } from "@/modules/website/pages/publishing";
import { writeRedirect } from "@/modules/website/redirects/write-redirect";

/** In any language. A language's own prefix is taken too. */
export async function isPathTaken(siteId: number, path: string, exceptId?: number): Promise<boolean> {
  const { languages } = await siteById(siteId);
  if (languages.some((language) => `${path}/`.startsWith(`/${language.toLowerCase()}/`))) return true;
  return (await db().page.count({ where: { siteId, ...atPath(path), id: { not: exceptId } } })) > 0;
}

/** A path made from a title, numbered if need be. The caller must hold `lockPaths`. */
export async function freePath(siteId: number, title: string, kind: "page" | "post"): Promise<string> {
  const base = `${kind === "post" ? BLOG : ""}/${segmentOf([...title].slice(0, 80).join("").replaceAll(".", " ")) || kind}`;
  for (let number = kind === "page" && isReserved(base) ? 2 : 1; ; number++) {
    const path = number === 1 ? base : `${base}-${number}`;
    if (!(await isPathTaken(siteId, path))) return path;
  }
}

async function moveOne(actor: Actor, page: PageRow, path: string): Promise<PageRow> {
  const { siteId, path: old } = page;
  if (await isPathTaken(siteId, path, page.id)) refuse("PATH_TAKEN", "path", { path });
  const moved = await writePage(actor, page, { path, version: page.version + 1 });
  if (page.publishedAt) await db().redirect.deleteMany({ where: { siteId, from: path } });
  if (!old || old === HOME) return moved;
  await repointMenus(siteId, old, pathUrl(path));
  // A page that was never published needs no redirect, since nobody has its address.
  if (page.publishedAt && !(await db().redirect.count({ where: { siteId, from: old } }))) {
    await writeRedirect(actor, null, { siteId, from: old, to: pathUrl(path), status: 301 });
  }
  return moved;
}

/** Pages below it move along, and each leaves a 301. The caller holds `lockedWithPaths`. */
export async function movePage(actor: Actor, page: PageRow, typed: string): Promise<PageRow> {
  const { siteId, kind, path: old } = page;
  if (!old || (kind !== "page" && kind !== "post")) return refuse("UNKNOWN_FIELD", "path");
  const path = pagePath(typed, kind);
  if (path === old) return page;
  const nested = { siteId, path: { startsWith: `${old.replace(/[\\%_]/g, "\\$&")}/` } };
  const below =
    old === HOME || path === HOME
      ? []
      : await db().page.findMany({ where: nested, select: { id: true, path: true } });
  const moved = await moveOne(actor, page, path);
  for (const child of below)
    await moveOne(
      actor,
      await lockedPage(actor, child.id),
      pagePath(path + String(child.path).slice(old.length), kind),
    );
  return moved;
}

/** The page then answers at "/" only, and its old path redirects. The former home page is kept, unpublished. */
export function makeHomePage(actor: Actor, pageId: number): Promise<PageRecord> {
  return transaction(async () => {
    const page = await lockedWithPaths(actor, pageId);
    if (page.kind !== "page" || !page.published) refuse("HOME_MUST_BE_PUBLISHED");
    const former = await db().page.findFirst({
      where: { siteId: page.siteId, path: HOME, id: { not: pageId } },
    });
    if (former) {
      const path = await freePath(page.siteId, former.title, "page");
      await writePage(actor, await lockedPage(actor, former.id), {
        path,
        published: false,
        version: former.version + 1,
      });
    }
    return toPageRecord(await movePage(actor, page, HOME));
  });
}
