import { legalPageId, legalPageIds } from "@/modules/base/sites/legal";
import { KEPT_KINDS, LEGAL_KINDS, type LegalKind } from "@/modules/base/sites/legal-kinds";
import type { LegalText } from "@/modules/selling/orders/legal-texts";
import type { Visit } from "@/modules/storefront/visits/visit";
import { idsIn } from "@/modules/website/documents/document";
import { liveDocument, pageUrl } from "@/modules/website/pages/present";
import { findLivePages, type LivePage } from "@/modules/website/pages/visibility";
import { ANONYMOUS } from "@/platform/access/access";
import { remembered } from "@/platform/cache/memo";
import { documentHtml } from "./document-html";

export interface LegalLink {
  kind: LegalKind;
  title: string;
  url: string;
}

/** Only pages that everyone can read count, so that a link in a mail works and every buyer accepts the same text. */
function asGuest(visit: Visit): Visit {
  return { ...visit, actor: ANONYMOUS };
}

async function legalPages(
  visit: Visit,
  kinds: readonly LegalKind[],
): Promise<{ kind: LegalKind; page: LivePage }[]> {
  const ids = legalPageIds(visit.site);
  if (ids.length === 0) return [];
  const pages = await findLivePages(asGuest(visit), { where: { id: { in: ids } } });
  return kinds.flatMap((kind) => {
    const page = pages.find(({ id }) => id === legalPageId(visit.site, kind));
    return page ? [{ kind, page }] : [];
  });
}

/** The site's legal pages, with their titles and addresses in the visitor's language. */
export function legalLinks(visit: Visit): Promise<LegalLink[]> {
  return remembered(`legal links ${visit.site.id} ${visit.language}`, async () =>
    (await legalPages(visit, LEGAL_KINDS)).map(({ kind, page }) => ({
      kind,
      title: liveDocument(visit, page).root.props.title,
      url: pageUrl(page, visit.language),
    })),
  );
}

/** The texts that an order placed now would keep, with the sections that they show written into them. */
export async function currentLegalTexts(visit: Visit): Promise<LegalText[]> {
  const pages = await legalPages(visit, KEPT_KINDS);
  const documents = pages.map(({ kind, page }) => ({ kind, document: liveDocument(visit, page) }));
  const sectionIds = documents.flatMap(({ document }) => idsIn(document, "section"));
  const rows =
    sectionIds.length > 0
      ? await findLivePages(asGuest(visit), { where: { id: { in: sectionIds }, kind: "section" } })
      : [];
  const sections = new Map(rows.map((row) => [row.id, liveDocument(visit, row)]));
  return documents.map(({ kind, document }) => ({
    kind,
    title: document.root.props.title,
    html: documentHtml(document, sections),
  }));
}
