import { isDeepStrictEqual } from "node:util";
import { deleteCategory, getCategory } from "@/modules/goods/catalog/categories";
import {
  BLANK_PRODUCT,
  BLANK_VARIANT,
  type ProductDraft,
  type ProductRow,
  toDraft,
} from "@/modules/goods/catalog/product-draft";
import type { ProductInput } from "@/modules/goods/catalog/product-input";
import { optionNamesOf } from "@/modules/goods/catalog/product-merge";
import { lockProducts, saveProducts } from "@/modules/goods/catalog/product-save";
import { deleteProperty, getProperty, updateProperty } from "@/modules/goods/catalog/properties/define";
import { type ImportedRule, loadImportedRules } from "@/modules/goods/pricing/imported-rules";
import { taxes } from "@/modules/base/tax/taxes";
import { removeProducts } from "@/modules/goods/catalog/products";
import { deleteRedirect, getRedirect, restoreRedirect } from "@/modules/website/redirects/redirects";
import { getCustomer, updateCustomer } from "@/modules/buyers/customers/customers";
import { deletePricelist, getPricelist } from "@/modules/goods/pricing/pricelists";
import { type Actor, can } from "@/platform/access/access";
import { announce, changedFields } from "@/platform/records/changes";
import { at, byId } from "@/platform/values/collections";
import { db, type Prisma, type Row, withSavepoint } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { dequeue } from "@/platform/jobs/queue";
import { isRefusal, orRefusal, refuse, unlessRefused } from "@/platform/errors/refusal";
import { imageJobKey } from "./images";
import { importedPricelist, restorePricelist } from "./undo-pricelist";
import { type RecordedProduct, restoreImportedRules, type RuleReversal } from "./special-prices/undo";
import type { Applied } from "./types";
import type { Undoing, UndoNote } from "./undo-types";
import { CUSTOMER_IN_USE, undoOrderCustomers, undoPastOrders } from "./undo-orders";

type Undo = (undoing: Undoing, items: Row.ImportItem[]) => Promise<UndoNote[]>;

/** The fields that show an edit. Pictures arrive after an import and orders move stock, so those are left out. */
function comparedFields({ importedRules, ...draft }: RecordedProduct, isOrdered: boolean): object {
  // An import by an earlier version stored its products without the fields that have been added since.
  const { imageIds, variants, ...fields } = { ...BLANK_PRODUCT, ...draft };
  return {
    ...fields,
    variants: variants.map((variant) => ({
      ...BLANK_VARIANT,
      ...variant,
      imageId: null,
      stock: isOrdered ? null : variant.stock,
    })),
  };
}

/** The input that restores a product. Stock that has moved since stays as it is, as do uploaded pictures. */
function restoring(
  { importedRules, ...before }: RecordedProduct,
  after: ProductDraft,
  now: ProductDraft,
  fetched: Set<number>,
): ProductInput {
  const stays = (imageId: number | null): boolean =>
    imageId === null || !fetched.has(imageId) || before.imageIds.includes(imageId);
  // PostgreSQL reorders the keys of stored JSON, so the options' order is taken from the current product.
  const names = optionNamesOf(now);
  const inOrder = (options: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(options).sort(([a], [b]) => names.indexOf(a) - names.indexOf(b)));
  const variants = before.variants.map(({ id, options, ...fields }) => {
    const variant = { ...fields, options: inOrder(options) };
    const imported = after.variants.find((one) => one.id === id);
    const current = now.variants.find((one) => one.id === id);
    if (!current) return { ...variant, imageId: null };
    return {
      ...variant,
      id: Number(id),
      stock: current.stock === imported?.stock ? variant.stock : current.stock,
      imageId: stays(current.imageId) ? current.imageId : null,
    };
  });
  const unset = Object.fromEntries(Object.keys(now.properties).map((id) => [id, undefined]));
  const properties = { ...unset, ...before.properties } as ProductDraft["properties"];
  return { ...before, properties, imageIds: now.imageIds.filter(stays), variants };
}

/** Work that is not among a product's own fields, and would be deleted with it. */
const BUILT_UPON: Prisma.ProductWhereInput[] = [
  { NOT: { translations: { equals: {} } } },
  { pages: { some: {} } },
  { priceRules: { some: {} } },
  { variants: { some: { priceRules: { some: { importedAs: null } } } } },
  { definedProperties: { some: {} } },
  { reviews: { some: {} } },
  { images: { some: { media: { sourceUrl: null } } } },
  { thread: { OR: [{ messages: { some: {} } }, { activities: { some: {} } }] } },
];

