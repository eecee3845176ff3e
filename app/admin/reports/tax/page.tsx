import type { ReactNode } from "react";
import { PlainTable } from "@/components/admin/kit/plain-table";
import { Figures } from "@/components/admin/reports/figures";
import { Panel } from "@/components/ui/panel";
import { taxReport, type TaxRow } from "@/modules/selling/accounting/tax-report";
import { formatMoney, formatQuantity } from "@/platform/language/format";
import { countryName } from "@/platform/places/countries";
import type { Screen } from "../../_lib/admin-page";
import { nothingToReport, rateNotices, reportPage, tableDownloads } from "../frame";

function taxLabel({ t }: Screen, { name, treatment }: TaxRow): string {
  return [name, treatment !== "taxed" && t(`reports.treatments.${treatment}`)].filter(Boolean).join(" · ");
}

/** The amount in the shop's currency, above what the invoices say if they are in another. */
function amountCell({ visit }: Screen, row: TaxRow, column: "net" | "tax"): ReactNode {
  const original = formatMoney(row[column], row.currency, visit.language);
  const { code } = visit.shop.currency;
  if (row.currency === code || !row.converted) return original;
  return (
    <>
      {formatMoney(row.converted[column], code, visit.language)}
      <span className="block text-xs text-muted">{original}</span>
    </>
  );
}

export default reportPage("tax", async (screen, view) => {
  const { actor, t, visit } = screen;
  const report = await taxReport(actor, view);
  if (report.rows.length === 0) return nothingToReport(screen);
  const rows = report.rows.map((row) => [
    row.country ? countryName(row.country, visit.language) : "–",
    taxLabel(screen, row),
    row.rate === null ? "–" : `${formatQuantity(row.rate, visit.language)}%`,
    amountCell(screen, row, "net"),
    amountCell(screen, row, "tax"),
  ]);
  return (
    <>
      {rateNotices(screen, report)}
      <Panel className="space-y-5">
        <Figures
          figures={(["net", "tax"] as const).map((name) => [
            t(`reports.columns.${name}`),
            formatMoney(report[name], report.currency, visit.language),
          ])}
        >
          {tableDownloads(screen, "tax", view)}
        </Figures>
        <PlainTable
          label={t("reports.names.tax")}
          headings={(["country", "taxName", "rate", "net", "tax"] as const).map((name) =>
            t(`reports.columns.${name}`),
          )}
          texts={2}
          hiddenOnPhones={[2]}
          rows={rows}
        />
        <p className="text-sm text-muted">{t("reports.taxText")}</p>
      </Panel>
    </>
  );
});
