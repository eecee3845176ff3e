import { isDeepStrictEqual } from "node:util";
import { categoryPath, productPath } from "@/modules/goods/catalog/paths";
import { authorize, type Actor } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { distinct } from "@/platform/values/collections";
import { db, Prisma, type Row } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { refuse } from "@/platform/errors/refusal";
import { idsIn, tagsOf, type PageDocument } from "@/modules/website/documents/document";
import { pathUrl } from "@/modules/website/redirects/paths";
import { storedDocument } from "@/modules/website/documents/validate";

const SETTINGS = [
  "id",
  "version",
  "siteId",
  "kind",
  "title",
  "path",
  "audience",
  "roles",
  "customerIds",
  "revision",
  "published",
  "hasChanges",
] as const;

type Settings = Pick<Row.Page, (typeof SETTINGS)[number]>;

export interface PageRecord extends Settings {
  /** Where visitors find it; null for a section. */
  url: string | null;
  /** The draft. */
  content: PageDocument;
  publishAt: string | null;
  unpublishAt: string | null;
  updatedAt: string;
}

export const WITH_OWNER = {
  product: { select: { id: true, name: true } },
  category: { select: { id: true, name: true } },
} as const;

export type PageRow = Prisma.PageGetPayload<{ include: typeof WITH_OWNER }>;

export function urlOf({
  path,
  product,
  category,
}: Pick<PageRow, "path" | "product" | "category">): string | null {
  return product ? productPath(product) : category ? categoryPath(category) : path && pathUrl(path);
}

export function toPageRecord(row: PageRow): PageRecord {
  return {
    ...(Object.fromEntries(SETTINGS.map((name) => [name, row[name]])) as Settings),
    url: urlOf(row),
    content: storedDocument(row.draft),
    publishAt: row.publishAt?.toISOString() ?? null,
    unpublishAt: row.unpublishAt?.toISOString() ?? null,
    updatedAt: row.updatedAt.toISOString(),
  };
}

export async function findPageRow(actor: Actor, id: number): Promise<PageRow> {
  authorize(actor, "content");
  return (await db().page.findUnique({ where: { id }, include: WITH_OWNER })) ?? refuse("NOT_FOUND");
}

export async function lockedPage(actor: Actor, id: number): Promise<PageRow> {
  authorize(actor, "content");
  await lockRows("Page", [id]);
  return findPageRow(actor, id);
}

export function asJson(document: PageDocument): Prisma.InputJsonObject {
  return document as unknown as Prisma.InputJsonObject;
}

export interface Documents {
  draft: PageDocument;
  live: PageDocument | null;
  scheduled: PageDocument | null;
}

/** The documents' own columns, and all that are copied from them. */
export function documentColumns({
  draft,
  live,
  scheduled,
}: Documents): Pick<Prisma.PageCreateManyInput, "draft" | "title"> & Partial<Prisma.PageCreateManyInput> {
  const all = [draft, live, scheduled].filter((document) => document !== null);
  return {
    draft: asJson(draft),
    live: live ? asJson(live) : Prisma.DbNull,
    scheduled: scheduled ? asJson(scheduled) : Prisma.DbNull,
    title: draft.root.props.title.trim().slice(0, 300),
    hasChanges: !isDeepStrictEqual(draft, live),
    tags: live ? tagsOf(live.root.props) : [],
    author: live?.root.props.author.trim() ?? "",
    noindex: live?.root.props.noindex ?? false,
    mediaIds: distinct(all.flatMap((document) => idsIn(document, "image"))),
    sectionIds: distinct(all.flatMap((document) => idsIn(document, "section"))),
  };
}

export function documentsOf({ draft, live, scheduled }: Row.Page): Documents {
  return {
    draft: storedDocument(draft),
    live: live ? storedDocument(live) : null,
    scheduled: scheduled ? storedDocument(scheduled) : null,
  };
}

/** What history tells of a page. Its text has versions of its own. */
export function forHistory(row: PageRow): object {
  const { content, url, revision, hasChanges, title, ...settings } = toPageRecord(row);
  return { ...settings, liveAt: row.liveAt?.toISOString() ?? null };
}

export async function writePage(
  actor: Actor,
  before: PageRow,
  data: Partial<Prisma.PageCreateManyInput>,
  documents?: Partial<Documents>,
): Promise<PageRow> {
  const columns = documents ? documentColumns({ ...documentsOf(before), ...documents }) : {};
  const after = await db().page.update({
    where: { id: before.id },
    data: { ...columns, ...data },
    include: WITH_OWNER,
  });
  await announce(actor, {
    model: "page",
    id: after.id,
    before: forHistory(before),
    after: forHistory(after),
  });
  return after;
}
