import { UNWRITTEN } from "@/modules/base/sites/legal";
import { LEGAL_KINDS, type LegalKind } from "@/modules/base/sites/legal-kinds";
import { getLegalSettings, type LegalRecord, updateLegalSettings } from "@/modules/base/sites/legal-settings";
import { type Site, siteById } from "@/modules/base/sites/shop";
import { createPage } from "@/modules/website/editing/pages";
import { lockPaths } from "@/modules/website/redirects/redirects";
import { type Actor, authorize } from "@/platform/access/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { translator } from "@/platform/language/i18n";
import { defaultLanguageOf } from "@/platform/language/languages";
import { escapeXml } from "@/platform/text/html";

/** Headings only. What goes under them depends on the business and its country, and is the merchant's to write. */
function outlineOf(site: Site, kind: LegalKind): { title: string; content: object[] } {
  const t = translator(defaultLanguageOf(site));
  const title = t(`legal.kinds.${kind}`);
  const headings = t(`legal.outlines.${kind}`).split("\n");
  const body = headings.map((heading) => `<h2>${escapeXml(heading)}</h2>${UNWRITTEN}`).join("");
  return {
    title,
    content: [
      { type: "hero", props: { id: "title", heading: title, layout: "centered" } },
      { type: "text", props: { id: "text", body } },
    ],
  };
}

/** Makes an unpublished page for each kind that has none chosen, and chooses it. */
export function createLegalDrafts(actor: Actor, siteId: number): Promise<LegalRecord> {
  authorize(actor, "settings");
  return transaction(async () => {
    // The lock makes a second click wait, and then find nothing missing.
    await lockPaths(siteId);
    const site = await siteById(siteId);
    const settings = await getLegalSettings(actor, siteId);
    const chosen: Record<string, number> = {};
    for (const kind of LEGAL_KINDS.filter((one) => settings[`${one}PageId`] === null)) {
      chosen[`${kind}PageId`] = (await createPage(actor, { siteId, ...outlineOf(site, kind) })).id;
    }
    return Object.keys(chosen).length > 0 ? updateLegalSettings(actor, siteId, chosen) : settings;
  });
}

export type PageChoice = Pick<Row.Page, "id" | "title" | "path" | "published" | "audience">;

export function legalPageChoices(actor: Actor, siteId: number): Promise<PageChoice[]> {
  authorize(actor, "settings");
  return db().page.findMany({
    where: { siteId, kind: "page" },
    select: { id: true, title: true, path: true, published: true, audience: true },
    orderBy: { title: "asc" },
  });
}
