import { isDeepStrictEqual } from "node:util";
import { refuseUnknownImages } from "@/modules/media/store";
import { limitsToRow, refuseEmptyRule } from "@/modules/quantity/input";
import { resolveRule } from "@/modules/quantity/rule";
import { siteById } from "@/modules/sites/shop";
import { refuseUnknownTaxes } from "@/modules/tax/taxes";
import type { Change } from "@/platform/changes";
import { distinct } from "@/platform/collections";
import { db, type Prisma } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { Decimal } from "@/platform/decimal";
import { refuse } from "@/platform/refusal";
import { loadCategoryTree } from "./category-tree";
import type { ProductDraft, VariantDraft } from "./product-draft";
import { optionNamesOf } from "./product-merge";

/** The checks that need other records. */
export async function checkProduct(productId: number | null, draft: ProductDraft): Promise<void> {
  const inherited =
    draft.categoryId === null ? [] : (await loadCategoryTree()).inheritedRules(draft.categoryId);
  if (draft.categoryId !== null && inherited.length === 0) refuse("UNKNOWN_REFERENCE", "categoryId");
  refuseEmptyRule(resolveRule(draft.quantityRule, ...inherited), "quantityRule", draft.name);
  draft.variants.forEach((variant, index) => {
    const rule = resolveRule(variant.quantityRule, draft.quantityRule, ...inherited);
    refuseEmptyRule(rule, `variants.${index}.quantityRule`, draft.name);
  });
  if (draft.siteId) await siteById(draft.siteId);
  await refuseUnknownTaxes(draft.taxIds, "taxIds");
  await refuseUnknownImages(draft.imageIds, "imageIds");
  await refuseUnknownImages(distinct(draft.variants.map((variant) => variant.imageId)), "variants");
  if (draft.handle === null) return;
  await lockName(`handle ${draft.handle}`);
  const holder = await db().product.findUnique({ where: { handle: draft.handle }, select: { id: true } });
  if (holder && holder.id !== productId) refuse("ALREADY_TAKEN", "handle");
}

export function productColumns(draft: ProductDraft): Prisma.ProductCreateManyInput {
  const { variants, imageIds, quantityRule, ...fields } = draft;
  return {
    ...fields,
    ...limitsToRow(quantityRule),
    countBy: quantityRule.countBy,
    optionNames: optionNamesOf(draft),
    lowestPrice: Decimal.min(...variants.map((variant) => variant.price ?? draft.listPrice)).toFixed(),
  };
}

function variantColumns(productId: number, draft: ProductDraft): Prisma.VariantCreateManyInput[] {
  const names = optionNamesOf(draft);
  return draft.variants.map(({ id, options, quantityRule, ...fields }, position) => ({
    ...fields,
    ...limitsToRow(quantityRule),
    id: id ?? undefined,
    productId,
    position,
    optionValues: names.map((name) => options[name] ?? ""),
  }));
}

/** Brings a product's variants and images to their new state, touching only what differs. */
export async function writeParts(
  productId: number,
  before: ProductDraft | null,
  after: ProductDraft,
): Promise<void> {
  const stored = new Map((before ? variantColumns(productId, before) : []).map((row) => [row.id, row]));
  const wanted = variantColumns(productId, after);
  if (before)
    await db().variant.deleteMany({
      where: { productId, id: { notIn: distinct(wanted.map((row) => row.id)) } },
    });
  await db().variant.createMany({ data: wanted.filter((row) => row.id === undefined) });
  for (const row of wanted) {
    if (row.id && !isDeepStrictEqual(row, stored.get(row.id)))
      await db().variant.update({ where: { id: row.id }, data: row });
  }
  if (isDeepStrictEqual(before?.imageIds ?? [], after.imageIds)) return;
  await db().productImage.deleteMany({ where: { productId } });
  await db().productImage.createMany({
    data: after.imageIds.map((mediaId, position) => ({ productId, mediaId, position })),
  });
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
  const [old, current] = [variantsOf(before), variantsOf(after)];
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
