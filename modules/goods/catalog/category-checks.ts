import {
  limitsFromRow,
  refuseEmptyRule,
  ruleFromRow,
  type LimitColumns,
} from "@/modules/goods/quantity/input";
import { resolveRule } from "@/modules/goods/quantity/rule";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { loadCategoryTree } from "./category-tree";

export const MAX_CATEGORIES = 5000;
export const MAX_CATEGORY_DEPTH = 12;

/** Runs before the write, because a tree with a cycle could not be walked afterwards. */
export async function checkParent(id: number | null, parentId: number | null): Promise<void> {
  if (parentId === null) return;
  const above = (await loadCategoryTree()).lineage(parentId);
  if (above.length === 0) refuse("UNKNOWN_REFERENCE", "parentId");
  if (above.some((ancestor) => ancestor.id === id)) refuse("CATEGORY_CYCLE", "parentId");
}

/** Runs after the write: everything below a category inherits from it, and must still allow some quantity. */
export async function checkBranch(id: number): Promise<void> {
  const tree = await loadCategoryTree();
  if (tree.all.length > MAX_CATEGORIES) refuse("TOO_MANY", undefined, { max: MAX_CATEGORIES });
  const branch = tree.branch(id);
  for (const member of branch) {
    const lineage = tree.lineage(member);
    if (lineage.length > MAX_CATEGORY_DEPTH) refuse("TOO_DEEP", "parentId", { max: MAX_CATEGORY_DEPTH });
    refuseEmptyRule(resolveRule(...lineage.map(ruleFromRow)), "quantityRule", lineage[0]?.name ?? "");
  }
  const combinations = await db().$queryRaw<(LimitColumns & { categoryId: number; name: string })[]>`
    SELECT p."categoryId", min(p.name) AS name,
      coalesce(v."minQuantity", p."minQuantity") AS "minQuantity",
      coalesce(v."stepQuantity", p."stepQuantity") AS "stepQuantity",
      coalesce(v."maxQuantity", p."maxQuantity") AS "maxQuantity"
    FROM "Product" p JOIN "Variant" v ON v."productId" = p.id
    WHERE p."categoryId" = ANY(${branch}::int[])
    GROUP BY 1, 3, 4, 5`;
  for (const row of combinations) {
    refuseEmptyRule(
      resolveRule(limitsFromRow(row), ...tree.inheritedRules(row.categoryId)),
      "quantityRule",
      row.name,
    );
  }
}
