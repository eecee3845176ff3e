import { originOf, siteById, type Site } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { db, transaction, type Row } from "@/platform/db/client";
import { sign, unsign } from "@/platform/access/secrets";
import type { PageDocument } from "@/modules/website/documents/document";
import { findPageRow, lockedPage, writePage } from "./page-store";
import { storedDocument } from "@/modules/website/documents/validate";

export const PREVIEW_DAYS = 7;

const PURPOSE = "page preview";

/** An address that shows anyone the page's current draft, or one of its versions, until it expires. */
export async function previewLink(
  actor: Actor,
  pageId: number,
  versionId = 0,
  now: Date = new Date(),
): Promise<string> {
  const { previewKey, siteId } = await findPageRow(actor, pageId);
  const expires = Math.floor(now.getTime() / 1000) + PREVIEW_DAYS * 86_400;
  return `${originOf(await siteById(siteId))}/preview/${sign(PURPOSE, [pageId, versionId, previewKey, expires].join("-"))}`;
}

export function revokePreviewLinks(actor: Actor, pageId: number): Promise<unknown> {
  return transaction(async () => {
    const page = await lockedPage(actor, pageId);
    return writePage(actor, page, { previewKey: page.previewKey + 1 });
  });
}

export async function findPreview(
  site: Site,
  token: string,
): Promise<{ page: Row.Page; document: PageDocument } | null> {
  const [id, versionId, previewKey, expires = 0] = unsign(PURPOSE, token)?.split("-").map(Number) ?? [];
  if (!id || expires * 1000 < Date.now()) return null;
  const page = await db().page.findUnique({ where: { id, previewKey, siteId: site.id } });
  const json = versionId
    ? (await db().pageVersion.findUnique({ where: { id: versionId, pageId: id } }))?.document
    : page?.draft;
  return page && json ? { page, document: storedDocument(json) } : null;
}
