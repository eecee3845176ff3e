import { refuseUnknownImages } from "@/modules/base/media/store";
import { refuseEmptyRule } from "@/modules/goods/quantity/input";
import { resolveRule } from "@/modules/goods/quantity/rule";
import { siteById } from "@/modules/base/sites/shop";
import { refuseUnknownTaxes } from "@/modules/base/tax/taxes";
import { distinct } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { refuse, unlessRefused } from "@/platform/errors/refusal";
import { type CategoryTree, loadCategoryTree } from "./category-tree";
import type { ProductDraft } from "./product-draft";
import type { ProductEdit } from "./product-write";

async function checkReferences(drafts: ProductDraft[]): Promise<void> {
  for (const siteId of distinct(drafts.map((draft) => draft.siteId))) await siteById(siteId);
  await refuseUnknownTaxes(distinct(drafts.flatMap((draft) => draft.taxIds)), "taxIds");
  await refuseUnknownImages(distinct(drafts.flatMap((draft) => draft.imageIds)), "imageIds");
  await refuseUnknownImages(
    distinct(drafts.flatMap(({ variants }) => variants.map(({ imageId }) => imageId))),
    "variants",
  );
}

function checkRules(draft: ProductDraft, tree: CategoryTree | null): void {
  const inherited = tree?.inheritedRules(draft.categoryId) ?? [];
  if (draft.categoryId !== null && inherited.length === 0) refuse("UNKNOWN_REFERENCE", "categoryId");
  refuseEmptyRule(resolveRule(draft.quantityRule, ...inherited), "quantityRule", draft.name);
  draft.variants.forEach(({ quantityRule }, index) => {
    if (Object.values(quantityRule).every((limit) => limit === null)) return;
    refuseEmptyRule(
      resolveRule(quantityRule, draft.quantityRule, ...inherited),
      `variants.${index}.quantityRule`,
      draft.name,
    );
  });
}

/**
 * The checks that need other records. Those records are read once for the batch, and each edit is then checked
 * separately.
 */
export async function productChecker(edits: ProductEdit[]): Promise<(edit: ProductEdit) => Promise<void>> {
  const drafts = edits.map(({ after }) => after);
  const tree = drafts.some(({ categoryId }) => categoryId) ? await loadCategoryTree() : null;
  const areAllKnown = (await unlessRefused(checkReferences(drafts))) !== null;
  const newHandle = ({ row, after }: ProductEdit): string | null =>
    after.handle === row?.handle ? null : after.handle;
  const handles = distinct(edits.map(newHandle));
  if (handles.length > 0) await lockName("handles");
  const holders =
    handles.length > 0
      ? await db().product.findMany({ where: { handle: { in: handles } }, select: { handle: true } })
      : [];
  const taken = new Set(holders.map(({ handle }) => handle));
  return async (edit) => {
    checkRules(edit.after, tree);
    if (!areAllKnown) await checkReferences([edit.after]);
    const handle = newHandle(edit);
    if (taken.has(handle)) refuse("ALREADY_TAKEN", "handle");
    if (handle) taken.add(handle);
  };
}
