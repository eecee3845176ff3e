import { categoryFinder } from "@/modules/goods/catalog/category-paths";
import { loadCategoryTree, namesOf } from "@/modules/goods/catalog/category-tree";
import { toDraft } from "@/modules/goods/catalog/product-draft";
import { lockProducts, PRODUCTS_PER_BATCH, saveProducts } from "@/modules/goods/catalog/product-save";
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

async function applyBatch(context: ImportContext, batch: Wanted[], ownPrefix: string): Promise<BatchResult> {
  const finder = await categoryFinder(context.actor);
  const tree = await loadCategoryTree();
  const errors: FileProblem[] = [];
  // Making a category takes a lock that must come before those on products.
  const categories: (number | null | undefined | Refusal)[] = [];
  for (const { product } of batch)
    categories.push(product.category && (await orRefusal(finder.idOf(product.category))));
  const rows = byId(await lockProducts(distinct(batch.map(({ id }) => id))));
  const saves = batch.flatMap(({ product, id, lines }, index) => {
    const row = rows.get(id ?? 0) ?? null;
    const category = categories[index];
    if (isRefusal(category)) return (errors.push(...placeInFile(product, [], category)), []);
    const { input, places } = planProduct(product, row && toDraft(row), ownPrefix);
    const isThere = row && namesOf(tree, row.categoryId).join("\n") === product.category?.join("\n");
    return [{ row, input: { ...input, categoryId: isThere ? undefined : category }, places, product, lines }];
  });
  const saved = (await saveProducts(context.actor, saves, "import")).flatMap((result, index) => {
    const { product, places, lines } = at(saves, index);
    return isRefusal(result)
      ? (errors.push(...placeInFile(product, places, result)), [])
      : [{ ...result, product, places, lines }];
  });
  const queued = context.images ? await queueImages(context.runId, saved) : [];
  const applied = saved.flatMap(({ id, before, after, product, lines }, index): Applied[] => {
    const one: Applied = {
      model: "product",
      id,
      row: product.row,
      name: after.name,
      before,
      after,
      isHidden: !after.published,
      imagesQueued: queued[index],
      lines,
    };
    return [one];
  });
  return {
    errors,
    warnings: [],
    applied: [
      ...finder.made.map((id): Applied => ({
        model: "category",
        id,
        row: 0,
        name: "",
        before: null,
        after: {},
        lines: 0,
      })),
      ...applied,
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
  // One product may be wanted whole and by lines. Two saves of it must not share a transaction.
  const seen = new Set<number>();
  const turns = groupBy(wanted, ({ id }) => id !== undefined && seen.size === seen.add(id).size);
  return [
    { size: 0, apply: async () => ({ applied: [], errors, warnings: [] }) },
    ...[...turns.values()]
      .flatMap((turn) => chunks(turn, PRODUCTS_PER_BATCH))
      .map((batch) => ({ size: batch.length, apply: () => applyBatch(context, batch, ownPrefix) })),
  ];
}
