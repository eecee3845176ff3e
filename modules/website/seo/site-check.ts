import { visibleOn } from "@/modules/goods/catalog/search";
import { fieldsOf, idsIn, type PageDocument } from "@/modules/website/documents/document";
import type { Menus } from "@/modules/website/menus/menus";
import { storedDocument } from "@/modules/website/documents/validate";
import { onSite, type Site } from "@/modules/base/sites/shop";
import { authorize, type Actor } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { inBatches } from "@/platform/db/batches";
import { db } from "@/platform/db/client";
import { brokenLinkTest } from "./link-check";

export const FINDINGS_SHOWN = 50;

export const CHECKS = ["brokenLink", "missingAlt", "missingTitle", "duplicateTitle", "notFound"] as const;

export interface Finding {
  /** Where it is put right. */
  place: "page" | "product" | "category" | "menus" | "media" | "redirect";
  id?: number;
  name: string;
  /** The link, the title, or how often it was asked for. */
  detail?: string;
}

export type SiteCheck = Record<(typeof CHECKS)[number], { total: number; shown: Finding[] }>;

function linksIn(html: string): string[] {
  return [...html.matchAll(/<a [^>]*href="([^"]*)"/g)].map(([, href = ""]) => href.replaceAll("&amp;", "&"));
}

/** A check of one site, while it is under way. */
interface Inspection {
  site: Site;
  report: SiteCheck;
  isBroken: ReturnType<typeof brokenLinkTest>;
  /** Where each title was first seen. It becomes null once that place has been reported as a duplicate. */
  titles: Map<string, Finding | null>;
}

const GOODS_COLUMNS = { id: true, name: true, seoTitle: true, noindex: true, description: true };

function addFinding({ report }: Inspection, check: keyof SiteCheck, finding: Finding): void {
  if (report[check].total++ < FINDINGS_SHOWN) report[check].shown.push(finding);
}

async function checkLinks(inspection: Inspection, place: Finding, links: string[]): Promise<void> {
  for (const href of distinct(links)) {
    if (await inspection.isBroken(href)) addFinding(inspection, "brokenLink", { ...place, detail: href });
  }
}

function checkTitle(inspection: Inspection, place: Finding, title: string): void {
  const key = title.trim().toLowerCase();
  if (!/[\p{Letter}\p{Number}]/u.test(key)) return addFinding(inspection, "missingTitle", place);
  const first = inspection.titles.get(key);
  const finding = { ...place, detail: title };
  if (first) addFinding(inspection, "duplicateTitle", first);
  if (first !== undefined) addFinding(inspection, "duplicateTitle", finding);
  inspection.titles.set(key, first === undefined ? finding : null);
}

async function checkMenus(inspection: Inspection): Promise<void> {
  const { site } = inspection;
  const links = Object.values(site.menus as Partial<Menus>).flatMap((items) => items.map(({ url }) => url));
  await checkLinks(inspection, { place: "menus", name: site.name }, links);
}

function linksInDocument(document: PageDocument): string[] {
  return fieldsOf(document).flatMap(({ spec, value }) => {
    if (spec.kind === "link") return [String(value)];
    return spec.kind === "rich" ? linksIn(String(value)) : [];
  });
}

/** Returns the ids of the pictures that the pages show. */
async function checkPages(inspection: Inspection): Promise<number[]> {
  const pictureIds = new Set<number>();
  const batches = inBatches(50, (batch) =>
    db().page.findMany({
      ...batch,
      where: { ...batch.where, siteId: inspection.site.id, published: true },
      omit: { draft: true, scheduled: true },
    }),
  );
  for await (const pages of batches) {
    for (const page of pages) {
      const document = storedDocument(page.live);
      const place = { place: "page", id: page.id, name: page.path ?? page.title } as const;
      const { title, seoTitle, noindex } = document.root.props;
      if (page.path && !noindex && page.audience === "public")
        checkTitle(inspection, place, seoTitle || title);
      for (const id of idsIn(document, "image")) pictureIds.add(id);
      await checkLinks(inspection, place, linksInDocument(document));
    }
  }
  return [...pictureIds];
}

async function checkCategories(inspection: Inspection): Promise<void> {
  const categories = await db().category.findMany({ where: onSite(inspection.site), select: GOODS_COLUMNS });
  for (const { id, name, seoTitle, noindex } of categories) {
    if (!noindex) checkTitle(inspection, { place: "category", id, name }, seoTitle || name);
  }
}

async function checkProducts(inspection: Inspection): Promise<void> {
  const batches = inBatches(500, (batch) =>
    db().product.findMany({
      ...batch,
      where: { ...batch.where, ...visibleOn(inspection.site) },
      select: GOODS_COLUMNS,
    }),
  );
  for await (const products of batches) {
    for (const { id, name, seoTitle, noindex, description } of products) {
      const place = { place: "product", id, name } as const;
      if (!noindex) checkTitle(inspection, place, seoTitle || name);
      await checkLinks(inspection, place, linksIn(description));
    }
  }
}

async function checkAltTexts(inspection: Inspection, pictureIds: number[]): Promise<void> {
  const pictures = await db().media.findMany({
    where: { id: { in: pictureIds }, alt: "" },
    orderBy: { id: "asc" },
  });
  for (const { id, filename } of pictures) {
    addFinding(inspection, "missingAlt", { place: "media", id, name: filename });
  }
}

/** Reports the paths that gave visitors a 404 and still lead nowhere. */
async function checkMissedPaths(inspection: Inspection): Promise<void> {
  const misses = await db().miss.findMany({
    where: { siteId: inspection.site.id },
    orderBy: { hits: "desc" },
    take: FINDINGS_SHOWN * 4,
  });
  for (const { path, hits } of misses) {
    if (await inspection.isBroken(path)) {
      addFinding(inspection, "notFound", { place: "redirect", name: path, detail: String(hits) });
    }
  }
}

/** Looks for broken links, and for missing or duplicate texts, in what is published in the default language. */
export async function checkSite(actor: Actor, site: Site): Promise<SiteCheck> {
  authorize(actor, "content");
  const report = Object.fromEntries(
    CHECKS.map((check) => [check, { total: 0, shown: [] as Finding[] }]),
  ) as SiteCheck;
  const inspection: Inspection = { site, report, isBroken: brokenLinkTest(site), titles: new Map() };
  await checkMenus(inspection);
  const pagePictureIds = await checkPages(inspection);
  await checkCategories(inspection);
  await checkProducts(inspection);
  // A product's picture without alt text is described by the product's name, so only pages' pictures need their own.
  await checkAltTexts(inspection, pagePictureIds);
  await checkMissedPaths(inspection);
  return report;
}
