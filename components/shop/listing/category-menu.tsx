import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import type { CategoryEntry } from "@/modules/storefront/browsing/navigation";

export interface CategoryMenuProps {
  categories: CategoryEntry[];
  /** The open category and its ancestors, from the top. */
  openIds: number[];
  hrefFor: (path: string) => string;
}

/** Small trees are shown whole. Large ones open along the current branch only. */
const WHOLE_TREE_UP_TO = 12;

function Entry({
  href,
  name,
  count,
  isCurrent,
  depth,
}: {
  href: string;
  name: string;
  count?: number;
  isCurrent: boolean;
  depth: number;
}): ReactNode {
  return (
    <li className="shrink-0">
      <Link
        href={href}
        aria-current={isCurrent ? "page" : undefined}
        className={classes(
          "flex min-h-11 items-center justify-between gap-3 rounded-full px-4 text-sm -outline-offset-2 max-lg:border lg:min-h-9 lg:rounded-control lg:px-3",
          isCurrent
            ? "border-brand bg-brand-soft font-semibold text-brand-strong"
            : "border-line hover:bg-sunken",
          depth === 1 && "lg:ms-4",
          depth > 1 && "lg:ms-8",
        )}
      >
        {name}
        <span className="font-normal text-muted tabular-nums max-lg:hidden">{count}</span>
      </Link>
    </li>
  );
}

export function CategoryMenu({ categories, openIds, hrefFor }: CategoryMenuProps): ReactNode {
  const t = useTranslations("listing");
  const entries = (level: CategoryEntry[], depth: number): ReactNode[] =>
    level.flatMap(({ id, url, name, count, children }) => [
      <Entry
        key={id}
        href={hrefFor(url)}
        name={name}
        count={count}
        depth={depth}
        isCurrent={id === openIds.at(-1)}
      />,
      ...(openIds.includes(id) || (depth === 0 && level.length <= WHOLE_TREE_UP_TO)
        ? entries(children, depth + 1)
        : []),
    ]);
  return (
    <nav aria-label={t("categories")} className="min-w-0">
      <ul className="flex [scrollbar-width:thin] gap-2 overflow-x-auto max-lg:-mx-4 max-lg:px-4 lg:max-h-[80vh] lg:flex-col lg:gap-0.5">
        <Entry href={hrefFor("/shop")} name={t("title")} depth={0} isCurrent={openIds.length === 0} />
        {entries(categories, 0)}
      </ul>
    </nav>
  );
}
