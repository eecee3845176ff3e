import type { ReactNode } from "react";
import { PlainTable } from "@/components/admin/kit/plain-table";
import { statementPath } from "@/components/admin/receivables/paths";
import { Figures } from "@/components/admin/reports/figures";
import { LinkChoices } from "@/components/admin/reports/link-choices";
import { SalesChart } from "@/components/admin/reports/sales-chart";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Pager } from "@/components/ui/pager";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import {
  SALES_GROUPINGS,
  type SalesAndMargin,
  salesAndMargin,
  type SalesGrouping,
  type Subject,
} from "@/modules/selling/accounting/sales-report";
import { formatMoney, formatQuantity } from "@/platform/language/format";
import type { Screen } from "../_lib/admin-page";
import {
  nothingToReport,
  pageOf,
  rateNotices,
  REPORT_PATHS,
  reportPage,
  type ReportView,
  tableDownloads,
} from "./frame";

function subjectLabel({ t }: Screen, { kind, id, name }: Subject, by: SalesGrouping): ReactNode {
  if (kind === "delivery") return t("reports.delivery");
  if (kind === "none") return t(by === "customer" ? "receivables.noCustomer" : "reports.noCategory");
  if (id === null) return name;
  const href =
    kind === "company" || kind === "customer"
      ? statementPath({ kind, id })
      : `/admin/${kind === "product" ? "products" : "categories"}/${id}`;
  return (
    <Link href={href} className="link">
      {name}
    </Link>
  );
}

function percentText(percent: string | null, language: string): string {
  const format = new Intl.NumberFormat(language, { style: "percent", minimumFractionDigits: 1 });
  return percent === null ? "–" : format.format(Number(percent) / 100);
}

function SalesTable({
  screen,
  report,
  view,
}: {
  screen: Screen;
  report: SalesAndMargin;
  view: ReportView;
}): ReactNode {
  const { t, visit } = screen;
  const { by, currency } = report;
  const { page, pages, shown } = pageOf(screen, report.rows);
  const money = (amount: string | null): string =>
    amount ? formatMoney(amount, currency, visit.language) : "–";
  const hasQuantity = by === "product";
  const hasUnknownCosts = report.rows.some(({ netWithoutCost }) => Number(netWithoutCost) !== 0);
  const columns = [
    ...(hasQuantity ? (["quantity"] as const) : []),
    ...(["net", "cost", "margin", "marginPercent"] as const),
    ...(hasUnknownCosts ? (["netWithoutCost"] as const) : []),
  ];
  const rows = shown.map((row) => {
    const cells = {
      quantity: row.quantity ? formatQuantity(row.quantity, visit.language) : "–",
      net: money(row.net),
      cost: money(row.cost),
      margin: money(row.margin),
      marginPercent: percentText(row.marginPercent, visit.language),
      netWithoutCost: money(Number(row.netWithoutCost) === 0 ? null : row.netWithoutCost),
    };
    return [subjectLabel(screen, row, by), ...columns.map((column) => cells[column])];
  });
  return (
    <>
      <PlainTable
        label={t("reports.names.sales")}
        headings={[t(`reports.by.${by}`), ...columns.map((column) => t(`reports.columns.${column}`))]}
        hiddenOnPhones={columns.flatMap((column, index) =>
          column === "net" || column === "margin" ? [] : index + 1,
        )}
        rows={rows}
      />
      <Pager
        page={page}
        pages={pages}
        hrefFor={(number) => withQuery(REPORT_PATHS.sales, { ...view, page: number })}
      />
    </>
  );
}

export default reportPage("sales", async (screen, view) => {
  const { actor, t, visit } = screen;
  const report = await salesAndMargin(actor, view);
  const money = (amount: string | null): string =>
    amount ? formatMoney(amount, report.currency, visit.language) : "–";
  const groupings = SALES_GROUPINGS.map((by) => ({
    label: t(`reports.by.${by}`),
    href: withQuery(REPORT_PATHS.sales, { ...view, by }),
    isCurrent: by === report.by,
  }));
  return (
    <>
      {rateNotices(screen, report)}
      {report.rows.length === 0 ? (
        nothingToReport(screen)
      ) : (
        <>
          <Panel className="space-y-5">
            <Figures
              figures={[
                [t("reports.columns.net"), money(report.net)],
                [t("reports.columns.cost"), money(report.cost)],
                [t("reports.columns.margin"), money(report.margin)],
                [t("reports.columns.marginPercent"), percentText(report.marginPercent, visit.language)],
              ]}
            />
            {Number(report.netWithoutCost) !== 0 && (
              <Notice tone="info">
                {t("reports.unknownCost", { amount: money(report.netWithoutCost) })}
              </Notice>
            )}
            <SalesChart report={report} />
          </Panel>
          <Panel className="space-y-4">
            <div className="flex flex-wrap items-center justify-between gap-3">
              <LinkChoices label={t("list.groupBy")} choices={groupings} />
              {tableDownloads(screen, "sales", view)}
            </div>
            <SalesTable screen={screen} report={report} view={view} />
          </Panel>
        </>
      )}
    </>
  );
});
