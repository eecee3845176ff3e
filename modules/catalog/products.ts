import { loadShop } from "@/modules/sites/shop";
import { defaultTaxIds } from "@/modules/tax/taxes";
import { type Actor, authorize } from "@/platform/access";
import { announce, changedFields } from "@/platform/changes";
import { db, transaction } from "@/platform/db/client";
import { lockName, lockRows } from "@/platform/db/locks";
import { parseInput } from "@/platform/input/parse";
import { type Page, pageById, type PageRequest } from "@/platform/paging";
import { checkVersion, refuse } from "@/platform/refusal";
import { unmaskedBy } from "./own-language";
import { BLANK_PRODUCT, type ProductDraft, type ProductRow, toDraft, WITH_PARTS } from "./product-draft";
import { newProduct, productPatch } from "./product-input";
import { mergeProduct } from "./product-merge";
import { type ProductRecord, toProductRecord } from "./product-record";
import { checkProduct, productChanges, productColumns, writeParts } from "./product-write";
import { withCheckedProperties } from "./properties/assign";
import { matchingSearch } from "./search";

async function findRow(id: number): Promise<ProductRow> {
  return (await db().product.findUnique({ where: { id }, include: WITH_PARTS })) ?? refuse("NOT_FOUND");
}

/** Locks the variants too, so that a checkout cannot move stock between our read and our write. */
async function lockedRow(id: number): Promise<ProductRow> {
  await lockName("categories", "shared");
  await lockRows("Product", [id]);
  const variants = await db().variant.findMany({ where: { productId: id }, select: { id: true } });
  await lockRows(
    "Variant",
    variants.map((variant) => variant.id),
  );
  return findRow(id);
}

async function present(row: ProductRow): Promise<ProductRecord> {
  return toProductRecord(row, (await loadShop()).currency);
}

async function finishSave(
  actor: Actor,
  id: number,
  before: ProductDraft | null,
  after: ProductDraft,
): Promise<ProductRecord> {
  await writeParts(id, before, after);
  const saved = await findRow(id);
  await announce(actor, ...productChanges(id, before, toDraft(saved)));
  return present(saved);
}

export async function getProduct(actor: Actor, id: number): Promise<ProductRecord> {
  authorize(actor, "catalog");
  return present(await findRow(id));
}

export async function listProducts(
  actor: Actor,
  request: PageRequest & { q?: string },
): Promise<Page<ProductRecord>> {
  authorize(actor, "catalog");
  const { currency } = await loadShop();
  const where = matchingSearch(request.q);
  return pageById(
    request,
    async (window) => {
      const rows = await db().product.findMany({
        ...window,
        where: { ...where, ...window.where },
        include: WITH_PARTS,
      });
      return rows.map((row) => toProductRecord(row, currency));
    },
    () => db().product.count({ where }),
  );
}

export async function createProduct(actor: Actor, input: unknown): Promise<ProductRecord> {
  authorize(actor, "catalog");
  const given = mergeProduct(
    { ...BLANK_PRODUCT, taxIds: await defaultTaxIds() },
    parseInput(newProduct, input),
  );
  return transaction(async () => {
    await lockName("categories", "shared");
    const draft = await withCheckedProperties(null, BLANK_PRODUCT, given);
    await checkProduct(null, draft);
    const { id } = await db().product.create({ data: productColumns(draft), select: { id: true } });
    return finishSave(actor, id, null, draft);
  });
}

/** A patch that changes nothing writes nothing, and leaves `version` as it was. */
export async function updateProduct(actor: Actor, id: number, input: unknown): Promise<ProductRecord> {
  authorize(actor, "catalog");
  const patch = parseInput(productPatch, input);
  return transaction(async () => {
    const row = await lockedRow(id);
    checkVersion(row, patch.version);
    const before = toDraft(row);
    const after = await withCheckedProperties(id, before, mergeProduct(before, patch));
    if (changedFields(before, after).length === 0) return present(row);
    await checkProduct(id, after);
    await db().product.update({
      where: { id },
      data: {
        ...productColumns(after),
        translations: await unmaskedBy(row, changedFields(before, after)),
        version: { increment: 1 },
      },
    });
    return finishSave(actor, id, before, after);
  });
}

/** Orders keep their own copy of whatever they need, so a product that has sold can still go. */
export async function deleteProduct(actor: Actor, id: number): Promise<ProductRecord> {
  authorize(actor, "catalog");
  return transaction(async () => {
    const row = await lockedRow(id);
    await db().product.delete({ where: { id } });
    await announce(actor, ...productChanges(id, toDraft(row), null));
    return present(row);
  });
}
