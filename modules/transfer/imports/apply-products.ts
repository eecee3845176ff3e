import { categoryFinder } from "@/modules/goods/catalog/category-paths";
import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { PRODUCTS_PER_BATCH, type SavedProduct } from "@/modules/goods/catalog/product-save";
import { lockName } from "@/platform/db/locks";
import { at, chunks, groupBy } from "@/platform/values/collections";
import { orRefusal } from "@/platform/errors/refusal";
import { mendCodes } from "./damaged-codes";
import { queueImages } from "./images";
import { isVariantLine, loadKnownProducts, matchProducts } from "./match-products";
import { ownIdIn, ownIdPrefix } from "./own-ids";
import { isOurExport, keepingWhatIsBlank } from "./product-blanks";
import { joinVariantLines } from "./product-patch";
import { listAttributes, matchProperties } from "./product-properties";
import {
  type FoundCategory,
  planSaves,
  savePlanned,
  type Source,
  type Wanted,
  withAttributesPlaced,
} from "./product-saves";
import { matchTaxes } from "./product-taxes";
import {
  applySpecialPrices,
  speaksOfSpecialPrices,
  specialPriceErrors,
  specialPricesOf,
  type SpecialPricesResult,
} from "./special-prices/apply";
import { kindOf } from "./special-prices/rules";
import type { Applied, BatchResult, FileProblem, FileProduct, ImportBatch, ImportContext } from "./types";

async function findOrCreateCategories(
  finder: Awaited<ReturnType<typeof categoryFinder>>,
  batch: Wanted[],
): Promise<FoundCategory[]> {
  const categories: FoundCategory[] = [];
  for (const { product } of batch)
    categories.push(product.category && (await orRefusal(finder.idOf(product.category))));
  return categories;
}

function appliedCategory(id: number): Applied {
  return { model: "category", id, row: 0, name: "", before: null, after: {}, lines: 0 };
}

function appliedProduct(
  { id, before, after, product, lines }: SavedProduct & Source,
  imagesQueued: number | undefined,
  special: SpecialPricesResult | null,
): Applied {
  const rules = special?.rules.get(id);
  return {
    model: "product",
    id,
    row: product.row,
    name: after.name,
    before: before && rules ? { ...before, importedRules: rules.before } : before,
    after: rules ? { ...after, importedRules: rules.after } : after,
    isHidden: !after.published,
    imagesQueued,
    lines,
  };
}

/** What is settled once for the whole file. */
interface FileFacts {
  ownPrefix: string;
  hasTiers: boolean;
  listAttributes: Set<string>;
  /** Passes on the warnings that no earlier row has had. */
  firstOfEach(warnings: FileProblem[]): FileProblem[];
}

async function applyBatch(context: ImportContext, batch: Wanted[], facts: FileFacts): Promise<BatchResult> {
  const { actor } = context;
  const products = batch.map(({ product }) => product);
  const hasSpecialPrices = products.some(speaksOfSpecialPrices);
  // Lock or create all else before locking products. Other writers take the locks in that order, and the reverse can deadlock.
  if (hasSpecialPrices) await lockName("pricelists");
  const finder = await categoryFinder(actor);
  const categories = await findOrCreateCategories(finder, batch);
  const tree = await loadCategoryTree();
  const placed = await withAttributesPlaced(batch, categories, tree);
  const properties = await matchProperties(actor, tree, placed, facts.listAttributes);
  const taxes = await matchTaxes(actor, products);
  const planned = await planSaves(batch, { tree, categories, taxes, properties }, facts.ownPrefix);
  const { saved, errors } = await savePlanned(context, planned.saves);
  const special = hasSpecialPrices ? await applySpecialPrices(actor, saved, facts.hasTiers) : null;
  const queued = context.images ? await queueImages(context.runId, saved) : [];
  return {
    errors: [...planned.errors, ...errors],
    warnings: [
      ...planned.warnings,
      ...facts.firstOfEach([...taxes.warnings, ...properties.warnings, ...(special?.warnings ?? [])]),
    ],
    applied: [
      ...finder.made.map(appliedCategory),
      ...properties.made,
      ...taxes.made,
      ...(special?.made ?? []),
      ...saved.map((product, index) => appliedProduct(product, queued[index], special)),
    ],
  };
}

/** These are about one row. The other warnings are about a tax, a property or a list, and are given once. */
const ABOUT_A_ROW: FileProblem["code"][] = [
  "PROPERTY_VALUE_SKIPPED",
  "SALE_NOT_LOWER",
  "TAXES_DIFFER",
  "SPECIAL_PRICE_OUTRANKS",
];

async function settleFile(products: FileProduct[]): Promise<FileFacts> {
  const seen = new Set<string>();
  const isFirst = ({ code, params }: FileProblem): boolean =>
    ABOUT_A_ROW.includes(code) || seen.size < seen.add(JSON.stringify([code, params])).size;
  return {
    ownPrefix: await ownIdPrefix("product"),
    hasTiers: products.some((product) => specialPricesOf(product).some((price) => kindOf(price) === "tier")),
    listAttributes: listAttributes(products),
    firstOfEach: (warnings) => warnings.filter(isFirst),
  };
}

function canBeNew({ fields, nameIfNew, variants }: FileProduct): boolean {
  return Boolean(fields.name ?? (variants[0]?.fields.price ? nameIfNew : undefined));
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
  const facts = await settleFile(products);
  const warnings = mendCodes(products, stored);
  for (const product of products) product.errors.push(...specialPriceErrors(product));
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
    .filter(({ product, match }) => !match && !canBeNew(product))
    .map(({ product }) => unmatched(product, skus));
  const groups = groupBy(
    pairs.filter(({ product, match }) => match ?? canBeNew(product)),
    (pair) => (isLine(pair) ? pair.match : pair),
  );
  const wanted = [...groups.values()].map((group): Wanted => {
    const first = at(group, 0);
    const lines = group.map(({ product }) => product);
    const product = isLine(first) ? joinVariantLines(lines, warnings) : first.product;
    const isOurs = isOurExport(product) || product.externalIds.some((id) => ownIdIn(id, facts.ownPrefix));
    return {
      id: first.match?.id,
      lines: group.length,
      product: first.match ? keepingWhatIsBlank(product, isOurs) : product,
    };
  });
  // A file may name a product both whole and by variant lines. Its second save goes in a later transaction.
  const seen = new Set<number>();
  const turns = groupBy(wanted, ({ id }) => id !== undefined && seen.size === seen.add(id).size);
  return [
    { size: 0, apply: async () => ({ applied: [], errors, warnings }) },
    ...[...turns.values()]
      .flatMap((turn) => chunks(turn, PRODUCTS_PER_BATCH))
      .map((batch) => ({ size: batch.length, apply: () => applyBatch(context, batch, facts) })),
  ];
}
