import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { findSite, siteById } from "@/modules/base/sites/shop";
import { type Actor, authorize, can, nameOf, ROLES } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { db, transaction } from "@/platform/db/client";
import { id, readOnly, requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { type Page, pageById, type PageRequest } from "@/platform/lists/paging";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import type { PageDocument } from "@/modules/website/documents/document";
import {
  documentColumns,
  documentsOf,
  findPageRow,
  forHistory,
  lockedPage,
  type PageRecord,
  toPageRecord,
  WITH_OWNER,
  writePage,
} from "@/modules/website/pages/page-store";
import { pagePath } from "@/modules/website/redirects/paths";
import { goLive, lockedWithPaths } from "@/modules/website/pages/publishing";
import { lockPaths } from "@/modules/website/redirects/redirects";
import { freePath, isPathTaken, movePage } from "./rename";
import { templateDocument, TEMPLATES } from "./templates";
import { validateDocument } from "@/modules/website/documents/validate";
import { keepDraft } from "@/modules/website/pages/versions";

export const PAGE_KINDS = ["page", "post", "section", "product", "category"] as const;
export const AUDIENCES = ["public", "signedIn", "chosen"] as const;

export const pagePatch = z
  .strictObject({
    ...readOnly(
      "id",
      "url",
      "siteId",
      "kind",
      "revision",
      "hasChanges",
      "publishAt",
      "unpublishAt",
      "updatedAt",
    ),
    version: z.number(),
    title: requiredText(300),
    path: z.string().max(2000).nullable(),
    published: z.boolean(),
    content: z.unknown().meta({ description: "The page's document, or just its list of blocks" }),
    audience: z.enum(AUDIENCES),
    roles: z.array(z.enum(ROLES)).max(ROLES.length),
    customerIds: z.array(id).max(1000),
  })
  .partial();

export const newPage = pagePatch.required({ title: true }).extend({
  siteId: id.optional(),
  kind: z.enum(PAGE_KINDS).default("page"),
  /** The product or category, for those kinds. */
  ownerId: id.optional(),
  template: z.enum(TEMPLATES).default("blank"),
});

/** `content` may be a whole document, a list of blocks, or HTML for a single text block. */
function revisedDocument(
  document: PageDocument,
  { title, content }: { title?: string; content?: unknown },
): PageDocument {
  const blocks =
    typeof content === "string" ? [{ type: "text", props: { id: "text", body: content } }] : content;
  const next =
    blocks == null
      ? document
      : validateDocument(Array.isArray(blocks) ? { ...document, content: blocks } : blocks);
  return {
    ...next,
    root: {
      props: { ...next.root.props, title: title ?? (next.root.props.title || document.root.props.title) },
    },
  };
}

async function ownerColumns(siteId: number, kind: "product" | "category", ownerId = 0): Promise<object> {
  const exists = await (kind === "product"
    ? db().product.count({ where: { id: ownerId } })
    : db().category.count({ where: { id: ownerId } }));
  if (!exists) refuse("UNKNOWN_REFERENCE", "ownerId");
  const columns = { [`${kind}Id`]: ownerId };
  return (await db().page.count({ where: { siteId, ...columns } }))
    ? refuse("ALREADY_TAKEN", "ownerId")
    : columns;
}

export async function getPage(actor: Actor, pageId: number): Promise<PageRecord> {
  return toPageRecord(await findPageRow(actor, pageId));
}

export function listPages(actor: Actor, request: PageRequest): Promise<Page<PageRecord>> {
  authorize(actor, "content");
  return pageById(
    request,
    async (window) => (await db().page.findMany({ ...window, include: WITH_OWNER })).map(toPageRecord),
    () => db().page.count(),
  );
}

export async function createPage(actor: Actor, input: unknown): Promise<PageRecord> {
  authorize(actor, "content");
  const { kind, ownerId, template, audience, roles, customerIds, published, ...given } = parseInput(
    newPage,
    input,
  );
  const site = await (given.siteId ? siteById(given.siteId) : findSite());
  const draft = revisedDocument(
    templateDocument(template, site, { title: given.title, author: kind === "post" ? nameOf(actor) : "" }),
    given,
  );
  return transaction(async () => {
    await lockPaths(site.id);
    const hasPath = kind === "page" || kind === "post";
    const path = !hasPath
      ? null
      : given.path
        ? pagePath(given.path, kind)
        : await freePath(site.id, given.title, kind);
    if (path && (await isPathTaken(site.id, path))) refuse("PATH_TAKEN", "path", { path });
    const owner = kind === "product" || kind === "category" ? await ownerColumns(site.id, kind, ownerId) : {};
    const data = {
      ...documentColumns({ draft, live: null, scheduled: null }),
      ...owner,
      siteId: site.id,
      kind,
      path,
      audience,
      roles,
      customerIds,
      draftBy: nameOf(actor),
    };
    const page = await db().page.create({ data, include: WITH_OWNER });
    await announce(actor, { model: "page", id: page.id, before: null, after: forHistory(page) });
    return toPageRecord(published ? await goLive(actor, page, draft) : page);
  });
}

/** A new `title` or `content` goes to the draft, and to the live page too if there is one. `published: true` publishes the draft. */
export async function updatePage(actor: Actor, pageId: number, input: unknown): Promise<PageRecord> {
  authorize(actor, "content");
  const { version, path, published, audience, roles, customerIds, ...text } = parseInput(pagePatch, input);
  return transaction(async () => {
    let page = await lockedWithPaths(actor, pageId);
    checkVersion(page, version);
    if (customerIds && !isDeepStrictEqual(customerIds, page.customerIds) && !can(actor, "customers"))
      refuse("FORBIDDEN", "customerIds");
    if (path != null) page = await movePage(actor, page, path);
    const { draft: oldDraft, live: oldLive } = documentsOf(page);
    const draft = revisedDocument(oldDraft, text);
    if (!isDeepStrictEqual(draft, oldDraft)) {
      await keepDraft(page);
      page = await writePage(
        actor,
        page,
        { revision: page.revision + 1, draftTab: null, draftBy: nameOf(actor) },
        { draft },
      );
    }
    const live = published
      ? draft
      : page.published && published === undefined && oldLive && revisedDocument(oldLive, text);
    if (live && !(page.published && isDeepStrictEqual(live, oldLive))) page = await goLive(actor, page, live);
    return toPageRecord(
      await writePage(actor, page, { audience, roles, customerIds, published, version: page.version + 1 }),
    );
  });
}

export function deletePage(actor: Actor, pageId: number): Promise<PageRecord> {
  return transaction(async () => {
    const page = await lockedPage(actor, pageId);
    const user = await db().page.findFirst({
      where: { sectionIds: { has: pageId }, id: { not: pageId } },
      select: { title: true },
    });
    if (user) refuse("SECTION_IN_USE", undefined, { name: page.title, page: user.title });
    await db().page.delete({ where: { id: pageId } });
    await announce(actor, { model: "page", id: pageId, before: forHistory(page), after: null });
    return toPageRecord(page);
  });
}
