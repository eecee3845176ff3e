import { visibleOn } from "@/modules/goods/catalog/search";
import { fieldsOf, idsIn } from "@/modules/website/documents/document";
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

/** Looks over what is published, in the default language. */
export async function checkSite(actor: Actor, site: Site): Promise<SiteCheck> {
  authorize(actor, "content");
  const report = Object.fromEntries(
    CHECKS.map((check) => [check, { total: 0, shown: [] as Finding[] }]),
  ) as SiteCheck;
  const isBroken = brokenLinkTest(site);
  const titles = new Map<string, Finding | null>();
  const pictureIds = new Set<number>();

  function add(check: keyof SiteCheck, finding: Finding): void {
    if (report[check].total++ < FINDINGS_SHOWN) report[check].shown.push(finding);
  }

  async function checkLinks(place: Finding, links: string[]): Promise<void> {
    for (const href of distinct(links))
      if (await isBroken(href)) add("brokenLink", { ...place, detail: href });
  }

  function checkTitle(place: Finding, title: string): void {
    const key = title.trim().toLowerCase();
    if (!/[\p{Letter}\p{Number}]/u.test(key)) return add("missingTitle", place);
    const first = titles.get(key);
    const finding = { ...place, detail: title };
    if (first) add("duplicateTitle", first);
    if (first !== undefined) add("duplicateTitle", finding);
    titles.set(key, first === undefined ? finding : null);
  }

  await checkLinks(
    { place: "menus", name: site.name },
    Object.values(site.menus as Partial<Menus>).flatMap((items) => items.map(({ url }) => url)),
  );
  const live = { siteId: site.id, published: true };
  for await (const pages of inBatches(50, (batch) =>
    db().page.findMany({
      ...batch,
      where: { ...batch.where, ...live },
      omit: { draft: true, scheduled: true },
    }),
  )) {
    for (const page of pages) {
      const document = storedDocument(page.live);
      const place = { place: "page", id: page.id, name: page.path ?? page.title } as const;
      const { title, seoTitle, noindex } = document.root.props;
      if (page.path && !noindex && page.audience === "public") checkTitle(place, seoTitle || title);
      for (const id of idsIn(document, "image")) pictureIds.add(id);
      await checkLinks(
        place,
        fieldsOf(document).flatMap(({ spec, value }) =>
          spec.kind === "link" ? [String(value)] : spec.kind === "rich" ? linksIn(String(value)) : [],
        ),
      );
    }
  }
  const select = { id: true, name: true, seoTitle: true, noindex: true, description: true };
  for (const { id, name, seoTitle, noindex } of await db().category.findMany({
    where: onSite(site),
    select,
  })) {
    if (!noindex) checkTitle({ place: "category", id, name }, seoTitle || name);
  }
  for await (const products of inBatches(500, (batch) =>
    db().product.findMany({ ...batch, where: { ...batch.where, ...visibleOn(site) }, select }),
  )) {
    for (const { id, name, seoTitle, noindex, description } of products) {
      if (!noindex) checkTitle({ place: "product", id, name }, seoTitle || name);
      await checkLinks({ place: "product", id, name }, linksIn(description));
    }
  }
  // A product's picture without alt text is described by the product's name, so only pages' pictures need their own.
  for (const { id, filename } of await db().media.findMany({
    where: { id: { in: [...pictureIds] }, alt: "" },
    orderBy: { id: "asc" },
  })) {
    add("missingAlt", { place: "media", id, name: filename });
  }
  for (const { path, hits } of await db().miss.findMany({
    where: { siteId: site.id },
    orderBy: { hits: "desc" },
    take: FINDINGS_SHOWN * 4,
  })) {
    if (await isBroken(path)) add("notFound", { place: "redirect", name: path, detail: String(hits) });
  }
  return report;
}
