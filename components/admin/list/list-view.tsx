"use client";

import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { withQuery } from "@/components/ui/query";
import { EXPORTED_LISTS } from "@/modules/exports/names";
import { BulkBar } from "./bulk-bar";
import { rememberView } from "./remembered-view";
import { Table } from "./table";
import { Toolbar } from "./toolbar";
import type { BulkAction, Filter, Heading, Row, View } from "./types";

export interface ListViewProps {
  label: string;
  view: View;
  headings: Heading[];
  rows: Row[];
  filters: Filter[];
  bulk: BulkAction[];
}

type Query = Record<string, string | number | undefined>;

export function ListView({ label, view, headings, rows, filters, bulk }: ListViewProps): ReactNode {
  const t = useTranslations("admin.list");
  const [path, router] = [usePathname(), useRouter()];
  const [isLoading, startLoading] = useTransition();
  const [ticked, setTicked] = useState<number[]>([]);
  const selected = ticked.filter((id) => rows.some((row) => row.id === id));
  const exported = EXPORTED_LISTS.find((list) =>
    path.replace("webhooks/log", "webhook-log").endsWith(`/admin/${list}`),
  );
  const hrefWith = (change: Query, to = path): string =>
    withQuery(to, {
      ...view.kept,
      q: view.search || undefined,
      ...view.filters,
      sort: view.sort || undefined,
      ...change,
    });
  const show = (change: Query): void =>
    startLoading(() => router.replace(hrefWith(change), { scroll: false }));
  const clear = (): void =>
    show(Object.fromEntries(["q", ...Object.keys(view.filters)].map((name) => [name, undefined])));
  const here = hrefWith({ page: view.page > 1 ? view.page : undefined });
  useEffect(() => rememberView(path, here), [path, here]);

  return (
    <>
      <Toolbar label={label} view={view} filters={filters} onChange={show} />
      {selected.length > 0 && <BulkBar ids={selected} actions={bulk} onDone={() => setTicked([])} />}
      <div aria-busy={isLoading} className={classes("transition-opacity", isLoading && "opacity-60")}>
        {rows.length > 0 ? (
          <Table
            label={label}
            view={view}
            headings={headings}
            rows={rows}
            selected={bulk.length > 0 ? selected : null}
            onSelect={setTicked}
            onSort={(sort) => show({ sort })}
          />
        ) : (
          <EmptyState icon={SearchX} title={t("noMatches")} text={t("noMatchesText")}>
            <Button tone="secondary" onClick={clear}>
              {t("clear")}
            </Button>
          </EmptyState>
        )}
      </div>
      <div className="flex min-h-12 flex-wrap items-center justify-between gap-2 border-t border-line px-4 py-1.5">
        <div className="flex flex-wrap items-center gap-x-4 text-sm">
          <p aria-live="polite" className="text-muted">
            {t("count", { count: view.total })}
          </p>
          {exported &&
            view.total > 0 &&
            (["csv", "xlsx"] as const).map((format) => (
              <a
                key={format}
                download
                href={hrefWith({ list: exported, format }, "/admin/api/export")}
                className="py-2 font-medium text-brand hover:underline"
              >
                {t("export", { format: format.toUpperCase() })}
              </a>
            ))}
        </div>
        <Pager page={view.page} pages={view.pages} hrefFor={(page) => hrefWith({ page })} />
      </div>
    </>
  );
}
