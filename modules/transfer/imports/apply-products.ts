import { categoryFinder } from "@/modules/goods/catalog/category-paths";
import { loadCategoryTree, namesOf } from "@/modules/goods/catalog/category-tree";
import { toDraft } from "@/modules/goods/catalog/product-draft";
import {
  lockProducts,
  PRODUCTS_PER_BATCH,
  type ProductSave,
  type SavedProduct,
  saveProducts,
} from "@/modules/goods/catalog/product-save";
import { at, byId, chunks, distinct, groupBy } from "@/platform/values/collections";
import { isRefusal, orRefusal, type Refusal } from "@/platform/errors/refusal";
import { queueImages } from "./images";
import { isVariantLine, loadKnownProducts, matchProducts } from "./match-products";
import { ownIdPrefix } from "./own-ids";
import { joinVariantLines, planProduct } from "./product-patch";
import type { Applied, BatchResult, FileProblem, FileProduct, ImportBatch, ImportContext } from "./types";

interface Wanted {
  product: FileProduct;
  /** The stored product that it stands for. */
  id?: number;
  /** How many of the file's products it was joined from. */
  lines: number;
}

/** Points a refusal from the catalogue at the row that caused it. */
function placeInFile(product: FileProduct, places: number[], { problems }: Refusal): FileProblem[] {
  return problems.map((problem) => {
    const [, place, field] = /^(?:variants\.(\d+)\.)?(.*)/.exec(problem.field ?? "") ?? [];
    return {
      ...problem,
      field: field?.replace("quantityRule.", ""),
      row: product.variants[place ? places.indexOf(Number(place)) : -1]?.row ?? product.row,
    };
  });
}

/** A category's id, null for none, undefined where the file does not say, or why it could not be made. */
type FoundCategory = number | null | undefined | Refusal;

/** Where in the file a save comes from. */
interface Source {
  product: FileProduct;
  /** The position of each of the file's variants among the product's. */
  places: number[];
  lines: number;
}

async function findOrCreateCategories(
  finder: Awaited<ReturnType<typeof categoryFinder>>,
  batch: Wanted[],
): Promise<FoundCategory[]> {
  const categories: FoundCategory[] = [];
  for (const { product } of batch)
    categories.push(product.category && (await orRefusal(finder.idOf(product.category))));
  return categories;
}

/** Locks the stored products, and works out what to save for each of the file's. */
async function planSaves(
  batch: Wanted[],
  categories: FoundCategory[],
  tree: Awaited<ReturnType<typeof loadCategoryTree>>,
  ownPrefix: string,
): Promise<{ saves: (ProductSave & Source)[]; errors: FileProblem[] }> {
  const rows = byId(await lockProducts(distinct(batch.map(({ id }) => id))));
  const saves: (ProductSave & Source)[] = [];
  const errors: FileProblem[] = [];
  for (const [index, { product, id, lines }] of batch.entries()) {
    const category = categories[index];
    if (isRefusal(category)) {
      errors.push(...placeInFile(product, [], category));
      continue;
    }
    const row = rows.get(id ?? 0) ?? null;
    const { input, places } = planProduct(product, row && toDraft(row), ownPrefix);
    const isInCategory = row && namesOf(tree, row.categoryId).join("\n") === product.category?.join("\n");
    const categoryId = isInCategory ? undefined : category;
    saves.push({ row, input: { ...input, categoryId }, places, product, lines });
  }
  return { saves, errors };
}

async function savePlanned(
  { actor }: ImportContext,
  saves: (ProductSave & Source)[],
): Promise<{ saved: (SavedProduct & Source)[]; errors: FileProblem[] }> {
  const results = await saveProducts(actor, saves, "import");
  const saved: (SavedProduct & Source)[] = [];
  const errors: FileProblem[] = [];
  for (const [index, result] of results.entries()) {
    const { product, places, lines } = at(saves, index);
    if (isRefusal(result)) errors.push(...placeInFile(product, places, result));
    else saved.push({ ...result, product, places, lines });
  }
  return { saved, errors };
}

