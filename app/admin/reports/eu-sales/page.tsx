import { PlainTable } from "@/components/admin/kit/plain-table";
import { Figures } from "@/components/admin/reports/figures";
import { Badge } from "@/components/ui/badge";
import { Pager } from "@/components/ui/pager";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { euSalesReport } from "@/modules/selling/accounting/eu-sales";
import { formatMoney } from "@/platform/language/format";
import { nothingToReport, pageOf, rateNotices, REPORT_PATHS, reportPage, tableDownloads } from "../frame";

const AMOUNTS = ["goods", "services", "other"] as const;

export default reportPage("euSales", async (screen, view) => {
  const { actor, t, visit } = screen;
  const report = await euSalesReport(actor, view);
  const money = (amount: string): string => formatMoney(amount, report.currency, visit.language);
  const { page, pages, shown } = pageOf(screen, report.rows);
  const rows = shown.map((row) => [
    row.vatNumber || (
      <Badge key="missing" tone="caution">
        {t("reports.noVatNumber")}
      </Badge>
    ),
    row.name,
    ...AMOUNTS.map((name) => (Number(row[name]) === 0 ? "–" : money(row[name]))),
  ]);
  return (
    <>
      {rateNotices(screen, report)}
      {rows.length === 0 ? (
        nothingToReport(screen, t("reports.noEuSales"))
      ) : (
        <Panel className="space-y-5">
          <Figures
            figures={[
              [t("reports.columns.goods"), money(report.goods)],
              [t("reports.columns.services"), money(report.services)],
            ]}
          >
            {tableDownloads(screen, "euSales", view)}
          </Figures>
          <PlainTable
            label={t("reports.names.euSales")}
            headings={(["vatNumber", "buyer", ...AMOUNTS] as const).map((name) =>
              t(`reports.columns.${name}`),
            )}
            texts={2}
            hiddenOnPhones={[1, 4]}
            rows={rows}
          />
          <Pager
            page={page}
            pages={pages}
            hrefFor={(number) => withQuery(REPORT_PATHS.euSales, { ...view, page: number })}
          />
          <p className="text-sm text-muted">{t("reports.euText")}</p>
        </Panel>
      )}
    </>
  );
});
