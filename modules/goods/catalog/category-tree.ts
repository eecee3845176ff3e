import { type OwnRuleText, ruleFromRow } from "@/modules/goods/quantity/input";
import { remembered } from "@/platform/cache/memo";
import { byId, groupBy } from "@/platform/values/collections";
import { db, type Row } from "@/platform/db/client";

export type CategoryNode = Row.Category & { image: Row.Media | null };

export interface CategoryTree {
  all: CategoryNode[];
  get(id: number): CategoryNode | undefined;
  childrenOf(id: number | null): CategoryNode[];
  /** A category and its ancestors, nearest first. */
  lineage(id: number | null): CategoryNode[];
  /** The ids of a category and of everything below it. */
  branch(id: number): number[];
  /** The quantity rules that a product in this category inherits, nearest first. */
  inheritedRules(id: number | null): OwnRuleText[];
}

export function loadCategoryTree(): Promise<CategoryTree> {
  return remembered("categories", readCategoryTree);
}

async function readCategoryTree(): Promise<CategoryTree> {
  const all = await db().category.findMany({
    include: { image: true },
    orderBy: [{ position: "asc" }, { name: "asc" }, { id: "asc" }],
  });
  const nodes = byId(all);
  const children = groupBy(all, (node) => node.parentId);
  const childrenOf = (id: number | null): CategoryNode[] => children.get(id) ?? [];
  const lineage = (id: number | null): CategoryNode[] => {
    const node = id === null ? undefined : nodes.get(id);
    return node ? [node, ...lineage(node.parentId)] : [];
  };
  const branch = (id: number): number[] => [id, ...childrenOf(id).flatMap((child) => branch(child.id))];
  return {
    all,
    get: (id) => nodes.get(id),
    childrenOf,
    lineage,
    branch,
    inheritedRules: (id) => lineage(id).map(ruleFromRow),
  };
}

/** The names of a category and its ancestors, from the top. */
export function namesOf(tree: CategoryTree, id: number | null): string[] {
  return tree
    .lineage(id)
    .map(({ name }) => name)
    .reverse();
}