function appliedCategory(id: number): Applied {
  return { model: "category", id, row: 0, name: "", before: null, after: {}, lines: 0 };
}

function appliedProduct(
  { id, before, after, product, lines }: SavedProduct & Source,
  imagesQueued: number | undefined,
): Applied {
  return {
    model: "product",
    id,
    row: product.row,
    name: after.name,
    before,
    after,
    isHidden: !after.published,
    imagesQueued,
    lines,
  };
}

async function applyBatch(context: ImportContext, batch: Wanted[], ownPrefix: string): Promise<BatchResult> {
  const finder = await categoryFinder(context.actor);
  const tree = await loadCategoryTree();
  // Create categories before locking products. Other writers take the locks in that order, and the reverse can deadlock.
  const categories = await findOrCreateCategories(finder, batch);
  const planned = await planSaves(batch, categories, tree, ownPrefix);
  const { saved, errors } = await savePlanned(context, planned.saves);
  const queued = context.images ? await queueImages(context.runId, saved) : [];
  return {
    errors: [...planned.errors, ...errors],
    warnings: [],
    applied: [
      ...finder.made.map(appliedCategory),
      ...saved.map((product, index) => appliedProduct(product, queued[index])),
    ],
  };
}

/** A product with no name can only be a change to one that exists. */
function unmatched(product: FileProduct, stored: Map<string | null, unknown[]>): FileProblem {
  const sku = product.variants[0]?.fields.sku ?? "";
  const value = sku || product.handle || product.externalIds[0]?.replace(/^woo(-sku)?:/, "");
  if (!value) return { code: "REQUIRED", row: product.row, field: "name" };
  return {
    code: stored.has(sku) ? "AMBIGUOUS_PRODUCT" : "NO_SUCH_PRODUCT",
    row: product.row,
    field: sku ? "sku" : undefined,
    params: { value },
  };
}

/** Matching comes first and covers the whole file, so that no row is taken for a product that an earlier row made. */
export async function productBatches(
  context: ImportContext,
  products: FileProduct[],
): Promise<ImportBatch[]> {
  const stored = await loadKnownProducts();
  const ownPrefix = await ownIdPrefix("product");
  const matches = matchProducts(products, stored);
  const skus = groupBy(
    stored.flatMap((one) => one.skus),
    (sku) => sku,
  );
  const pairs = products
    .map((product, index) => ({ product, match: matches[index] }))
    .filter(({ product }) => product.errors.length === 0);
  const isLine = ({ product, match }: (typeof pairs)[number]): boolean =>
    isVariantLine(product) &&
    match !== undefined &&
    match.skus.length > 1 &&
    match.skus.includes(product.variants[0]?.fields.sku ?? "");
  const errors = pairs
    .filter(({ product, match }) => !match && !product.fields.name)
    .map(({ product }) => unmatched(product, skus));
  const groups = groupBy(
    pairs.filter(({ product, match }) => match ?? product.fields.name),
    (pair) => (isLine(pair) ? pair.match : pair),
  );
  const wanted = [...groups.values()].map((group): Wanted => {
    const first = at(group, 0);
    return {
      id: first.match?.id,
      lines: group.length,
      product: isLine(first) ? joinVariantLines(group.map(({ product }) => product)) : first.product,
    };
  });
  // A file may name a product both whole and by variant lines. Its second save goes in a later transaction.
  const seen = new Set<number>();
  const turns = groupBy(wanted, ({ id }) => id !== undefined && seen.size === seen.add(id).size);
  return [
    { size: 0, apply: async () => ({ applied: [], errors, warnings: [] }) },
    ...[...turns.values()]
      .flatMap((turn) => chunks(turn, PRODUCTS_PER_BATCH))
      .map((batch) => ({ size: batch.length, apply: () => applyBatch(context, batch, ownPrefix) })),
  ];
}
