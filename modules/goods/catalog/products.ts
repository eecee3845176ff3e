import { loadShop } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { announceAll } from "@/platform/records/changes";
import { at, distinct } from "@/platform/values/collections";
import { db, transaction } from "@/platform/db/client";
import { type Page, pageById, type PageRequest } from "@/platform/lists/paging";
import { isRefusal, refuse } from "@/platform/errors/refusal";
import { type ProductRow, toDraft, WITH_PARTS } from "./product-draft";
import { type ProductRecord, toProductRecord } from "./product-record";
import { lockProducts, saveProducts } from "./product-save";
import { productChanges } from "./product-write";

async function findRow(id: number): Promise<ProductRow> {
  return (await db().product.findUnique({ where: { id }, include: WITH_PARTS })) ?? refuse("NOT_FOUND");
}

async function present(row: ProductRow): Promise<ProductRecord> {
  return toProductRecord(row, (await loadShop()).currency);
}

function save(actor: Actor, id: number | null, input: unknown): Promise<ProductRecord> {
  authorize(actor, "catalog");
  return transaction(async () => {
    const [row = id === null ? null : refuse("NOT_FOUND")] = await lockProducts(distinct([id]));
    const saved = at(await saveProducts(actor, [{ row, input }]), 0);
    if (isRefusal(saved)) throw saved;
    return present(await findRow(saved.id));
  });
}

export async function getProduct(actor: Actor, id: number): Promise<ProductRecord> {
  authorize(actor, "catalog");
  return present(await findRow(id));
}

export async function listProducts(actor: Actor, request: PageRequest): Promise<Page<ProductRecord>> {
  authorize(actor, "catalog");
  const { currency } = await loadShop();
  return pageById(
    request,
    async (window) =>
      (await db().product.findMany({ ...window, include: WITH_PARTS })).map((row) =>
        toProductRecord(row, currency),
      ),
    () => db().product.count(),
  );
}

export async function createProduct(actor: Actor, input: unknown): Promise<ProductRecord> {
  return save(actor, null, input);
}

/** A patch that changes nothing writes nothing, and leaves `version` as it was. */
export async function updateProduct(actor: Actor, id: number, input: unknown): Promise<ProductRecord> {
  return save(actor, id, input);
}

/** Call it in a transaction, after `lockProducts`. */
export async function removeProducts(actor: Actor, rows: ProductRow[]): Promise<void> {
  authorize(actor, "catalog");
  await db().product.deleteMany({ where: { id: { in: rows.map(({ id }) => id) } } });
  await announceAll(
    actor,
    rows.flatMap((row) => productChanges(row.id, toDraft(row), null)),
  );
}

/** Orders keep their own copy of whatever they need, so a product that has sold can still go. */
export async function deleteProduct(actor: Actor, id: number): Promise<ProductRecord> {
  authorize(actor, "catalog");
  return transaction(async () => {
    const [row = refuse("NOT_FOUND")] = await lockProducts([id]);
    await removeProducts(actor, [row]);
    return present(row);
  });
}
