import { loadCategoryTree } from "@/modules/catalog/category-tree";
import { splitTrait, traitOf } from "@/modules/catalog/traits";
import { termText } from "@/modules/offers/sellable";
import { type Visit, visitCurrency } from "@/modules/offers/visit";
import { mayBeTranslated } from "@/modules/sites/shop";
import { at, byId, distinct, groupBy } from "@/platform/collections";
import { db, Prisma } from "@/platform/db/client";
import { decimal, Decimal, parseDecimal } from "@/platform/decimal";
import { type Candidates, passing } from "./candidates";
import { isNarrowed, type ProductFilter } from "./filter";

export interface FacetValue {
  value: string;
  label: string;
  count: number;
  isChosen: boolean;
}

export interface Facets {
  traits: { name: string; label: string; values: FacetValue[] }[];
  prices: { min: string | undefined; max: string | undefined; count: number }[];
  inStock: number;
  /** By category, with those below it. Null when nothing narrows the listing, and the menu's own counts hold. */
  categories: Record<number, number> | null;
}

const MAX_GROUPS = 12;
const MAX_VALUES = 30;
const PRICE_BANDS = 4;
const PRICE_STEPS = Array.from({ length: 13 }, (_, power) =>
  [1, 2, 5].map((step) =>
    decimal(10)
      .pow(power - 1)
      .times(step)
      .toFixed(),
  ),
).flat();

interface TraitCount {
  trait: string;
  count: number;
  /** A product that has it, for its translation. */
  productId: number;
}

/** A value is counted as if its own group were not filtered, since choosing it widens that group. */
async function countTraits(candidates: Candidates): Promise<TraitCount[]> {
  const tests = [...candidates.tests].map(([name, test]) =>
    name.startsWith(":") ? Prisma.sql`(${test} OR starts_with(trait, ${traitOf(name.slice(1), "")}))` : test,
  );
  return db().$queryRaw`
    SELECT trait, count(*)::int, min(id) AS "productId" FROM (${candidates.rows}) c, unnest(facets) trait
    WHERE ${Prisma.join([candidates.inCategory, ...tests], " AND ")} GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 2000`;
}

async function traitGroups(
  { language, site }: Visit,
  filter: ProductFilter,
  counts: TraitCount[],
  total: number,
): Promise<Facets["traits"]> {
  const chosen = new Set(
    Object.entries(filter.traits ?? {}).flatMap(([name, values]) =>
      values.map((value) => traitOf(name, value)),
    ),
  );
  const missing = [...chosen]
    .filter((trait) => !counts.some((row) => row.trait === trait))
    .map((trait) => ({ trait, count: 0, productId: 0 }));
  const isChosen = ({ trait }: TraitCount): boolean => chosen.has(trait);
  const weight = (rows: TraitCount[]): number =>
    rows.reduce((all, row) => all + row.count + (isChosen(row) ? 1e9 : 0), 0);
  const groups = [...groupBy([...counts, ...missing], ({ trait }) => splitTrait(trait)[0])]
    .filter(([, rows]) => rows.some((row) => isChosen(row) || row.count < total))
    .sort(([, a], [, b]) => weight(b) - weight(a))
    .slice(0, MAX_GROUPS)
    .map(([name, rows]) => ({
      name,
      rows: rows.filter((row, index) => index < MAX_VALUES || isChosen(row)),
    }));

  const where = {
    id: { in: distinct(groups.flatMap(({ rows }) => rows.map(({ productId }) => productId))) },
  };
  const samples = byId(
    mayBeTranslated(site)
      ? await db().product.findMany({ where, select: { id: true, translations: true, categoryId: true } })
      : [],
  );
  const tree = samples.size > 0 ? await loadCategoryTree() : null;
  const labelOf = (term: string, productId = 0): string => {
    const sample = samples.get(productId);
    return sample && tree ? termText([sample, ...tree.lineage(sample.categoryId)], term, language) : term;
  };
  const order = new Intl.Collator(language, { numeric: true });
  return groups.map(({ name, rows }) => ({
    name,
    label: labelOf(name, rows[0]?.productId),
    values: rows
      .map((row) => ({
        value: splitTrait(row.trait)[1],
        label: labelOf(splitTrait(row.trait)[1], row.productId),
        count: row.count,
        isChosen: isChosen(row),
      }))
      .sort(
        (a, b) =>
          parseDecimal(a.value)?.comparedTo(parseDecimal(b.value) ?? NaN) || order.compare(a.label, b.label),
      ),
  }));
}

/** Round ranges with about as many products in each. A range ends just under the next one's start. */
export function priceBands(counts: { step: number; count: number }[], decimals: number): Facets["prices"] {
  const share = counts.reduce((all, { count }) => all + count, 0) / PRICE_BANDS;
  const bands: { step: number; count: number }[] = [];
  for (const row of counts) {
    const last = bands.at(-1);
    if (last && last.count < share * 0.75) last.count += row.count;
    else bands.push({ ...row });
  }
  const startOf = (index: number): string | undefined =>
    index > 0 && bands[index] ? PRICE_STEPS[at(bands, index).step - 1] : undefined;
  const justUnder = (amount: string | undefined): string | undefined =>
    amount && decimal(amount).minus(Decimal.pow(10, -decimals)).toFixed();
  return bands.length < 2
    ? []
    : bands.map(({ count }, index) => ({ min: startOf(index), max: justUnder(startOf(index + 1)), count }));
}

async function countCategories(candidates: Candidates): Promise<Record<number, number>> {
  const rows = await db().$queryRaw<
    { categoryId: number | null; count: number }[]
  >`SELECT "categoryId", count(*)::int FROM (${candidates.rows}) c WHERE ${passing(candidates)} GROUP BY 1`;
  const [tree, counts] = [await loadCategoryTree(), {} as Record<number, number>];
  for (const { categoryId, count } of rows)
    for (const { id } of tree.lineage(categoryId)) counts[id] = (counts[id] ?? 0) + count;
  return counts;
}

export async function countFacets(
  visit: Visit,
  filter: ProductFilter,
  candidates: Candidates,
  total: number,
): Promise<Facets> {
  const steps = await db().$queryRaw<{ step: number | null; count: number; inStock: number }[]>`
    SELECT width_bucket(price, ${PRICE_STEPS}::numeric[]) AS step, count(*) FILTER (WHERE ${passing(candidates, "price")})::int,
      count(*) FILTER (WHERE available AND ${passing(candidates, "stock")})::int AS "inStock"
    FROM (${candidates.rows}) c WHERE ${candidates.inCategory} GROUP BY 1 ORDER BY 1`;
  return {
    traits: await traitGroups(visit, filter, await countTraits(candidates), total),
    prices: priceBands(
      steps.flatMap(({ step, count }) => (step === null || count === 0 ? [] : [{ step, count }])),
      Math.max(visitCurrency(visit).decimals, visit.shop.priceDecimals),
    ),
    inStock: steps.reduce((all, { inStock }) => all + inStock, 0),
    categories: filter.search || isNarrowed(filter) ? await countCategories(candidates) : null,
  };
}
