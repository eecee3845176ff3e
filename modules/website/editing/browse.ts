import { categoryPath, productPath } from "@/modules/goods/catalog/paths";
import { matchingSearch, visibleOn } from "@/modules/goods/catalog/search";
import { onSite, type Site } from "@/modules/base/sites/shop";
import { authorize, type Actor } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { searchWords } from "@/platform/db/search";
import { byValue } from "@/platform/lists/groupings";
import { PAGE_KINDS } from "./pages";
import { pathUrl } from "@/modules/website/redirects/paths";

const DOCUMENTS = { omit: { draft: true, live: true, scheduled: true, translations: true } } as const;

export type PageListRow = Omit<Row.Page, keyof typeof DOCUMENTS.omit>;

export function browsePages(
  actor: Actor,
  scope: { siteId: number; kinds: Row.PageKind[] },
  query: ListQuery,
): Promise<Listed<PageListRow>> {
  authorize(actor, "content");
  return browse<Prisma.PageWhereInput, PageListRow>(query, {
    sorts: { title: "title", path: "path", updated: "updatedAt" },
    defaultSort: scope.kinds.includes("post") ? "-updated" : "path",
    scope: { siteId: scope.siteId, kind: { in: scope.kinds } },
    search: (word) => ({ OR: [{ title: word }, { path: word }] }),
    filters: {
      status: {
        published: { published: true },
        draft: { published: false },
        changed: { published: true, hasChanges: true },
        scheduled: { publishAt: { not: null } },
      },
      kind: Object.fromEntries(PAGE_KINDS.map((kind) => [kind, { kind }])),
    },
    date: "updatedAt",
    grouping: {
      table: "Page",
      by: {
        status: byValue("published", { published: true, draft: false }),
        audience: byValue("audience", ["public", "signedIn", "chosen"]),
      },
    },
    count: (where) => db().page.count({ where }),
    find: (args) => db().page.findMany({ ...args, ...DOCUMENTS }),
  });
}

/** The page that the Edit button on a product, a category or the home page opens, if there is one yet. */
export async function findEditablePage(
  actor: Actor,
  where: Pick<Prisma.PageWhereInput, "siteId" | "path" | "productId" | "categoryId">,
): Promise<number | null> {
  authorize(actor, "content");
  return (await db().page.findFirst({ where, select: { id: true } }))?.id ?? null;
}

export const TARGET_KINDS = ["page", "section", "category", "product"] as const;

export interface Target {
  id: number;
  label: string;
  /** Its address, for whatever has one. */
  detail: string;
}

/** What a block or a menu can point to. Editors find products as a visitor would, having no right to the catalogue. */
export async function findTargets(
  actor: Actor,
  site: Site,
  kind: (typeof TARGET_KINDS)[number],
  query: { search?: string; id?: number },
): Promise<Target[]> {
  authorize(actor, "content");
  const { id, search } = query;
  const words = searchWords(search);
  const take = 20;
  const named = { take, select: { id: true, name: true }, orderBy: { name: "asc" } } as const;
  if (kind === "product") {
    const rows = await db().product.findMany({
      ...named,
      where: { id, ...visibleOn(site), ...matchingSearch(search) },
    });
    return rows.map((row) => ({ id: row.id, label: row.name, detail: productPath(row) }));
  }
  if (kind === "category") {
    const rows = await db().category.findMany({
      ...named,
      where: { id, ...onSite(site), AND: words.map((word) => ({ name: word })) },
    });
    return rows.map((row) => ({ id: row.id, label: row.name, detail: categoryPath(row) }));
  }
  const where = {
    id,
    siteId: site.id,
    kind: { in: kind === "page" ? ["page", "post"] : ["section"] },
    AND: words.map((word) => ({ title: word })),
  } satisfies Prisma.PageWhereInput;
  const rows = await db().page.findMany({
    where,
    take,
    select: { id: true, title: true, path: true },
    orderBy: [{ kind: "asc" }, { title: "asc" }],
  });
  return rows.map((row) => ({ id: row.id, label: row.title, detail: pathUrl(row.path ?? "") }));
}
