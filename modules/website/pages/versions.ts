import { isDeepStrictEqual } from "node:util";
import { type Actor, authorize, nameOf } from "@/platform/access/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import type { PageDocument } from "@/modules/website/documents/document";
import { asJson, lockedPage, type PageRecord, type PageRow, toPageRecord, writePage } from "./page-store";
import { storedDocument } from "@/modules/website/documents/validate";

/** For each page and kind, so that a day of drafts cannot push out what was once published. */
export const VERSIONS_KEPT = 50;

export type VersionSummary = Omit<Row.PageVersion, "document">;

export async function keepVersion(
  pageId: number,
  kind: Row.VersionKind,
  document: PageDocument,
  author: string,
): Promise<void> {
  await db().pageVersion.create({ data: { pageId, kind, document: asJson(document), author } });
  const surplus = await db().pageVersion.findMany({
    where: { pageId, kind },
    orderBy: { id: "desc" },
    skip: VERSIONS_KEPT,
    select: { id: true },
  });
  if (surplus.length > 0)
    await db().pageVersion.deleteMany({ where: { id: { in: surplus.map(({ id }) => id) } } });
}

/** Keeps the draft before something replaces it, unless the latest version is that very text. */
export async function keepDraft(page: PageRow): Promise<void> {
  const latest = await db().pageVersion.findFirst({ where: { pageId: page.id }, orderBy: { id: "desc" } });
  if (!isDeepStrictEqual(latest?.document, page.draft))
    await keepVersion(page.id, "draft", storedDocument(page.draft), page.draftBy ?? "");
}

export function listVersions(actor: Actor, pageId: number): Promise<VersionSummary[]> {
  authorize(actor, "content");
  return db().pageVersion.findMany({ where: { pageId }, orderBy: { id: "desc" }, omit: { document: true } });
}

export async function getVersion(
  actor: Actor,
  pageId: number,
  id: number,
): Promise<VersionSummary & { document: PageDocument }> {
  authorize(actor, "content");
  const version = (await db().pageVersion.findUnique({ where: { id, pageId } })) ?? refuse("NOT_FOUND");
  return { ...version, document: storedDocument(version.document) };
}

/** Makes an old version the draft. Visitors see it only once it is published again. */
export function restoreVersion(actor: Actor, pageId: number, id: number): Promise<PageRecord> {
  return transaction(async () => {
    const page = await lockedPage(actor, pageId);
    const { document } = await getVersion(actor, pageId, id);
    await keepDraft(page);
    return toPageRecord(
      await writePage(
        actor,
        page,
        { revision: page.revision + 1, draftTab: null, draftBy: nameOf(actor) },
        { draft: document },
      ),
    );
  });
}
