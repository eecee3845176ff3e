import pLimit from "p-limit";
import { at } from "@/platform/values/collections";
import { db, Prisma, sidePool } from "@/platform/db/client";
import { singleton } from "@/platform/runtime/singleton";

/**
 * Each process keeps what listings filter by in memory, and asks only for what has changed since.
 * Counting every filter's values over 100,000 products takes PostgreSQL half a second, and a loop a few milliseconds.
 */
export interface Mirror {
  /** The last revision of a listing entry that it has. */
  revision: number;
  deletions: string;
  entries: Map<number, MirrorEntry>;
  /** By site, until an entry changes. */
  shown: Map<number, MirrorEntry[]>;
  slots: number;
  traits: string[];
  traitNumbers: Map<string, number>;
  taxSets: Map<string, number[]>;
  prices: Map<string, { upTo: number; bySlot: Float64Array }>;
}

export interface MirrorEntry {
  id: number;
  /** Its place in each array of prices. */
  slot: number;
  name: string;
  categoryId: number | null;
  siteId: number | null;
  published: boolean;
  featured: boolean;
  available: boolean;
  /** Places in the mirror's traits. */
  facets: number[];
}

/** The setting that changes whenever the index has lost a product. */
export const DELETIONS = "listing deletions";
const ROWS_AT_A_TIME = 10_000;
const MAX_PRICE_SETS = 40;

const mirrors = singleton("listing mirrors", () => ({
  byDatabase: new WeakMap<object, Mirror>(),
  inTurn: pLimit(1),
}));

/** For many rows, one JSON text is far quicker to read. The query's one column is called `row`. */
export async function jsonRows<Shape>(query: Prisma.Sql): Promise<Shape[]> {
  const [found] = await db().$queryRaw<
    { rows: string | null }[]
  >`SELECT json_agg(row)::text AS rows FROM (${query}) found`;
  return JSON.parse(found?.rows ?? "[]") as Shape[];
}

type StoredEntry = Omit<MirrorEntry, "slot" | "facets"> & {
  revision: number;
  facets: string[];
  taxIds: number[];
};

async function takeChanges(mirror: Mirror, upTo: number): Promise<void> {
  const numberOf = (trait: string): number =>
    mirror.traitNumbers.get(trait) ??
    Number(mirror.traitNumbers.set(trait, mirror.traits.push(trait) - 1).get(trait));
  while (mirror.revision < upTo) {
    const rows = await jsonRows<StoredEntry>(Prisma.sql`
      SELECT row FROM (SELECT p.id, p.name, p."categoryId", p."siteId", p.published, p.featured, p."taxIds", e.available, e.facets, e.revision
      FROM "ListingEntry" e JOIN "Product" p ON p.id = e."productId" WHERE e.revision > ${mirror.revision} ORDER BY e.revision LIMIT ${ROWS_AT_A_TIME}) row`);
    for (const { id, name, categoryId, siteId, published, featured, available, facets, taxIds } of rows) {
      const slot = mirror.entries.get(id)?.slot ?? mirror.slots++;
      mirror.entries.set(id, {
        id,
        slot,
        name,
        categoryId,
        siteId,
        published,
        featured,
        available,
        facets: facets.map(numberOf),
      });
      if (taxIds.length > 0) mirror.taxSets.set(taxIds.join(), taxIds);
    }
    mirror.shown.clear();
    mirror.revision = rows.at(-1)?.revision ?? upTo;
  }
}

/** Revisions commit in their order, because the index is written under one lock. */
export async function currentMirror(): Promise<Mirror> {
  const mirror: Mirror = mirrors.byDatabase.get(sidePool()) ?? {
    revision: 0,
    deletions: "",
    entries: new Map(),
    shown: new Map(),
    slots: 0,
    traits: [],
    traitNumbers: new Map(),
    taxSets: new Map(),
    prices: new Map(),
  };
  mirrors.byDatabase.set(sidePool(), mirror);
  const { revision, deletions } = at(
    await db().$queryRaw<Pick<Mirror, "revision" | "deletions">[]>`
      SELECT (SELECT coalesce(max(revision), 0)::float8 FROM "ListingEntry") AS revision, coalesce((SELECT value::text FROM "Setting" WHERE key = ${DELETIONS}), '') AS deletions`,
    0,
  );
  if (revision <= mirror.revision && deletions === mirror.deletions) return mirror;
  await mirrors.inTurn(async () => {
    await takeChanges(mirror, revision);
    if (deletions === mirror.deletions) return;
    const left = new Set(await jsonRows<number>(Prisma.sql`SELECT "productId" AS row FROM "ListingEntry"`));
    for (const id of mirror.entries.keys()) if (!left.has(id)) mirror.entries.delete(id);
    mirror.shown.clear();
    mirror.deletions = deletions;
  });
  return mirror;
}

export interface PriceSource {
  /** SQL over the product `p` and its entry `e`. */
  join: Prisma.Sql;
  price: Prisma.Sql;
  /** It changes when all of its prices do. */
  stamp: string;
  /** The last revision that it has priced. */
  upTo: number;
}

/** By slot, with NaN for no price. They only order and count products: no amount that is shown or charged comes from here. */
export async function mirroredPrices(
  mirror: Mirror,
  { join, price, stamp, upTo }: PriceSource,
): Promise<Float64Array> {
  const key = JSON.stringify([stamp, join.values, price.sql, price.values]);
  const set = mirror.prices.get(key) ?? { upTo: 0, bySlot: new Float64Array() };
  // The map is in order of last use, so the least recently used prices are dropped first.
  mirror.prices.delete(key);
  for (const oldest of [...mirror.prices.set(key, set).keys()].slice(0, -MAX_PRICE_SETS))
    mirror.prices.delete(oldest);
  if (set.upTo >= upTo) return set.bySlot;
  await mirrors.inTurn(async () => {
    if (set.upTo >= upTo) return;
    const rows = await jsonRows<[number, number | null]>(Prisma.sql`
      SELECT json_build_array(p.id, ${price}) AS row FROM "Product" p JOIN "ListingEntry" e ON e."productId" = p.id ${join} WHERE e.revision > ${set.upTo}`);
    const bySlot = new Float64Array(mirror.slots).fill(NaN);
    bySlot.set(set.bySlot);
    for (const [id, amount] of rows) bySlot[mirror.entries.get(id)?.slot ?? -1] = amount ?? NaN;
    Object.assign(set, { upTo, bySlot });
  });
  return set.bySlot;
}
