import { type CategoryNode, loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { categoryPath } from "@/modules/goods/catalog/paths";
import { visibleOn } from "@/modules/goods/catalog/search";
import { type Picture, toPicture } from "@/modules/base/media/picture";
import { isOnSite } from "@/modules/base/sites/shop";
import { remembered } from "@/platform/cache/memo";
import { db } from "@/platform/db/client";
import { translated } from "@/platform/language/languages";
import type { Visit } from "@/modules/storefront/visits/visit";

export interface CategoryLink {
  id: number;
  name: string;
  url: string;
}

export interface CategoryEntry extends CategoryLink {
  picture: Picture | null;
  /** Visible products in it and below it. */
  count: number;
  children: CategoryEntry[];
}

export function categoryLink(category: CategoryNode, language: string): CategoryLink {
  const name = translated(category, "name", language);
  return { id: category.id, name, url: categoryPath({ id: category.id, name }) };
}

/** Where a menu has no room for all, it shows the fullest, in their usual order. */
export function mainCategories(entries: CategoryEntry[], room: number): CategoryEntry[] {
  const fullest = entries.toSorted((a, b) => b.count - a.count).slice(0, room);
  return entries.filter((entry) => fullest.includes(entry));
}

/** The category tree, less the branches that have nothing to show. */
export function loadNavigation(visit: Visit): Promise<CategoryEntry[]> {
  return remembered(`navigation ${visit.site.id} ${visit.language}`, () => readNavigation(visit));
}

async function readNavigation(visit: Visit): Promise<CategoryEntry[]> {
  const tree = await loadCategoryTree();
  const groups = await db().product.groupBy({
    by: ["categoryId"],
    where: visibleOn(visit.site),
    _count: true,
  });
  const counts = new Map(groups.map((group) => [group.categoryId, group._count]));
  const entriesBelow = (parentId: number | null): CategoryEntry[] =>
    tree.childrenOf(parentId).flatMap((category) => {
      const children = entriesBelow(category.id);
      const count = children.reduce((total, child) => total + child.count, counts.get(category.id) ?? 0);
      if (count === 0 || !isOnSite(category, visit.site)) return [];
      const picture = toPicture(category.image, visit.language);
      return [{ ...categoryLink(category, visit.language), picture, count, children }];
    });
  return entriesBelow(null);
}
