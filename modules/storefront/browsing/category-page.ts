import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { categoryPath } from "@/modules/goods/catalog/paths";
import { toPicture } from "@/modules/base/media/picture";
import { isOnSite } from "@/modules/base/sites/shop";
import { translated } from "@/platform/language/languages";
import { type GoodsSeo, goodsSeo } from "./goods-seo";
import { type CategoryLink, categoryLink } from "./navigation";
import type { Visit } from "@/modules/storefront/visits/visit";

export interface CategoryPage extends CategoryLink {
  description: string;
  seo: GoodsSeo;
  /** Its ancestors, from the top. */
  trail: CategoryLink[];
}

export async function findCategoryPage(visit: Visit, id: number): Promise<CategoryPage | null> {
  const [category, ...ancestors] = (await loadCategoryTree()).lineage(id);
  if (!category || !isOnSite(category, visit.site)) return null;
  return {
    ...categoryLink(category, visit.language),
    description: translated(category, "description", visit.language),
    seo: goodsSeo(visit, category, categoryPath, toPicture(category.image, visit.language)),
    trail: ancestors.reverse().map((ancestor) => categoryLink(ancestor, visit.language)),
  };
}
