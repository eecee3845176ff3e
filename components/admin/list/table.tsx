import { ArrowDown, ArrowUp, ChevronDown, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { type MouseEvent, type ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import type { GroupRow, GroupRows, Heading, Row, View } from "./types";

export interface TableProps {
  label: string;
  view: View;
  headings: Heading[];
  /** In a grouped list, those of the open group. */
  rows: Row[];
  groups?: GroupRows;
  /** Shown under the rows of the open group. */
  groupPager: ReactNode;
  /** Null where the list has no bulk actions. */
  selected: number[] | null;
  onSelect: (ids: number[]) => void;
  onSort: (sort: string) => void;
  onOpen: (group: string | undefined) => void;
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
    event.currentTarget.querySelector<HTMLElement>("a, th > button")?.click();
}

function look({ isNumber, isMinor }: Heading): string {
  return classes(isNumber && "text-end tabular-nums whitespace-nowrap", isMinor && "max-md:hidden");
}

function HeadingCell({
  heading,
  table: { view, onSort },
}: {
  heading: Heading;
  table: TableProps;
}): ReactNode {
  const { key, label, isNumber } = heading;
  const direction = view.sort === key ? "ascending" : view.sort === `-${key}` ? "descending" : undefined;
  const Arrow = direction === "descending" ? ArrowDown : ArrowUp;
  return (
    <th aria-sort={direction} className={look(heading)}>
      {view.sortable.includes(key) ? (
        <button
          onClick={() => onSort(direction === "ascending" ? `-${key}` : key)}
          className={classes(
            "group -my-2 inline-flex items-center gap-1 py-2 hover:text-ink",
            isNumber && "flex-row-reverse",
            direction && "text-ink",
          )}
        >
          {label}
          <Arrow
            aria-hidden
            className={classes("size-3.5", !direction && "opacity-0 group-hover:opacity-50")}
          />
        </button>
      ) : (
        label
      )}
    </th>
  );
}

function RecordRow({ row, table }: { row: Row; table: TableProps }): ReactNode {
  const { id, name, href, need, cells } = row;
  const { headings, selected, onSelect } = table;
  const t = useTranslations("admin.list");
  const needs = useTranslations("admin.inbox.needs");
  const isSelected = selected?.includes(id) ?? false;
  return (
    <tr
      onClick={followRow}
      className={classes(href && "cursor-pointer hover:bg-canvas", isSelected && "bg-brand-soft/60")}
    >
      {selected && (
        <td>
          <Tick
            label={t("select", { name })}
            checked={isSelected}
            onChange={() =>
              onSelect(isSelected ? selected.filter((other) => other !== id) : [...selected, id])
            }
          />
        </td>
      )}
      {headings.map((heading, index) => (
        <td
          key={heading.key}
          className={classes(look(heading), index === 0 && "font-medium", !heading.isNumber && "max-w-md")}
        >
          {index === 0 && href ? (
            <Link href={href} scroll={!href.includes("?")} className="block">
              {cells[heading.key]}
            </Link>
          ) : (
            cells[heading.key]
          )}
          {index === 0 && need && (
            <span className="mt-0.5 flex items-center gap-1.5 text-xs text-caution">
              <span className="size-1.5 shrink-0 rounded-full bg-caution" /> {needs(need)}
            </span>
          )}
        </td>
      ))}
    </tr>
  );
}

/** A group's row or the total's: its title across the first column, and its sums under theirs. */
function SumCells({
  title,
  cells,
  table: { headings, selected },
}: {
  title: ReactNode;
  cells: GroupRow["cells"];
  table: TableProps;
}): ReactNode {
  return (
    <>
      <th scope="row" colSpan={selected ? 2 : 1}>
        {title}
      </th>
      {headings.slice(1).map((heading) => (
        <td key={heading.key} className={classes(look(heading), "font-medium")}>
          {cells[heading.key]}
        </td>
      ))}
    </>
  );
}

function GroupTitle({ name, count }: Pick<GroupRow, "name" | "count">): ReactNode {
  const t = useTranslations("admin.list");
  return (
    <span className="wrap-anywhere whitespace-normal text-ink">
      {name} <span className="font-normal whitespace-nowrap text-muted">{t("groupCount", { count })}</span>
    </span>
  );
}

function GroupSection({ group, table }: { group: GroupRow; table: TableProps }): ReactNode {
  const { view, headings, rows, groupPager, selected, onOpen } = table;
  const isOpen = view.grouped?.open === group.key;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  const title = (
    <button
      aria-expanded={isOpen}
      onClick={() => onOpen(isOpen ? undefined : group.key)}
      className="-my-2.5 flex min-h-11 items-center gap-2 py-2 text-start"
    >
      <Chevron aria-hidden className="size-4 shrink-0" />
      <GroupTitle name={group.name} count={group.count} />
    </button>
  );
  return (
    <>
      <tr onClick={followRow} className={classes("cursor-pointer", isOpen ? "bg-sunken" : "hover:bg-canvas")}>
        <SumCells title={title} cells={group.cells} table={table} />
      </tr>
      {isOpen && rows.map((row) => <RecordRow key={row.id} row={row} table={table} />)}
      {isOpen && groupPager && (
        <tr>
          <td colSpan={headings.length + (selected ? 1 : 0)}>{groupPager}</td>
        </tr>
      )}
    </>
  );
}

export function Table(table: TableProps): ReactNode {
  const { label, headings, rows, groups, selected, onSelect } = table;
  const t = useTranslations("admin.list");
  const allSelected = rows.every(({ id }) => selected?.includes(id));
  return (
    <div className="relative overflow-x-auto border-t border-line">
      <table aria-label={label} className="data-table [&_tr>:first-child]:ps-4 [&_tr>:last-child]:pe-4">
        <thead className="bg-canvas">
          <tr>
            {selected && rows.length === 0 && <td className="w-10" />}
            {selected && rows.length > 0 && (
              <th className="w-10">
                <Tick
                  label={t("selectAll")}
                  checked={allSelected}
                  onChange={() => onSelect(allSelected ? [] : [...selected, ...rows.map(({ id }) => id)])}
                />
              </th>
            )}
            {headings.map((heading) => (
              <HeadingCell key={heading.key} heading={heading} table={table} />
            ))}
          </tr>
        </thead>
        <tbody>
          {groups
            ? groups.rows.map((group) => <GroupSection key={group.key} group={group} table={table} />)
            : rows.map((row) => <RecordRow key={row.id} row={row} table={table} />)}
        </tbody>
        {groups && (
          <tfoot className="border-t border-line bg-canvas">
            <tr>
              <SumCells
                title={<GroupTitle name={t("total")} count={groups.overall.count} />}
                cells={groups.overall.cells}
                table={table}
              />
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}
