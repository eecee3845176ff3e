import { db } from "@/platform/db/client";
import { KEPT_KINDS, LEGAL_KINDS, type LegalKind } from "./legal-kinds";
import type { Site } from "./shop";

export type LegalSettings = Record<`${LegalKind}PageId`, number | null> & {
  /** The checkout has a box that must be ticked. */
  asksAcceptance: boolean;
  /** Consumers can withdraw from their order's page. */
  offersWithdrawal: boolean;
  withdrawalDays: number;
  /** The period starts when the goods arrive, which is taken to be this many days after they ship. */
  transitDays: number;
  /** Prices per kilogram, litre or metre. */
  showsBasePrices: boolean;
  /** The note on tax and delivery beside prices. */
  showsPriceNote: boolean;
};

const DEFAULTS: LegalSettings = {
  termsPageId: null,
  privacyPageId: null,
  withdrawalPageId: null,
  noticePageId: null,
  deliveryPageId: null,
  asksAcceptance: false,
  offersWithdrawal: false,
  withdrawalDays: 14,
  transitDays: 3,
  showsBasePrices: false,
  showsPriceNote: false,
};

export function legalOf(site: Pick<Site, "legal">): LegalSettings {
  return { ...DEFAULTS, ...(site.legal as Partial<LegalSettings>) };
}

export function legalPageId(site: Pick<Site, "legal">, kind: LegalKind): number | null {
  return legalOf(site)[`${kind}PageId`];
}

export function legalPageIds(site: Pick<Site, "legal">): number[] {
  return LEGAL_KINDS.flatMap((kind) => legalPageId(site, kind) ?? []);
}

/** The kinds whose page is chosen, published and open to everyone. */
export async function publishedLegalKinds(site: Site): Promise<LegalKind[]> {
  const ids = legalPageIds(site);
  if (ids.length === 0) return [];
  const pages = await db().page.findMany({
    where: { id: { in: ids }, published: true, audience: "public" },
    select: { id: true },
  });
  return LEGAL_KINDS.filter((kind) => pages.some(({ id }) => id === legalPageId(site, kind)));
}

/** What a drafted legal page has under each heading, until the merchant has written it. */
export const UNWRITTEN = "<p>…</p>";

/** Whether visitors can read the site's terms and privacy pages, and its withdrawal page if it offers withdrawal. */
export async function hasLegalPages(site: Site): Promise<boolean> {
  const published = await publishedLegalKinds(site);
  const needed: LegalKind[] = legalOf(site).offersWithdrawal ? KEPT_KINDS : ["terms", "privacy"];
  if (!needed.every((kind) => published.includes(kind))) return false;
  const ids = needed.flatMap((kind) => legalPageId(site, kind) ?? []);
  const pages = await db().page.findMany({ where: { id: { in: ids } }, select: { live: true } });
  return pages.every(({ live }) => !JSON.stringify(live).includes(UNWRITTEN));
}