async function productIdsWhere(where: Prisma.ProductWhereInput): Promise<Set<number>> {
  const products = await db().product.findMany({ where, select: { id: true } });
  return new Set(products.map(({ id }) => id));
}

async function downloadedImageIds(productIds: number[], since: Date): Promise<Set<number>> {
  const images = await db().media.findMany({
    where: {
      createdAt: { gte: since },
      sourceUrl: { not: null },
      productImages: { some: { productId: { in: productIds } } },
    },
    select: { id: true },
  });
  return new Set(images.map(({ id }) => id));
}

/** What has happened to a batch of products since the import, as sets of ids. */
interface SinceImport {
  ordered: Set<number>;
  builtUpon: Set<number>;
  downloadedImages: Set<number>;
  importedRules: Map<number, ImportedRule[]>;
}

async function loadSinceImport({ since, hasImages }: Undoing, ids: number[]): Promise<SinceImport> {
  return {
    ordered: await productIdsWhere({
      id: { in: ids },
      variants: { some: { orderLines: { some: { order: { createdAt: { gte: since } } } } } },
    }),
    builtUpon: await productIdsWhere({ id: { in: ids }, OR: BUILT_UPON }),
    importedRules: await loadImportedRules(ids),
    downloadedImages: hasImages ? await downloadedImageIds(ids, since) : new Set(),
  };
}

interface Reversal {
  row: ProductRow;
  /** Null for a product that the import created, which is deleted. */
  input: ProductInput | null;
  /** Set if the import changed the special prices of a product that it did not create. */
  rules?: RuleReversal;
}

/** Decides whether one product is kept, restored or deleted, and what the report says about it. */
function planProductUndo(
  item: Row.ImportItem,
  row: ProductRow,
  { ordered, builtUpon, downloadedImages, importedRules }: SinceImport,
  { actor, force }: Undoing,
): { note?: UndoNote; reversal?: Reversal } {
  const before = item.before as unknown as RecordedProduct | null;
  const after = item.after as unknown as RecordedProduct;
  const now = toDraft(row);
  const isOrdered = ordered.has(row.id);
  const rulesNow = importedRules.get(row.id) ?? [];
  const rulesThen = after.importedRules ?? (before ? rulesNow : []);
  const rulesBefore = before?.importedRules;
  const rules =
    rulesBefore && !isDeepStrictEqual(rulesBefore, rulesThen)
      ? { now: rulesNow, before: rulesBefore }
      : undefined;
  if (rules && !can(actor, "pricing"))
    return { note: { model: "product", id: row.id, name: row.name, reason: "inUse", isKept: true } };
  const isEdited =
    (!before && builtUpon.has(row.id)) ||
    !isDeepStrictEqual(rulesNow, rulesThen) ||
    !isDeepStrictEqual(comparedFields(now, isOrdered), comparedFields(after, isOrdered));
  // An order protects only a product that the import created. An older one is restored, as its imported price may be wrong.
  const isKept = !force && (isEdited || (isOrdered && !before));
  const reason = isEdited ? "edited" : "ordered";
  return {
    note:
      isEdited || isOrdered ? { model: "product", id: row.id, name: row.name, reason, isKept } : undefined,
    reversal: isKept
      ? undefined
      : { row, rules, input: before && restoring(before, after, now, downloadedImages) },
  };
}

/** Returns a note for each product that the catalogue refused to restore. */
async function reverseProducts({ actor, hasImages }: Undoing, reversals: Reversal[]): Promise<UndoNote[]> {
  if (hasImages) await dequeue(reversals.map(({ row }) => imageJobKey(row.id)));
  const created = reversals.filter(({ input }) => !input).map(({ row }) => row);
  await removeProducts(actor, created);
  const saves = reversals.filter(({ input }) => input);
  const results = await saveProducts(actor, saves, "undo");
  await restoreImportedRules(
    actor,
    saves.flatMap(({ rules }, index) => (rules && !isRefusal(results[index]) ? [rules] : [])),
  );
  return results.flatMap((result, index): UndoNote[] => {
    const { id, name } = at(saves, index).row;
    return isRefusal(result) ? [{ model: "product", id, name, reason: "inUse", isKept: true }] : [];
  });
}

const undoProducts: Undo = async (undoing, items) => {
  const ids = items.map(({ recordId }) => recordId);
  await lockName("pricelists");
  const rows = byId(await lockProducts(ids));
  const sinceImport = await loadSinceImport(undoing, ids);
  const plans = items.flatMap((item) => {
    const row = rows.get(item.recordId);
    return row ? [planProductUndo(item, row, sinceImport, undoing)] : [];
  });
  const reversals = plans.flatMap(({ reversal }) => reversal ?? []);
  const refused = await reverseProducts(undoing, reversals);
  return [...plans.flatMap(({ note }) => note ?? []), ...refused];
};

