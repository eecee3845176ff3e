import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { traitOf } from "@/modules/goods/catalog/traits";
import type { Visit } from "@/modules/storefront/visits/visit";
import { findSite } from "@/modules/base/sites/shop";
import { remembered } from "@/platform/cache/memo";
import { dependOn, LISTINGS } from "@/platform/cache/tags";
import { distinct } from "@/platform/values/collections";
import { Prisma } from "@/platform/db/client";
import { searchWords } from "@/platform/db/search";
import { defaultLanguageOf } from "@/platform/language/languages";
import { hitsQuery, queryWords, withSpellings } from "@/platform/search/query";
import type { ProductFilter, Sort } from "./filter";
import { refreshProductIndex } from "./index-products";
import { visitorPrices } from "./listed-prices";
import { currentMirror, jsonRows, type Mirror, type MirrorEntry } from "./mirror";

/** The products that match a search, and the tests that the filters apply to them. */
export interface Candidates {
  mirror: Mirror;
  entries: MirrorEntry[];
  priceOf(entry: MirrorEntry): number;
  rankOf(entry: MirrorEntry): number;
  /** The chosen category and those below it. */
  branch: Set<number | null> | null;
  /** By what each one tests: "price", "stock", or a trait's name after a colon. */
  tests: [name: string, passes: (entry: MirrorEntry) => boolean][];
}

async function ranksOf(hits: Prisma.Sql): Promise<Map<number, number>> {
  return new Map(
    await jsonRows<[number, number]>(
      Prisma.sql`SELECT json_build_array(id, rank) AS row FROM (${hits}) hits`,
    ),
  );
}

/**
 * Searches for the words as typed. Only if that finds nothing does it try other spellings and parts of names
 * and SKUs.
 */
async function searchRanks(
  visit: Visit,
  search: string,
  isShown: (id: number) => boolean,
): Promise<Map<number, number>> {
  const sourceLanguage = defaultLanguageOf(visit.site.host ? await findSite() : visit.site);
  const scope = { column: "productId", language: visit.language, sourceLanguage } as const;
  const words = queryWords(search);
  const exact = await ranksOf(
    hitsQuery(
      scope,
      search,
      words.map((word) => [word]),
    ),
  );
  if ([...exact.keys()].some(isShown)) return exact;
  const within = searchWords(search).map(
    ({ contains }) =>
      Prisma.sql`(SELECT id FROM "Product" WHERE name ILIKE ${`%${contains}%`} UNION SELECT "productId" FROM "Variant" WHERE sku ILIKE ${`%${contains}%`})`,
  );
  return ranksOf(Prisma.sql`SELECT id, max(rank) AS rank FROM ((${hitsQuery(scope, search, await withSpellings(words))})
    UNION ALL SELECT id, 1 FROM (${Prisma.join(within, " INTERSECT ")}) parts) either GROUP BY id`);
}

async function freshMirror(): Promise<Mirror> {
  const read = async (): Promise<{ isWhole: boolean; mirror: Mirror }> => ({
    isWhole: await refreshProductIndex(),
    mirror: await currentMirror(),
  });
  return (await remembered("mirror", read, { tags: [LISTINGS], holds: ({ isWhole }) => isWhole })).mirror;
}

export async function findCandidates(
  visit: Visit,
  filter: ProductFilter,
  needsPrice: boolean,
): Promise<Candidates> {
  const { categoryId, productIds, traits = {}, minPrice, maxPrice, inStock } = filter;
  dependOn([LISTINGS]);
  const mirror = await freshMirror();
  const isShown = (entry?: MirrorEntry): entry is MirrorEntry =>
    entry !== undefined && entry.published && (entry.siteId ?? visit.site.id) === visit.site.id;
  // Where prices are hidden, sorting or filtering by price would reveal them.
  const prices =
    visit.showsPrices && (needsPrice || minPrice || maxPrice) ? await visitorPrices(visit, mirror) : null;
  const priceOf = ({ slot }: MirrorEntry): number => prices?.[slot] ?? NaN;
  const search = filter.search?.trim();
  const ranks = search ? await searchRanks(visit, search, (id) => isShown(mirror.entries.get(id))) : null;
  const ids = ranks
    ? [...ranks.keys()].filter((id) => productIds?.includes(id) ?? true)
    : productIds && distinct(productIds);
  const branch = categoryId ? new Set<number | null>((await loadCategoryTree()).branch(categoryId)) : null;
  const tests: Candidates["tests"] = Object.entries(traits).map(([name, values]) => {
    const wanted = values.map((value) => mirror.traitNumbers.get(traitOf(name, value)));
    return [`:${name}`, ({ facets }) => facets.some((facet) => wanted.includes(facet))];
  });
  const lowest = Number(minPrice ?? 0);
  const highest = Number(maxPrice ?? Infinity);
  if (prices && (minPrice || maxPrice))
    tests.push(["price", (entry) => priceOf(entry) >= lowest && priceOf(entry) <= highest]);
  if (inStock) tests.push(["stock", ({ available }) => available]);
  if (!ids && !mirror.shown.has(visit.site.id))
    mirror.shown.set(visit.site.id, [...mirror.entries.values()].filter(isShown));
  return {
    mirror,
    priceOf,
    tests,
    entries:
      ids?.map((id) => mirror.entries.get(id)).filter(isShown) ?? mirror.shown.get(visit.site.id) ?? [],
    rankOf: ({ id }) => ranks?.get(id) ?? 0,
    branch,
  };
}

type Order = (a: MirrorEntry, b: MirrorEntry) => number;

function orderOf({ priceOf, rankOf }: Candidates, sort: Sort, language: string): Order {
  const featured: Order = (a, b) => Number(b.featured) - Number(a.featured) || a.id - b.id;
  const unpricedLast: Order = (a, b) => Number(Number.isNaN(priceOf(a))) - Number(Number.isNaN(priceOf(b)));
  const names = sort === "name" ? new Intl.Collator(language) : null;
  const orders: Record<Sort, Order> = {
    featured,
    relevance: (a, b) => rankOf(b) - rankOf(a) || featured(a, b),
    newest: (a, b) => b.id - a.id,
    name: (a, b) => names?.compare(a.name, b.name) || a.id - b.id,
    "price-asc": (a, b) => priceOf(a) - priceOf(b) || unpricedLast(a, b) || a.id - b.id,
    "price-desc": (a, b) => priceOf(b) - priceOf(a) || unpricedLast(a, b) || b.id - a.id,
  };
  return orders[sort];
}

/** The first few items in sort order, without sorting all the rest. */
export function firstOf<Item>(items: Item[], count: number, order: (a: Item, b: Item) => number): Item[] {
  let best: Item[] = [];
  let last: Item | undefined = undefined;
  for (const item of items) {
    if (last !== undefined && order(item, last) >= 0) continue;
    if (best.push(item) < count * 2 + 500) continue;
    best = best.sort(order).slice(0, count);
    last = best.at(-1);
  }
  return best.sort(order).slice(0, count);
}

export function pageOfIds(
  candidates: Candidates,
  { sort, language, skip, take }: { sort: Sort; language: string; skip: number; take: number },
): { ids: number[]; total: number } {
  const { entries, branch, tests } = candidates;
  const inCategory = branch ? entries.filter(({ categoryId }) => branch.has(categoryId)) : entries;
  const matching = tests.reduce((some, [, passes]) => some.filter(passes), inCategory);
  return {
    total: matching.length,
    ids: firstOf(matching, skip + take, orderOf(candidates, sort, language))
      .slice(skip)
      .map(({ id }) => id),
  };
}
