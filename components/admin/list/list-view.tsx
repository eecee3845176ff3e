"use client";

import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { MAX_GROUPED_RECORDS, MAX_GROUPS } from "@/platform/lists/list-limits";
import { BulkBar } from "./bulk-bar";
import { shownColumns } from "./columns";
import { ListFooter } from "./list-footer";
import { ViewTabs } from "./saved-views";
import { Table } from "./table";
import { Toolbar } from "./toolbar";
import type {
  BulkAction,
  BulkPrint,
  Filter,
  GroupChoice,
  GroupRows,
  Heading,
  ListedRecord,
  Row,
  View,
} from "./types";
import { useListAddress } from "./use-list-address";
import { useSelection } from "./use-selection";
import { ViewChips } from "./view-chips";
import { ViewMenu } from "./view-menu";

export interface ListViewProps {
  label: string;
  view: View;
  headings: Heading[];
  rows: Row[];
  /** Every matching record. Set only in the response to "select all". */
  matches?: ListedRecord[];
  groups?: GroupRows;
  groupChoices: GroupChoice[];
  dateLabel?: string;
  filters: Filter[];
  bulk: BulkAction[];
  prints?: BulkPrint[];
  exportNames: Record<string, string>;
}

/** Says so when a limit has left groups out. */
function GroupLimit({ view, groups }: Pick<ListViewProps, "view" | "groups">): ReactNode {
  const t = useTranslations("admin.list");
  if (!view.grouped || (groups && groups.groupCount <= MAX_GROUPS)) return null;
  return (
    <p className="px-4 pb-3 text-sm text-caution">
      {groups
        ? t("tooManyGroups", { max: MAX_GROUPS, count: groups.groupCount })
        : t("tooManyToGroup", { max: MAX_GROUPED_RECORDS })}
    </p>
  );
}

export function ListView(props: ListViewProps): ReactNode {
  const { label, view, headings, rows, matches, groups, groupChoices, filters, bulk } = props;
  const t = useTranslations("admin.list");
  const address = useListAddress(view);
  const selection = useSelection(view, rows, matches, address);
  const menu = { view, address, headings, groupChoices, dateLabel: props.dateLabel ?? t("date") };
  const clear = (): void =>
    address.show(Object.fromEntries(["q", ...Object.keys(view.filters)].map((name) => [name, undefined])));
  const pager = view.pages > 1 && (
    <Pager page={view.page} pages={view.pages} hrefFor={(page) => address.hrefWith({ page: String(page) })} />
  );
  return (
    <>
      <ViewTabs view={view} address={address} />
      <Toolbar
        label={label}
        view={view}
        filters={filters}
        menu={<ViewMenu {...menu} />}
        onChange={address.show}
      />
      <ViewChips {...menu} />
      <GroupLimit view={view} groups={groups} />
      <BulkBar selection={selection} total={view.total} actions={bulk} prints={props.prints} />
      <div
        aria-busy={address.isLoading}
        className={classes("transition-opacity", address.isLoading && "opacity-60")}
      >
        {view.total > 0 ? (
          <Table
            label={label}
            view={view}
            headings={shownColumns(headings, address.columns)}
            rows={rows}
            groups={groups}
            groupPager={pager}
            selected={bulk.length > 0 ? selection.records.map(({ id }) => id) : null}
            onSelect={selection.tick}
            onSort={(sort) => address.show({ sort })}
            onOpen={(key) => address.show({ in: key })}
          />
        ) : (
          <EmptyState icon={SearchX} title={t("noMatches")} text={t("noMatchesText")}>
            <Button tone="secondary" onClick={clear}>
              {t("clear")}
            </Button>
          </EmptyState>
        )}
      </div>
      <ListFooter
        exportNames={props.exportNames}
        total={view.total}
        group={groups?.rows.find(({ key }) => key === view.grouped?.open)?.name}
        address={address}
        pager={!groups && pager}
      />
    </>
  );
}
