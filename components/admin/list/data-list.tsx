import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import type { NeedKey } from "@/modules/conversations/needs";
import type { Listed } from "@/platform/browse";
import { isForDeveloper } from "@/platform/developer";
import { PageHeader } from "../kit/page-header";
import { ListView } from "./list-view";
import type { BulkAction, Filter, Heading, View } from "./types";

export interface DataListProps<Item> {
  title: string;
  text?: string;
  /** The main action, which an empty list offers too. */
  create?: { label: string; href: string };
  /** Stand before the main action. */
  actions?: ReactNode;
  listed: Listed<Item> & Pick<View, "kept"> & { needs?: Record<number, NeedKey> };
  /** The first column is the link to the record. */
  columns: (Heading & { cell: (item: Item) => ReactNode })[];
  nameOf: (item: Item) => string;
  hrefOf?: (item: Item) => string;
  filters?: Filter[];
  bulk?: BulkAction[];
  empty: { icon: LucideIcon; title: string; text: string };
  /** Stands between the title and the list. */
  notice?: ReactNode;
}

/** Every list of the back office. Cells are rendered here on the server; `ListView` does the rest. */
export function DataList<Item extends { id: number }>(props: DataListProps<Item>): ReactNode {
  const { title, text, create, nameOf, hrefOf, filters = [], bulk = [], empty, notice } = props;
  const idColumn = { key: "developerId", label: "ID", isNumber: true, cell: ({ id }: Item) => id };
  const columns = isForDeveloper() ? [...props.columns, idColumn] : props.columns;
  const { items, needs, ...view } = props.listed;
  const action = create && <ButtonLink href={create.href}>{create.label}</ButtonLink>;
  const isUnfiltered = !view.search && Object.keys(view.filters).length === 0;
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
        {view.total === 0 && isUnfiltered ? (
          <EmptyState {...empty}>{action}</EmptyState>
        ) : (
          <ListView
            label={title}
            view={view}
            headings={columns.map(({ cell, ...heading }) => heading)}
            rows={items.map((item) => ({
              id: item.id,
              name: nameOf(item),
              href: hrefOf?.(item),
              need: needs?.[item.id],
              cells: columns.map(({ cell }) => cell(item)),
            }))}
            filters={filters}
            bulk={bulk}
          />
        )}
      </div>
    </>
  );
}
