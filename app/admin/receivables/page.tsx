import { HandCoins } from "lucide-react";
import { PageHeader } from "@/components/admin/kit/page-header";
import { PlainTable } from "@/components/admin/kit/plain-table";
import { BalanceFigures } from "@/components/admin/receivables/balances";
import { statementPath } from "@/components/admin/receivables/paths";
import { buttonClasses } from "@/components/ui/button";
import { DayForm } from "@/components/ui/day-form";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Pager } from "@/components/ui/pager";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { type AgedAmounts, agedAmounts, agedByDebtor, AGES } from "@/modules/selling/receivables/ageing";
import { receivablesReport } from "@/modules/selling/receivables/report";
import { ROWS_PER_PAGE } from "@/platform/lists/browse";
import { decimal } from "@/platform/numbers/decimal";
import { formatMoney } from "@/platform/language/format";
import { parseId } from "@/platform/input/fields";
import { adminPage } from "../_lib/admin-page";
import { WaitingPanels } from "./waiting";

const COLUMNS = [...AGES, "total", "uninvoiced"] as const;

export default adminPage("orders", async (screen) => {
  const { actor, t, visit, query } = screen;
  const report = await receivablesReport(actor, query);
  const { date, currency, missingRates } = report;
  const debtors = agedByDebtor(visit.shop, report);
  const pages = Math.ceil(debtors.length / ROWS_PER_PAGE);
  const page = Math.min(parseId(query.page) ?? 1, pages);
  const figures = (amounts: AgedAmounts): string[] =>
    COLUMNS.map((name) =>
      decimal(amounts[name]).isZero() ? "–" : formatMoney(amounts[name], currency, visit.language),
    );
  const rows = debtors
    .slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE)
    .map(({ debtor, ...amounts }) => [
      debtor ? (
        <Link key="name" href={statementPath(debtor)} className="link">
          {debtor.name}
        </Link>
      ) : (
        t("receivables.noCustomer")
      ),
      ...figures(amounts),
    ]);
  const totals = [
    t("receivables.columns.total"),
    ...figures(agedAmounts(visit.shop, report.items, report.uninvoiced.items)),
  ];
  const exports = (["csv", "xlsx"] as const).map((format) => (
    <a
      key={format}
      href={withQuery("/admin/api/receivables", { date, format })}
      className={buttonClasses({ tone: "secondary" })}
    >
      {t("receivables.export", { format: format === "csv" ? "CSV" : "Excel" })}
    </a>
  ));
  return (
    <>
      <PageHeader title={t("places.receivables")} actions={report.items.length > 0 && exports} />
      <div className="space-y-4">
        <WaitingPanels screen={screen} />
        {missingRates.length > 0 && (
          <Notice tone="caution">
            {t("receivables.missingRates", { currencies: missingRates.join(", ") })}
          </Notice>
        )}
        <Panel className="space-y-5">
          <DayForm
            days={[{ name: "date", label: t("receivables.asOf"), value: date }]}
            submit={t("receivables.show")}
          />
          {rows.length === 0 ? (
            <EmptyState
              icon={HandCoins}
              title={t("receivables.nothingOwed")}
              text={t("receivables.emptyText")}
            />
          ) : (
            <>
              <BalanceFigures
                balance={{
                  currency,
                  open: report.total,
                  overdue: report.overdue,
                  uninvoiced: report.uninvoiced.total,
                }}
              />
              <PlainTable
                label={t("places.receivables")}
                headings={[
                  t("receivables.debtor"),
                  ...COLUMNS.map((name) => t(`receivables.columns.${name}`)),
                ]}
                hiddenOnPhones={AGES.map((_, index) => index + 1)}
                rows={[...rows, totals.map((text, column) => <strong key={column}>{text}</strong>)]}
              />
              <Pager
                page={page}
                pages={pages}
                hrefFor={(number) => withQuery("/admin/receivables", { date, page: number })}
              />
            </>
          )}
        </Panel>
      </div>
    </>
  );
});
