import { z } from "zod";
import { type Actor, authorize } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { id, readOnly } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { patched } from "@/platform/values/collections";
import { legalOf, legalPageIds, type LegalSettings } from "./legal";
import { LEGAL_KINDS } from "./legal-kinds";
import { type Site, siteById } from "./shop";
import { writeSite } from "./sites";

export const MAX_WITHDRAWAL_DAYS = 365;
export const MAX_TRANSIT_DAYS = 60;

const pageId = id.nullable();

export const legalPatch = z
  .strictObject({
    ...readOnly("siteId"),
    version: z.number(),
    termsPageId: pageId,
    privacyPageId: pageId,
    withdrawalPageId: pageId,
    noticePageId: pageId.describe("The legal notice, which says who runs the site"),
    deliveryPageId: pageId.describe("The note beside prices links to it"),
    asksAcceptance: z.boolean().describe("The checkout has a box for the terms"),
    offersWithdrawal: z.boolean(),
    withdrawalDays: z.number().int().min(1).max(MAX_WITHDRAWAL_DAYS),
    transitDays: z.number().int().min(0).max(MAX_TRANSIT_DAYS).describe("From shipping to arrival"),
    showsBasePrices: z.boolean().describe("Prices per kilogram, litre or metre"),
    showsPriceNote: z.boolean().describe("The note on tax and delivery"),
  })
  .partial();

export interface LegalRecord extends LegalSettings {
  siteId: number;
  version: number;
}

async function ownPageIds(siteId: number, ids: number[]): Promise<Set<number>> {
  const pages = await db().page.findMany({
    where: { id: { in: ids }, siteId, kind: "page" },
    select: { id: true },
  });
  return new Set(pages.map((page) => page.id));
}

/** A page that has been deleted reads as none chosen. */
async function toLegalRecord(site: Site): Promise<LegalRecord> {
  const record = { siteId: site.id, version: site.version, ...legalOf(site) };
  const existing = await ownPageIds(site.id, legalPageIds(site));
  for (const kind of LEGAL_KINDS) {
    if (!existing.has(record[`${kind}PageId`] ?? 0)) record[`${kind}PageId`] = null;
  }
  return record;
}

export async function getLegalSettings(actor: Actor, siteId: number): Promise<LegalRecord> {
  authorize(actor, "settings");
  return toLegalRecord(await siteById(siteId));
}

export async function updateLegalSettings(
  actor: Actor,
  siteId: number,
  input: unknown,
): Promise<LegalRecord> {
  authorize(actor, "settings");
  const { version, ...patch } = parseInput(legalPatch, input);
  const known = await ownPageIds(siteId, legalPageIds({ legal: patch as Site["legal"] }));
  for (const kind of LEGAL_KINDS) {
    const chosen = patch[`${kind}PageId`];
    if (chosen && !known.has(chosen)) refuse("UNKNOWN_REFERENCE", `${kind}PageId`);
  }
  return toLegalRecord(
    await writeSite(actor, siteId, version, (before) => ({ legal: patched(legalOf(before), patch) })),
  );
}
