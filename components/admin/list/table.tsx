import { ArrowDown, ArrowUp } from "lucide-react";
import { useTranslations } from "next-intl";
import type { MouseEvent, ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import type { Heading, Row, View } from "./types";

export interface TableProps {
  label: string;
  view: View;
  headings: Heading[];
  rows: Row[];
  /** Null where the list has no bulk actions. */
  selected: number[] | null;
  onSelect: (ids: number[]) => void;
  onSort: (sort: string) => void;
}

function Tick({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: () => void;
}): ReactNode {
  return (
    <label className="-m-3 grid h-11 w-10 cursor-pointer place-items-center">
      <input
        type="checkbox"
        aria-label={label}
        checked={checked}
        onChange={onChange}
        className="size-4 accent-brand"
      />
    </label>
  );
}

/** A click anywhere in a row follows its link, unless it landed on something that does more. */
function followRow(event: MouseEvent<HTMLElement>): void {
  if (!(event.target as Element).closest("a, button, label") && getSelection()?.isCollapsed)
    event.currentTarget.querySelector("a")?.click();
}

export function Table({ label, view, headings, rows, selected, onSelect, onSort }: TableProps): ReactNode {
  const [t, needs] = [useTranslations("admin.list"), useTranslations("admin.inbox.needs")];
  const look = (heading?: Heading): string =>
    classes(
      heading?.isNumber && "text-end tabular-nums whitespace-nowrap",
      heading?.isMinor && "max-md:hidden",
    );
  const allSelected = selected?.length === rows.length;
  return (
    <div className="relative overflow-x-auto border-t border-line">
      <table aria-label={label} className="data-table [&_tr>:first-child]:ps-4 [&_tr>:last-child]:pe-4">
        <thead className="bg-canvas">
          <tr>
            {selected && (
              <th className="w-10">
                <Tick
                  label={t("selectAll")}
                  checked={allSelected}
                  onChange={() => onSelect(allSelected ? [] : rows.map(({ id }) => id))}
                />
              </th>
            )}
            {headings.map((heading) => {
              const direction =
                view.sort === heading.key
                  ? "ascending"
                  : view.sort === `-${heading.key}`
                    ? "descending"
                    : undefined;
              const Arrow = direction === "descending" ? ArrowDown : ArrowUp;
              return (
                <th key={heading.key} aria-sort={direction} className={look(heading)}>
                  {view.sortable.includes(heading.key) ? (
                    <button
                      onClick={() => onSort(direction === "ascending" ? `-${heading.key}` : heading.key)}
                      className={classes(
                        "group -my-2 inline-flex items-center gap-1 py-2 hover:text-ink",
                        heading.isNumber && "flex-row-reverse",
                        direction && "text-ink",
                      )}
                    >
                      {heading.label}
                      <Arrow
                        aria-hidden
                        className={classes("size-3.5", !direction && "opacity-0 group-hover:opacity-50")}
                      />
                    </button>
                  ) : (
                    heading.label
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, name, href, need, cells }) => (
            <tr
              key={id}
              onClick={followRow}
              className={classes(
                href && "cursor-pointer hover:bg-canvas",
                selected?.includes(id) && "bg-brand-soft/60",
              )}
            >
              {selected && (
                <td>
                  <Tick
                    label={t("select", { name })}
                    checked={selected.includes(id)}
                    onChange={() =>
                      onSelect(
                        selected.includes(id) ? selected.filter((other) => other !== id) : [...selected, id],
                      )
                    }
                  />
                </td>
              )}
              {cells.map((cell, index) => (
                <td
                  key={index}
                  className={classes(
                    look(headings[index]),
                    index === 0 && "font-medium",
                    !headings[index]?.isNumber && "max-w-md",
                  )}
                >
                  {index === 0 && href ? (
                    <Link href={href} scroll={!href.includes("?")} className="block">
                      {cell}
                    </Link>
                  ) : (
                    cell
                  )}
                  {index === 0 && need && (
                    <span className="mt-0.5 flex items-center gap-1.5 text-xs text-caution">
                      <span className="size-1.5 shrink-0 rounded-full bg-caution" /> {needs(need)}
                    </span>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
