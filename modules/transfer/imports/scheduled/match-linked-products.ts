import { groupBy } from "@/platform/values/collections";
import { nameKey } from "../match-products";
import { joinVariantLines } from "../product-patch";
import type { FileProblem, FileProduct, FileVariant } from "../types";
import type { KnownGoods, KnownVariant } from "./known-goods";
import type { KnownIds } from "./links";

/** How a query names its goods, by the number of a row. */
export interface RowIds {
  /** Undefined where rows are held together by a handle or a name. */
  productIdOf(row: number): string | undefined;
  /** Undefined where the first column is the product's id. */
  variantIdOf(row: number): string | undefined;
  /** For a product that has nothing else to be known by, should its link be lost. */
  scopedIdOf(row: number): string;
}

export interface Matching extends RowIds {
  goods: KnownGoods;
  names: Map<number, string>;
  warnings: FileProblem[];
}

/** A row with no options and no product above it. It may stand for one variant of several, as in a stock count. */
export function isLoneRow({ variants, handle, row }: FileProduct, ids: RowIds): boolean {
  return variants.length === 1 && !variants[0]?.fields.options && !handle && !ids.variantIdOf(row);
}

/** Another import's id may be from another table, so it counts only if the row does not contradict it. */
function linked(
  known: KnownIds,
  externalId: string | undefined,
  agrees: (id: number) => boolean,
): number | undefined {
  if (!externalId) return undefined;
  const found = known.find(externalId).filter((id) => known.own.has(externalId) || agrees(id));
  return found.length === 1 ? found[0] : undefined;
}

function agreesWith(product: FileProduct, productId: number, { goods, names }: Matching): boolean {
  const skus = product.variants.flatMap(({ fields }) => fields.sku || []);
  if (skus.length > 0) return goods.variantsOf(productId).some(({ sku }) => sku && skus.includes(sku));
  return !product.fields.name || nameKey(product.fields.name) === nameKey(names.get(productId));
}

function linkedVariant(
  product: FileProduct,
  { row }: FileVariant,
  matching: Matching,
): KnownVariant | undefined {
  const { variants, variantIds } = matching.goods;
  const externalId = isLoneRow(product, matching) ? matching.productIdOf(row) : matching.variantIdOf(row);
  const agrees = (id: number): boolean => agreesWith(product, variants.get(id)?.productId ?? 0, matching);
  return variants.get(linked(variantIds, externalId, agrees) ?? 0);
}

/** Gives the product and its variants the ids of the stored ones. Returns the product's, if this is a line of it. */
function pointAtStored(product: FileProduct, matching: Matching): number | undefined {
  const { goods } = matching;
  const variants = product.variants.map((variant) => linkedVariant(product, variant, matching));
  const whole = linked(goods.productIds, matching.productIdOf(product.row), (id) =>
    agreesWith(product, id, matching),
  );
  const isLone = isLoneRow(product, matching);
  const productId =
    (isLone ? variants[0]?.productId : undefined) ?? whole ?? variants.find(Boolean)?.productId;
  if (!productId) {
    const isKnowable = product.handle || product.variants.some(({ fields }) => fields.sku || fields.barcode);
    product.externalIds = isKnowable ? [] : [matching.scopedIdOf(product.row)];
    return undefined;
  }
  product.externalIds = [goods.ownIdOf(productId)];
  for (const [index, { fields }] of product.variants.entries())
    if (variants[index]?.productId === productId) fields.id = variants[index].id;
  return isLone && variants[0] && goods.variantsOf(productId).length > 1 ? productId : undefined;
}

/** The importer finds a line by its SKU. Lines that it cannot find so are joined here, under their product's id. */
function asLines(
  lines: FileProduct[],
  productId: number,
  { goods, warnings }: Matching,
  skuCounts: Map<unknown, unknown[]>,
): FileProduct[] {
  const byOwnSku = groupBy(lines, ({ variants: [variant] }) => {
    const stored = goods.variants.get(Number(variant?.fields.id))?.sku;
    if (variant && stored) variant.fields.sku ||= stored;
    return Boolean(stored) && variant?.fields.sku === stored && skuCounts.get(stored)?.length === 1;
  });
  const others = byOwnSku.get(false);
  return [
    ...(byOwnSku.get(true) ?? []).map((line) => ({ ...line, externalIds: [] })),
    ...(others ? [{ ...joinVariantLines(others, warnings), externalIds: [goods.ownIdOf(productId)] }] : []),
  ];
}

/** Products whose ids are not known yet are left to the importer, which finds them by SKU, barcode or handle. */
export function matchLinkedProducts(products: FileProduct[], matching: Matching): FileProduct[] {
  const { goods } = matching;
  const skuCounts = groupBy(goods.variants.values(), ({ sku }) => sku);
  const groups = groupBy(products, (product) => {
    const lineOf = pointAtStored(product, matching);
    return product.errors.length === 0 ? lineOf : undefined;
  });
  return [...groups]
    .flatMap(([productId, some]) => (productId ? asLines(some, productId, matching, skuCounts) : some))
    .sort((a, b) => a.row - b.row);
}
