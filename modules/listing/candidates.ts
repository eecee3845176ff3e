import { loadCategoryTree } from "@/modules/catalog/category-tree";
import { traitOf } from "@/modules/catalog/traits";
import type { Visit } from "@/modules/offers/visit";
import { findSite } from "@/modules/sites/shop";
import { db, Prisma } from "@/platform/db/client";
import { searchWords } from "@/platform/db/search";
import { defaultLanguageOf } from "@/platform/languages";
import { hitsQuery, queryWords, withSpellings } from "@/platform/search/query";
import type { ProductFilter, Sort } from "./filter";
import { freshenProducts } from "./index-products";
import { visitorPrice } from "./listed-prices";

/** The products that a search leaves, and the tests that filters put to them. */
export interface Candidates {
  /** Rows of id, categoryId, featured, name, available, facets, price and rank. */
  rows: Prisma.Sql;
  inCategory: Prisma.Sql;
  /** By what each one tests: "price", "stock", or a trait's name after a colon. */
  tests: Map<string, Prisma.Sql>;
}

const ORDERS: Record<Sort, string> = {
  featured: "featured DESC, id",
  relevance: "rank DESC, featured DESC, id",
  newest: "id DESC",
  name: "name, id",
  "price-asc": "price NULLS LAST, id",
  "price-desc": "price DESC NULLS LAST, id DESC",
};

function isVisible({ site }: Visit): Prisma.Sql {
  return Prisma.sql`p.published AND (p."siteId" IS NULL OR p."siteId" = ${site.id})`;
}

/** Words as they were typed, and only if that finds nothing, other spellings and parts of names and SKUs. */
async function searchHits(visit: Visit, search: string): Promise<Prisma.Sql> {
  const sourceLanguage = defaultLanguageOf(visit.site.host ? await findSite() : visit.site);
  const [scope, words] = [
    { column: "productId", language: visit.language, sourceLanguage } as const,
    queryWords(search),
  ];
  const exact = hitsQuery(
    scope,
    search,
    words.map((word) => [word]),
  );
  const found = await db().$queryRaw<
    unknown[]
  >`SELECT 1 FROM (${exact}) h JOIN "Product" p USING (id) WHERE ${isVisible(visit)} LIMIT 1`;
  if (found.length > 0) return exact;
  const within = searchWords(search).map(
    ({ contains }) =>
      Prisma.sql`(SELECT id FROM "Product" WHERE name ILIKE ${`%${contains}%`} UNION SELECT "productId" FROM "Variant" WHERE sku ILIKE ${`%${contains}%`})`,
  );
  return Prisma.sql`SELECT id, max(rank) AS rank FROM ((${hitsQuery(scope, search, await withSpellings(words))}) UNION ALL SELECT id, 1 FROM (${Prisma.join(within, " INTERSECT ")}) parts) either GROUP BY id`;
}

export async function findCandidates(
  visit: Visit,
  filter: ProductFilter,
  needsPrice: boolean,
): Promise<Candidates> {
  const { categoryId, productIds, traits = {}, minPrice, maxPrice, inStock } = filter;
  await freshenProducts();
  // Where prices are hidden, an order or a count would give them away.
  const isPriced = visit.showsPrices && (needsPrice || minPrice || maxPrice);
  const { join, price } = isPriced
    ? await visitorPrice(visit)
    : { join: Prisma.empty, price: Prisma.sql`NULL::numeric` };
  const search = filter.search?.trim();
  const hits = search ? Prisma.sql`JOIN (${await searchHits(visit, search)}) h ON h.id = p.id` : Prisma.empty;
  const tests = new Map(
    Object.entries(traits).map(([name, values]) => [
      `:${name}`,
      Prisma.sql`facets && ${values.map((value) => traitOf(name, value))}::text[]`,
    ]),
  );
  if (isPriced && (minPrice || maxPrice))
    tests.set(
      "price",
      Prisma.sql`coalesce(price BETWEEN ${minPrice ?? "0"}::numeric AND ${maxPrice ?? "1e24"}::numeric, false)`,
    );
  if (inStock) tests.set("stock", Prisma.sql`available`);
  return {
    rows: Prisma.sql`
      SELECT p.id, p."categoryId", p.featured, p.name, e.available, e.facets, ${price} AS price, ${Prisma.raw(search ? "h.rank" : "0")} AS rank
      FROM "Product" p JOIN "ListingEntry" e ON e."productId" = p.id ${hits} ${join}
      WHERE ${isVisible(visit)} ${productIds ? Prisma.sql`AND p.id = ANY(${productIds}::int[])` : Prisma.empty}`,
    inCategory: categoryId
      ? Prisma.sql`"categoryId" = ANY(${(await loadCategoryTree()).branch(categoryId)}::int[])`
      : Prisma.sql`true`,
    tests,
  };
}

export function passing({ tests }: Candidates, but?: string): Prisma.Sql {
  return Prisma.join(
    [Prisma.sql`true`, ...[...tests].flatMap(([name, test]) => (name === but ? [] : [test]))],
    " AND ",
  );
}

export async function pageOfIds(
  candidates: Candidates,
  sort: Sort,
  skip: number,
  take: number,
): Promise<{ ids: number[]; total: number }> {
  const matching = Prisma.sql`FROM (${candidates.rows}) c WHERE ${candidates.inCategory} AND ${passing(candidates)}`;
  const rows = await db().$queryRaw<
    { id: number; total: number }[]
  >`SELECT id, count(*) OVER ()::int AS total ${matching} ORDER BY ${Prisma.raw(ORDERS[sort])} LIMIT ${take} OFFSET ${skip}`;
  const [counted] =
    rows.length > 0 || skip === 0
      ? rows
      : await db().$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total ${matching}`;
  return { ids: rows.map(({ id }) => id), total: counted?.total ?? 0 };
}
