import type { StockSource } from "@/modules/goods/stock/ledger";
import { defaultTaxIds } from "@/modules/base/tax/taxes";
import { type Actor, authorize } from "@/platform/access/access";
import { changedFields } from "@/platform/records/changes";
import { db } from "@/platform/db/client";
import { lockName, lockRows } from "@/platform/db/locks";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, isRefusal, orRefusal, type Refusal } from "@/platform/errors/refusal";
import { loadCategoryTree } from "./category-tree";
import { productChecker } from "./product-checks";
import { BLANK_PRODUCT, type ProductDraft, type ProductRow, toDraft, WITH_PARTS } from "./product-draft";
import { newProduct, productPatch } from "./product-input";
import { mergeProduct } from "./product-merge";
import { type ProductEdit, writeProducts } from "./product-write";
import { withCheckedProperties } from "./properties/assign";
import { loadPropertyBook, type PropertyBook } from "./properties/load";

export interface ProductSave {
  /** Null for a new product. */
  row: ProductRow | null;
  input: unknown;
}

export interface SavedProduct {
  id: number;
  outcome: "created" | "updated" | "unchanged";
  before: ProductDraft | null;
  after: ProductDraft;
}

/** How many products one transaction should save. */
export const PRODUCTS_PER_BATCH = 500;

/** Locks the variants too, so that a checkout cannot move stock between our read and our write. */
export async function lockProducts(ids: number[]): Promise<ProductRow[]> {
  await lockName("categories", "shared");
  if (ids.length === 0) return [];
  await lockRows("Product", ids);
  const variants = await db().variant.findMany({ where: { productId: { in: ids } }, select: { id: true } });
  await lockRows(
    "Variant",
    variants.map(({ id }) => id),
  );
  return db().product.findMany({ where: { id: { in: ids } }, include: WITH_PARTS });
}

async function toEdit(row: ProductRow | null, input: unknown, blank: ProductDraft): Promise<ProductEdit> {
  const patch = parseInput(row ? productPatch : newProduct, input);
  if (row) checkVersion(row, patch.version);
  const before = row && toDraft(row);
  return { row, before, after: mergeProduct(before ?? blank, patch) };
}

async function toEdits(saves: ProductSave[]): Promise<(ProductEdit | Refusal)[]> {
  const blank = saves.every(({ row }) => row)
    ? BLANK_PRODUCT
    : { ...BLANK_PRODUCT, taxIds: await defaultTaxIds() };
  const merged = await Promise.all(saves.map(({ row, input }) => orRefusal(toEdit(row, input, blank))));
  const owners = merged.flatMap((edit) =>
    isRefusal(edit) ? [] : [{ id: edit.row?.id ?? null, categoryId: edit.after.categoryId }],
  );
  let book: PropertyBook | undefined;
  const loadBook = async (): Promise<PropertyBook> =>
    (book ??= await loadPropertyBook(await loadCategoryTree(), owners));
  const settled = async (edit: ProductEdit): Promise<ProductEdit> => ({
    ...edit,
    after: await withCheckedProperties(edit.row?.id ?? null, edit.before ?? blank, edit.after, loadBook),
  });
  const edits = [];
  for (const edit of merged) edits.push(isRefusal(edit) ? edit : await orRefusal(settled(edit)));
  return edits;
}

/**
 * The only way that products are written. Call it in a transaction, after `lockProducts`. A refused product does not
 * hold back the others, and a patch that changes nothing writes nothing.
 */
export async function saveProducts(
  actor: Actor,
  saves: ProductSave[],
  source: StockSource = "product",
): Promise<(SavedProduct | Refusal)[]> {
  authorize(actor, "catalog");
  const edits = await toEdits(saves);
  const isChange = (edit: ProductEdit | Refusal): edit is ProductEdit =>
    !isRefusal(edit) && (!edit.before || changedFields(edit.before, edit.after).length > 0);
  const changing = new Set(edits.filter(isChange));
  const check = await productChecker([...changing]);
  const refused = new Map<ProductEdit, Refusal>();
  for (const edit of changing) {
    const refusal = await orRefusal(check(edit));
    if (refusal) refused.set(edit, refusal);
  }
  const written = await writeProducts(
    actor,
    [...changing].filter((edit) => !refused.has(edit)),
    source,
  );
  return edits.map((edit) => {
    if (isRefusal(edit)) return edit;
    const { row, before } = edit;
    const { id = row?.id ?? 0, after = edit.after } = written.get(edit) ?? {};
    return (
      refused.get(edit) ?? {
        id,
        before,
        after,
        outcome: !before ? "created" : changing.has(edit) ? "updated" : "unchanged",
      }
    );
  });
}
