import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { CategoryEntry } from "@/modules/storefront/browsing/navigation";
import { CategoryLinks, type ShownCategory } from "./category-links";

export interface CategoryMenuProps {
  categories: CategoryEntry[];
  /** The open category and its ancestors, from the top. */
  openIds: number[];
  hrefFor: (path: string) => string;
}

/** Small trees are shown whole. Large ones open along the current branch only. */
const WHOLE_TREE_UP_TO = 12;

export function CategoryMenu({ categories, openIds, hrefFor }: CategoryMenuProps): ReactNode {
  const t = useTranslations("listing");
  const entries = (level: CategoryEntry[], depth: number): ShownCategory[] =>
    level.flatMap(({ id, url, name, count, children }) => [
      { id, href: hrefFor(url), name, count, depth },
      ...(openIds.includes(id) || (depth === 0 && level.length <= WHOLE_TREE_UP_TO)
        ? entries(children, depth + 1)
        : []),
    ]);
  const wholeShop = { id: null, href: hrefFor("/shop"), name: t("title"), depth: 0 };
  return (
    <nav aria-label={t("categories")} className="min-w-0">
      <CategoryLinks categories={[wholeShop, ...entries(categories, 0)]} currentId={openIds.at(-1) ?? null} />
    </nav>
  );
}
