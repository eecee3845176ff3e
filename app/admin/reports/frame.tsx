import { ChartColumn } from "lucide-react";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/admin/kit/page-header";
import { LinkChoices } from "@/components/admin/reports/link-choices";
import { buttonClasses } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { DayForm } from "@/components/ui/day-form";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import type { DownloadName } from "@/modules/selling/accounting/downloads";
import type { RateNotes } from "@/modules/selling/accounting/exchange";
import { parseDay, type Period, periodRange } from "@/platform/calendar/date-range";
import { parseId } from "@/platform/input/fields";
import { describeProblem } from "@/platform/language/i18n";
import { ROWS_PER_PAGE } from "@/platform/lists/browse";
import { TABLE_FORMATS } from "@/platform/tables/write-table";
import { adminPage, type Screen } from "../_lib/admin-page";

export const REPORT_PATHS = {
  sales: "/admin/reports",
  tax: "/admin/reports/tax",
  euSales: "/admin/reports/eu-sales",
  journal: "/admin/reports/journal",
} as const;

type ReportName = keyof typeof REPORT_PATHS;

const USUAL_PERIODS: Period[] = [
  "thisMonth",
  "lastMonth",
  "thisQuarter",
  "lastQuarter",
  "thisYear",
  "lastYear",
];

export type ReportView = { from?: string; to?: string; by?: string };

/** This month, unless the address names a day. One end may be open. */
function viewOf({ query }: Screen): ReportView {
  const from = parseDay(query.from);
  const to = parseDay(query.to);
  return { ...(from || to ? { from, to } : periodRange("thisMonth", new Date())), by: query.by };
}

export function downloadHref(file: DownloadName, view: ReportView, format?: string): string {
  return withQuery("/admin/api/reports", { file, ...view, format });
}

export function tableDownloads({ t }: Screen, file: DownloadName, view: ReportView): ReactNode {
  return (
    <div className="flex flex-wrap gap-2">
      {TABLE_FORMATS.map((format) => (
        <a
          key={format}
          href={downloadHref(file, view, format)}
          className={buttonClasses({ tone: "secondary" })}
        >
          {t("receivables.export", { format: format === "csv" ? "CSV" : "Excel" })}
        </a>
      ))}
    </div>
  );
}

export function rateNotices({ t }: Screen, { missingRates, currentRates }: RateNotes): ReactNode {
  return (
    <>
      {missingRates.length > 0 && (
        <Notice tone="caution">{t("reports.missingRates", { currencies: missingRates.join(", ") })}</Notice>
      )}
      {currentRates.length > 0 && (
        <Notice tone="info">{t("reports.currentRates", { currencies: currentRates.join(", ") })}</Notice>
      )}
    </>
  );
}

export function nothingToReport(
  { t }: Screen,
  title: string = t("reports.empty"),
  action?: ReactNode,
): ReactNode {
  return (
    <Panel>
      <EmptyState icon={ChartColumn} title={title} text={t("reports.emptyText")}>
        {action}
      </EmptyState>
    </Panel>
  );
}

export function pageOf<Item>(
  { query }: Screen,
  rows: Item[],
): { page: number; pages: number; shown: Item[] } {
  const pages = Math.ceil(rows.length / ROWS_PER_PAGE);
  const page = Math.min(parseId(query.page) ?? 1, pages);
  return { page, pages, shown: rows.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE) };
}

interface PartProps {
  screen: Screen;
  name: ReportName;
  view: ReportView;
}

function ReportTabs({ screen: { t }, name, view: { from, to } }: PartProps): ReactNode {
  return (
    <nav aria-label={t("places.reports")} className="flex flex-wrap gap-x-5 border-b border-line text-sm">
      {(Object.keys(REPORT_PATHS) as ReportName[]).map((other) => (
        <Link
          key={other}
          href={withQuery(REPORT_PATHS[other], { from, to })}
          aria-current={other === name ? "page" : undefined}
          className={classes(
            "-mb-px flex min-h-11 items-center border-b-2 font-medium",
            other === name ? "border-brand" : "border-transparent text-muted hover:text-ink",
          )}
        >
          {t(`reports.names.${other}`)}
        </Link>
      ))}
    </nav>
  );
}

function PeriodChoice({ screen: { t }, name, view }: PartProps): ReactNode {
  const choices = USUAL_PERIODS.map((period) => {
    const range = periodRange(period, new Date());
    return {
      label: t(`list.periods.${period}`),
      href: withQuery(REPORT_PATHS[name], { ...view, ...range }),
      isCurrent: range.from === view.from && range.to === view.to,
    };
  });
  return (
    <div className="flex flex-wrap items-end justify-between gap-3">
      <DayForm
        days={[
          { name: "from", label: t("reports.from"), value: view.from },
          { name: "to", label: t("reports.to"), value: view.to },
        ]}
        submit={t("receivables.show")}
      >
        {view.by && <input type="hidden" name="by" value={view.by} />}
      </DayForm>
      <LinkChoices label={t("dashboard.period")} choices={choices} />
    </div>
  );
}

/** A report under the tabs and the choice of period that all reports share. */
export function reportPage(
  name: ReportName,
  render: (screen: Screen, view: ReportView) => Promise<ReactNode>,
): ReturnType<typeof adminPage> {
  return adminPage("orders", async (screen) => {
    const { t, visit } = screen;
    const view = viewOf(screen);
    const isReversed = view.from && view.to && view.from > view.to;
    return (
      <>
        <PageHeader title={t("places.reports")} />
        <div className="space-y-4">
          <ReportTabs screen={screen} name={name} view={view} />
          <PeriodChoice screen={screen} name={name} view={view} />
          {isReversed ? (
            <Notice tone="danger">{describeProblem({ code: "PERIOD_REVERSED" }, visit.language)}</Notice>
          ) : (
            await render(screen, view)
          )}
        </div>
      </>
    );
  });
}
