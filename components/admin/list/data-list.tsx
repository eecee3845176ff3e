import type { LucideIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import type { NeedKey } from "@/modules/office/conversations/needs";
import { exportsByAddress } from "@/modules/transfer/exports/names";
import type { Listed } from "@/platform/lists/browse";
import { isForDeveloper } from "@/platform/logging/developer";
import { ROWS_PER_PAGE } from "@/platform/lists/list-limits";
import { PageHeader } from "../kit/page-header";
import { groupRows } from "./group-rows";
import { ListView } from "./list-view";
import type { BulkAction, BulkPrint, Filter, Heading, ListedRecord, View } from "./types";

interface Column<Item> extends Heading {
  cell: (item: Item) => ReactNode;
  /** Writes a group's sum that is neither money nor a plain number. */
  total?: (amount: string) => ReactNode;
}

export interface DataListProps<Item> {
  title: string;
  text?: string;
  /** The main action, which an empty list offers too. */
  create?: { label: string; href: string };
  /** Shown before the main action. */
  actions?: ReactNode;
  listed: Listed<Item> & Pick<View, "kept"> & { needs?: Record<number, NeedKey> };
  /** The first column is the link to the record. */
  columns: Column<Item>[];
  nameOf: (item: Item) => string;
  hrefOf?: (item: Item) => string;
  filters?: Filter[];
  /**
   * Labels for a grouping and its groups. A grouping named like a filter or a column uses that one's labels by
   * default.
   */
  groupings?: (Pick<Filter, "name" | "label"> & Partial<Filter>)[];
  /** Which of a record's dates the range applies to, where that is not plain. */
  dateLabel?: string;
  bulk?: BulkAction[];
  prints?: BulkPrint[];
  empty: { icon: LucideIcon; title: string; text: string };
  /** Shown between the title and the list. */
  notice?: ReactNode;
}

function Records<Item extends { id: number }>(props: DataListProps<Item>): ReactNode {
  const { title, nameOf, hrefOf, filters = [], groupings = [], bulk = [] } = props;
  const t = useTranslations("admin.list");
  const idColumn = { key: "developerId", label: "ID", isNumber: true, cell: ({ id }: Item) => id };
  const columns: Column<Item>[] = isForDeveloper() ? [...props.columns, idColumn] : props.columns;
  const { items, needs, groupable = [], grouped, isSelectingAll, ...view } = props.listed;
  const recordOf = (item: Item): ListedRecord => ({ id: item.id, name: nameOf(item), href: hrefOf?.(item) });
  const wordsOf = (name: string): Filter => ({
    name,
    label: name === "month" ? t("month") : (columns.find(({ key }) => key === name)?.label ?? name),
    options: [],
    ...[...groupings, ...filters].find((words) => words.name === name),
  });
  return (
    <ListView
      label={title}
      view={{ ...view, grouped: grouped && { by: grouped.by, open: grouped.open } }}
      headings={columns.map(({ cell, total, ...heading }) => heading)}
      rows={(isSelectingAll ? items.slice(0, ROWS_PER_PAGE) : items).map((item) => ({
        ...recordOf(item),
        need: needs?.[item.id],
        cells: Object.fromEntries(columns.map(({ key, cell }) => [key, cell(item)])),
      }))}
      matches={isSelectingAll && bulk.length > 0 ? items.map(recordOf) : undefined}
      groups={
        grouped?.totals ? groupRows(grouped.by, grouped.totals, columns, wordsOf(grouped.by)) : undefined
      }
      groupChoices={groupable.map((name) => ({ name, label: wordsOf(name).label }))}
      dateLabel={props.dateLabel}
      filters={filters}
      bulk={bulk}
      prints={props.prints}
      exportNames={exportsByAddress()}
    />
  );
}

/** Every list of the back office. Cells are rendered here on the server; `ListView` does the rest. */
export function DataList<Item extends { id: number }>(props: DataListProps<Item>): ReactNode {
  const { title, text, create, listed, empty, notice } = props;
  const action = create && <ButtonLink href={create.href}>{create.label}</ButtonLink>;
  const isUnfiltered = !listed.search && Object.keys(listed.filters).length === 0;
  return (
    <>
      <PageHeader
        title={title}
        text={text}
        actions={
          <>
            {props.actions}
            {action}
          </>
        }
      />
      {notice && <div className="mb-4">{notice}</div>}
      <div className="rounded-card border border-line bg-surface">
        {listed.total === 0 && isUnfiltered ? (
          <EmptyState {...empty}>{action}</EmptyState>
        ) : (
          <Records {...props} />
        )}
      </div>
    </>
  );
}
