import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { When } from "@/components/ui/when";

export interface LinkRow {
  href: string;
  title: ReactNode;
  detail: ReactNode;
  end?: ReactNode;
}

export function LinkList({ rows }: { rows: LinkRow[] }): ReactNode {
  return (
    <ul className="divide-y divide-line overflow-hidden rounded-card border border-line bg-surface">
      {rows.map(({ href, title, detail, end }) => (
        <li key={href}>
          <Link href={href} className="flex items-center gap-4 p-4 -outline-offset-2 hover:bg-canvas sm:px-6">
            <span className="min-w-0 flex-1">
              <span className="flex flex-wrap items-center gap-x-3 gap-y-1 font-medium">{title}</span>
              <span className="mt-1 block truncate text-sm text-muted">{detail}</span>
            </span>
            <span className="font-semibold tabular-nums">{end}</span>
            <ChevronRight aria-hidden className="size-4 shrink-0 text-muted rtl:rotate-180" />
          </Link>
        </li>
      ))}
    </ul>
  );
}

export function LineNames({ at, lines }: { at: string; lines: { name: string }[] }): ReactNode {
  return (
    <>
      <When at={at} /> ·{" "}
      {lines
        .slice(0, 5)
        .map(({ name }) => name)
        .join(", ")}
    </>
  );
}
