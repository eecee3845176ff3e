"use client";

import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";

export interface ShownCategory {
  /** Null for the whole shop. */
  id: number | null;
  href: string;
  name: string;
  count?: number;
  depth: number;
}

export interface CategoryLinksProps {
  categories: ShownCategory[];
  currentId: number | null;
}

export function CategoryLinks({ categories, currentId }: CategoryLinksProps): ReactNode {
  return (
    <ul className="flex [scrollbar-width:thin] gap-2 overflow-x-auto max-lg:-mx-4 max-lg:px-4 lg:max-h-[80vh] lg:flex-col lg:gap-0.5">
      {categories.map(({ id, href, name, count, depth }) => (
        <li key={id ?? "all"} className="shrink-0">
          <Link
            href={href}
            aria-current={id === currentId ? "page" : undefined}
            className={classes(
              "flex min-h-11 items-center justify-between gap-3 rounded-full px-4 text-sm -outline-offset-2 max-lg:border lg:min-h-9 lg:rounded-control lg:px-3",
              id === currentId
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
      ))}
    </ul>
  );
}
