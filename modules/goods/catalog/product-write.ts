import { isDeepStrictEqual } from "node:util";
import { limitsToRow } from "@/modules/goods/quantity/input";
import { recordStockEdits, type StockEdit, type StockSource } from "@/modules/goods/stock/ledger";
import type { Actor } from "@/platform/access/access";
import { announceAll, type Change, changedFields } from "@/platform/records/changes";
import { at, byId, distinct } from "@/platform/values/collections";
import { insertRows, reserveIds, updateRows } from "@/platform/db/bulk";
import { db } from "@/platform/db/client";
import { Decimal } from "@/platform/numbers/decimal";
import { unmaskedBy } from "./own-language";
import type { ProductDraft, ProductRow, VariantDraft } from "./product-draft";
import { optionNamesOf } from "./product-merge";

export interface ProductEdit {
  /** Null for a new product, as is `before`. */
  row: ProductRow | null;
  before: ProductDraft | null;
  after: ProductDraft;
}

interface Written extends ProductEdit {
  id: number;
}

function productColumns({ id, after }: Written): { id: number } & Record<string, unknown> {
  const { variants, imageIds, quantityRule, ...fields } = after;
  return {
    id,
    ...fields,
    ...limitsToRow(quantityRule),
    countBy: quantityRule.countBy,
    optionNames: optionNamesOf(after),
    lowestPrice: Decimal.min(...variants.map((variant) => variant.price ?? after.listPrice)).toFixed(),
  };
}

function variantColumns(
  productId: number,
  draft: ProductDraft | null,
): ({ id: number } & Record<string, unknown>)[] {
  if (!draft) return [];
  const names = optionNamesOf(draft);
  return draft.variants.map(({ id, options, quantityRule, ...fields }, position) => ({
    ...fields,
    ...limitsToRow(quantityRule),
    id: Number(id),
    productId,
    position,
    optionValues: names.map((name) => options[name] ?? ""),
  }));
}

/** Inserts, updates and deletes only the variants that differ. */
async function writeVariants(products: Written[]): Promise<void> {
  const stored = byId(products.flatMap(({ id, before }) => variantColumns(id, before)));
  const wanted = byId(products.flatMap(({ id, after }) => variantColumns(id, after)));
  const gone = [...stored.keys()].filter((id) => !wanted.has(id));
  if (gone.length > 0) await db().variant.deleteMany({ where: { id: { in: gone } } });
  await insertRows(
    "Variant",
    [...wanted.values()].filter(({ id }) => !stored.has(id)),
  );
  await updateRows(
    "Variant",
    [...wanted.values()].filter((row) => stored.has(row.id) && !isDeepStrictEqual(row, stored.get(row.id))),
  );
}

async function writeImages(products: Written[]): Promise<void> {
  const withNewImages = products.filter(
    ({ before, after }) => !isDeepStrictEqual(before?.imageIds ?? [], after.imageIds),
  );
  if (withNewImages.length === 0) return;
  await db().productImage.deleteMany({ where: { productId: { in: withNewImages.map(({ id }) => id) } } });
  await insertRows(
    "ProductImage",
    withNewImages.flatMap(({ id, after }) =>
      after.imageIds.map((mediaId, position) => ({ productId: id, mediaId, position })),
    ),
  );
}

function stockEdits({ before, after }: Written): StockEdit[] {
  const stored = new Map(before?.variants.map(({ id, stock }) => [id, stock]));
  return after.variants.map(({ id, stock }) => ({
    variantId: Number(id),
    before: stored.get(id) ?? null,
    after: stock,
  }));
}

async function withIds(edits: ProductEdit[]): Promise<Written[]> {
  const productIds = (await reserveIds("Product", edits.filter(({ row }) => !row).length)).reverse();
  const variantIds = (
    await reserveIds("Variant", edits.flatMap(({ after }) => after.variants).filter(({ id }) => !id).length)
  ).reverse();
  return edits.map((edit) => ({
    ...edit,
    id: edit.row?.id ?? Number(productIds.pop()),
    after: {
      ...edit.after,
      variants: edit.after.variants.map((variant) => ({
        ...variant,
        id: variant.id ?? Number(variantIds.pop()),
      })),
    },
  }));
}

/** Stores edits that have been checked, and gives each its ids. */
export async function writeProducts(
  actor: Actor,
  edits: ProductEdit[],
  source: StockSource,
): Promise<Map<ProductEdit, Written>> {
  const products = await withIds(edits);
  await insertRows("Product", products.filter(({ row }) => !row).map(productColumns));
  const changed = [];
  for (const product of products) {
    const { row, before, after } = product;
    if (!row || !before) continue;
    const translations = (await unmaskedBy(row, changedFields(before, after))) ?? row.translations;
    changed.push({
      ...productColumns(product),
      translations,
      version: row.version + 1,
      updatedAt: new Date(),
    });
  }
  await updateRows("Product", changed);
  await writeVariants(products);
  await writeImages(products);
  await recordStockEdits(actor, source, products.flatMap(stockEdits));
  await announceAll(
    actor,
    products.flatMap(({ id, before, after }) => productChanges(id, before, after)),
  );
  return new Map(edits.map((edit, index) => [edit, at(products, index)]));
}

/** A change for the product and one for each variant, so that history stays small on a large product. */
export function productChanges(
  productId: number,
  before: ProductDraft | null,
  after: ProductDraft | null,
): Change[] {
  const own = (draft: ProductDraft | null): object | null => {
    if (!draft) return null;
    const { variants, ...fields } = draft;
    return { ...fields, variantIds: variants.map((variant) => variant.id) };
  };
  const variantsOf = (draft: ProductDraft | null): Map<number | null, VariantDraft> =>
    new Map(draft?.variants.map((variant) => [variant.id, variant]));
  const old = variantsOf(before);
  const current = variantsOf(after);
  return [
    { model: "product", id: productId, before: own(before), after: own(after) },
    ...distinct([...old.keys(), ...current.keys()]).map((id) => ({
      model: "variant",
      id,
      before: old.get(id) ?? null,
      after: current.get(id) ?? null,
    })),
  ];
}