interface Kind<Stored> {
  get(actor: Actor, id: number): Promise<Stored>;
  nameOf(record: Stored): string;
  restore(actor: Actor, id: number, before: Stored, now: Stored): Promise<unknown>;
  remove(actor: Actor, id: number): Promise<unknown>;
  /** Whether something has come to depend on a record that the import made. */
  isUsed?(id: number): Promise<number>;
}

function singly<Stored extends object>(kind: Kind<Stored>): Undo {
  return async ({ actor, force }, items) => {
    const notes: UndoNote[] = [];
    for (const { model, recordId: id, before, after } of items) {
      const now = await unlessRefused(kind.get(actor, id));
      if (!now) continue;
      const note = (reason: UndoNote["reason"], isKept: boolean): unknown =>
        notes.push({ model, id, name: kind.nameOf(now), reason, isKept });
      const isEdited = changedFields(now, after as object).length > 0;
      if (isEdited && !force) note("edited", true);
      else if (!before && (await kind.isUsed?.(id)) && (!force || model === "customer"))
        note(model === "customer" ? "ordered" : "inUse", true);
      else if (
        isRefusal(
          await orRefusal(
            withSavepoint(() =>
              before ? kind.restore(actor, id, before as Stored, now) : kind.remove(actor, id),
            ),
          ),
        )
      )
        note("inUse", true);
      else if (isEdited) note("edited", false);
    }
    return notes;
  };
}

/** What is made or changed only for the sake of a file's products. The report of an undo does not count these. */
export const SUPPORTING_MODELS: string[] = [
  "category",
  "property",
  "tax",
  "specialPriceList",
  "orderCustomer",
];

async function countPropertyValues(id: number): Promise<number> {
  const [row] = await db().$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM "Product" WHERE properties ->> ${String(id)}::text IS NOT NULL`;
  return row?.count ?? 0;
}

export const UNDO_KINDS: Record<Applied["model"], Undo> = {
  product: undoProducts,
  property: singly({
    get: getProperty,
    nameOf: ({ name }) => name,
    restore: (actor, id, { options }) => updateProperty(actor, id, { options }),
    remove: deleteProperty,
    isUsed: countPropertyValues,
  }),
  tax: singly({
    get: taxes.get,
    nameOf: ({ name }) => name,
    restore: () => refuse("NOT_FOUND"),
    remove: taxes.remove,
  }),
  specialPriceList: singly({
    get: getPricelist,
    nameOf: ({ name }) => name,
    restore: () => refuse("NOT_FOUND"),
    remove: deletePricelist,
    isUsed: (id) =>
      db().pricelist.count({ where: { id, OR: [{ customers: { some: {} } }, { companies: { some: {} } }] } }),
  }),
  pricelist: singly({
    get: importedPricelist,
    nameOf: ({ name }) => name,
    restore: restorePricelist,
    remove: deletePricelist,
    isUsed: (id) =>
      db().pricelist.count({
        where: {
          id,
          OR: [
            { orders: { some: {} } },
            { customers: { some: {} } },
            { companies: { some: {} } },
            { defaultFor: { some: {} } },
            { NOT: { translations: { equals: {} } } },
          ],
        },
      }),
  }),
  customer: singly({
    get: getCustomer,
    nameOf: ({ email }) => email,
    restore: (actor, id, { version, ...before }) => updateCustomer(actor, id, before),
    // A plain delete. Erasing the customer would also remove what the shop held under this email before the import.
    async remove(actor, id) {
      await db().customer.delete({ where: { id } });
      await db().change.deleteMany({ where: { model: "customer", recordId: id } });
      await announce(actor, { model: "customer", id, before: {}, after: null });
    },
    isUsed: (id) => db().customer.count({ where: { id, OR: CUSTOMER_IN_USE } }),
  }),
  pastOrder: undoPastOrders,
  orderCustomer: undoOrderCustomers,
  redirect: singly({
    get: getRedirect,
    nameOf: ({ from }) => from,
    restore: (actor, _, before) => restoreRedirect(actor, before),
    remove: deleteRedirect,
  }),
  category: singly({
    get: getCategory,
    nameOf: ({ name }) => name,
    restore: () => refuse("NOT_FOUND"),
    remove: deleteCategory,
    isUsed: (id) =>
      db().category.count({
        where: {
          id,
          OR: [{ version: { gt: 1 } }, { priceRules: { some: {} } }, { definedProperties: { some: {} } }],
        },
      }),
  }),
};
