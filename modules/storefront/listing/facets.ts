import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { splitTrait, traitOf } from "@/modules/goods/catalog/traits";
import { termText } from "@/modules/storefront/offers/sellable";
import { type Visit, visitCurrency } from "@/modules/storefront/visits/visit";
import { mayBeTranslated } from "@/modules/base/sites/shop";
import { at, byId, distinct, groupBy } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { decimal, Decimal, parseDecimal } from "@/platform/numbers/decimal";
import { type Candidates, firstOf } from "./candidates";
import { isNarrowed, type ProductFilter } from "./filter";
import type { MirrorEntry } from "./mirror";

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

interface TraitGroup {
  name: string;
  rows: TraitCount[];
}

/** The groups worth showing: those with a chosen value first, then the fullest. One that cannot narrow the listing is left out. */
function groupsToShow(counts: TraitCount[], chosen: Set<string>, total: number): TraitGroup[] {
  const missing = [...chosen]
    .filter((trait) => !counts.some((row) => row.trait === trait))
    .map((trait) => ({ trait, count: 0, productId: 0 }));
  const weight = (rows: TraitCount[]): number =>
    rows.reduce((all, row) => all + row.count + (chosen.has(row.trait) ? 1e9 : 0), 0);
  return [...groupBy([...counts, ...missing], ({ trait }) => splitTrait(trait)[0])]
    .filter(([, rows]) => rows.some((row) => chosen.has(row.trait) || row.count < total))
    .sort(([, a], [, b]) => weight(b) - weight(a))
    .slice(0, MAX_GROUPS)
    .map(([name, rows]) => ({
      name,
      rows: rows.filter((row, index) => index < MAX_VALUES || chosen.has(row.trait)),
    }));
}

/** Returns a function that translates a trait's name or value, with the translations of a product that has it. */
async function loadTraitLabels(
  { language, site }: Visit,
  groups: TraitGroup[],
): Promise<(term: string, productId?: number) => string> {
  const where = {
    id: { in: distinct(groups.flatMap(({ rows }) => rows.map(({ productId }) => productId))) },
  };
  const samples = byId(
    mayBeTranslated(site)
      ? await db().product.findMany({ where, select: { id: true, translations: true, categoryId: true } })
      : [],
  );
  const tree = samples.size > 0 ? await loadCategoryTree() : null;
  return (term, productId = 0) => {
    const sample = samples.get(productId);
    return sample && tree ? termText([sample, ...tree.lineage(sample.categoryId)], term, language) : term;
  };
}

async function traitGroups(
  visit: Visit,
  filter: ProductFilter,
  counts: TraitCount[],
  total: number,
): Promise<Facets["traits"]> {
  const chosen = new Set(
    Object.entries(filter.traits ?? {}).flatMap(([name, values]) =>
      values.map((value) => traitOf(name, value)),
    ),
  );
  const groups = groupsToShow(counts, chosen, total);
  const labelOf = await loadTraitLabels(visit, groups);
  const order = new Intl.Collator(visit.language, { numeric: true });
  return groups.map(({ name, rows }) => ({
    name,
    label: labelOf(name, rows[0]?.productId),
    values: rows
      .map((row) => ({
        value: splitTrait(row.trait)[1],
        label: labelOf(splitTrait(row.trait)[1], row.productId),
        count: row.count,
        isChosen: chosen.has(row.trait),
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

const STEP_STARTS = Float64Array.from(PRICE_STEPS, Number);

/** How many of the steps start at or below a price. */
function stepOf(price: number): number {
  let step = 0;
  for (let stride = 32; stride > 0; stride >>= 1)
    if (step + stride <= STEP_STARTS.length && price >= (STEP_STARTS[step + stride - 1] ?? 0)) step += stride;
  return step;
}

interface Tally {
  traits: TraitCount[];
  steps: number[];
  inStock: number;
  byCategory: Map<number | null, number>;
}

const NONE = -1;
const SEVERAL = -2;

function failedTest(tests: Candidates["tests"], entry: MirrorEntry): number {
  let failed = NONE;
  for (let index = 0; index < tests.length; index++) {
    if (tests[index]?.[1](entry)) continue;
    if (failed !== NONE) return SEVERAL;
    failed = index;
  }
  return failed;
}

/** A value is counted as if its own group were not filtered, since choosing it widens that group. */
function tally({ mirror, entries, tests, branch, priceOf }: Candidates, withCategories: boolean): Tally {
  const testNamed = (wanted: string): number => tests.findIndex(([name]) => name === wanted);
  const traits = mirror.traits.map((trait) => ({
    trait,
    count: 0,
    productId: 0,
    test: testNamed(`:${splitTrait(trait)[0]}`),
  }));
  const counts: Tally = {
    traits: [],
    inStock: 0,
    steps: Array.from({ length: STEP_STARTS.length + 1 }, () => 0),
    byCategory: new Map(),
  };
  const priceTest = testNamed("price");
  // This runs for every product on every listing, so it allocates nothing.
  entries.forEach((entry) => {
    const failed = failedTest(tests, entry);
    if (withCategories && failed === NONE)
      counts.byCategory.set(entry.categoryId, (counts.byCategory.get(entry.categoryId) ?? 0) + 1);
    if (failed === SEVERAL || (branch && !branch.has(entry.categoryId))) return;
    if (entry.available && failed === NONE) counts.inStock++;
    const price = failed === NONE || failed === priceTest ? priceOf(entry) : NaN;
    const step = price >= 0 ? stepOf(price) : NONE;
    if (step !== NONE) counts.steps[step] = (counts.steps[step] ?? 0) + 1;
    for (const facet of entry.facets) {
      const trait = traits[facet];
      if (trait && (failed === NONE || failed === trait.test) && trait.count++ === 0)
        trait.productId = entry.id;
    }
  });
  return {
    ...counts,
    traits: firstOf(
      traits.filter(({ count }) => count > 0),
      2000,
      (a, b) => b.count - a.count || (a.trait < b.trait ? -1 : 1),
    ),
  };
}

async function withAncestors(direct: Map<number | null, number>): Promise<Record<number, number>> {
  const tree = await loadCategoryTree();
  const counts = {} as Record<number, number>;
  for (const [categoryId, count] of direct)
    for (const { id } of tree.lineage(categoryId)) counts[id] = (counts[id] ?? 0) + count;
  return counts;
}

export async function countFacets(
  visit: Visit,
  filter: ProductFilter,
  candidates: Candidates,
  total: number,
): Promise<Facets> {
  const isPart = Boolean(filter.search) || isNarrowed(filter);
  const { traits, steps, inStock, byCategory } = tally(candidates, isPart);
  return {
    traits: await traitGroups(visit, filter, traits, total),
    prices: priceBands(
      steps.flatMap((count, step) => (count > 0 ? [{ step, count }] : [])),
      Math.max(visitCurrency(visit).decimals, visit.shop.priceDecimals),
    ),
    inStock,
    categories: isPart ? await withAncestors(byCategory) : null,
  };
}
