import { type CategoryTree, namesOf } from "@/modules/goods/catalog/category-tree";
import { type ProductDraft, toDraft } from "@/modules/goods/catalog/product-draft";
import type { ProductInput } from "@/modules/goods/catalog/product-input";
import {
  lockProducts,
  type ProductSave,
  type SavedProduct,
  saveProducts,
} from "@/modules/goods/catalog/product-save";
import { db } from "@/platform/db/client";
import { isRefusal, type Refusal } from "@/platform/errors/refusal";
import { at, byId, distinct } from "@/platform/values/collections";
import { fittingTags, planProduct, type ProductPlan } from "./product-patch";
import type { Placed, PropertyMatcher } from "./product-properties";
import type { TaxMatcher } from "./product-taxes";
import type { FileProblem, FileProduct, ImportContext } from "./types";

export interface Wanted {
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
export type FoundCategory = number | null | undefined | Refusal;

/** Where in the file a save comes from. */
export interface Source {
  product: FileProduct;
  /** The position of each of the file's variants among the product's. */
  places: number[];
  lines: number;
}

/** The records that a batch's products refer to, found or made. */
interface References {
  tree: CategoryTree;
  categories: FoundCategory[];
  taxes: TaxMatcher;
  properties: PropertyMatcher;
}

/** A product whose category has the file's names stays in it, even if another category has the same names. */
function categoryOf(
  { product }: Wanted,
  found: number | null | undefined,
  storedId: number | null | undefined,
  tree: CategoryTree,
): number | null {
  const isInCategory =
    storedId !== undefined && namesOf(tree, storedId).join("\n") === product.category?.join("\n");
  return (isInCategory || found === undefined ? storedId : found) ?? null;
}

export async function withAttributesPlaced(
  batch: Wanted[],
  categories: FoundCategory[],
  tree: CategoryTree,
): Promise<Placed[]> {
  const ids = distinct(batch.map(({ id, product }) => product.attributes && id));
  const select = { id: true, categoryId: true };
  const stored = byId(
    ids.length > 0 ? await db().product.findMany({ where: { id: { in: ids } }, select }) : [],
  );
  return batch.flatMap((wanted, index) => {
    const found = categories[index];
    if (isRefusal(found) || !wanted.product.attributes) return [];
    const categoryId = categoryOf(wanted, found, stored.get(wanted.id ?? 0)?.categoryId, tree);
    return [{ product: wanted.product, categoryId }];
  });
}

/** Lines for some of a product's variants must not change the tax on the others. */
function taxIdsOf(
  product: FileProduct,
  stored: ProductDraft | null,
  { input, places }: ProductPlan,
  taxes: TaxMatcher,
): ProductInput["taxIds"] {
  const ids = taxes.idsFor(product, stored?.taxIds);
  if (!stored) return ids ?? product.defaults?.taxIds;
  const isWhole =
    product.fields.name || places.includes(-1) || distinct(places).length === input.variants?.length;
  if (!ids || isWhole) return ids;
  if (ids.toSorted((a, b) => a - b).join() !== stored.taxIds.join())
    taxes.warnings.push({ code: "TAXES_DIFFER", row: product.row, field: "taxes" });
  return undefined;
}

/** "In stock" with no figure cannot bring back a variant that is sold out here, so the merchant is told. */
function stillSoldOut(
  product: FileProduct,
  stored: ProductDraft | null,
  { input, places }: ProductPlan,
): FileProblem[] {
  const soldOut = stored?.variants.filter(
    ({ stock, backorder }) => stock !== null && Number(stock) <= 0 && !backorder,
  );
  const ids = new Set<unknown>(soldOut?.map(({ id }) => id));
  return product.variants.flatMap(({ row, isInStock, fields }, index): FileProblem[] =>
    isInStock && fields.stock === undefined && ids.has(input.variants?.[at(places, index)]?.id)
      ? [{ code: "STILL_SOLD_OUT", row, field: "stock" }]
      : [],
  );
}

/** Locks the stored products, and works out what to save for each of the file's. */
export async function planSaves(
  batch: Wanted[],
  { tree, categories, taxes, properties }: References,
  ownPrefix: string,
): Promise<{ saves: (ProductSave & Source)[]; errors: FileProblem[]; warnings: FileProblem[] }> {
  const rows = byId(await lockProducts(distinct(batch.map(({ id }) => id))));
  const saves: (ProductSave & Source)[] = [];
  const errors: FileProblem[] = [];
  const warnings: FileProblem[] = [];
  for (const [index, wanted] of batch.entries()) {
    const { product, id, lines } = wanted;
    const category = categories[index];
    if (isRefusal(category)) {
      errors.push(...placeInFile(product, [], category));
      continue;
    }
    const row = rows.get(id ?? 0) ?? null;
    const stored = row && toDraft(row);
    const plan = planProduct(product, stored, ownPrefix);
    const categoryId = categoryOf(wanted, category, row?.categoryId, tree);
    const fitting = fittingTags(product);
    warnings.push(...fitting.warnings, ...stillSoldOut(product, stored, plan));
    const input = {
      ...plan.input,
      categoryId,
      tags: fitting.tags,
      taxIds: taxIdsOf(product, stored, plan, taxes),
      properties: properties.valuesFor({ product, categoryId }, stored?.properties ?? {}),
    };
    saves.push({ row, input, places: plan.places, product, lines });
  }
  return { saves, errors, warnings };
}

export async function savePlanned(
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
