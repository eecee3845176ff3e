import type { ReactNode } from "react";
import { PlainTable } from "@/components/admin/kit/plain-table";
import { buttonClasses, ButtonLink } from "@/components/ui/button";
import { Pager } from "@/components/ui/pager";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { datevProblems } from "@/modules/selling/accounting/datev";
import { zipProblems } from "@/modules/selling/accounting/documents-zip";
import type { Account } from "@/modules/selling/accounting/entries";
import { type JournalSummary, journalSummary } from "@/modules/selling/accounting/journal";
import { can } from "@/platform/access/access";
import type { Problem } from "@/platform/errors/refusal";
import { formatMoney } from "@/platform/language/format";
import { describeProblem } from "@/platform/language/i18n";
import type { Screen } from "../../_lib/admin-page";
import {
  downloadHref,
  nothingToReport,
  pageOf,
  rateNotices,
  REPORT_PATHS,
  reportPage,
  type ReportView,
  tableDownloads,
} from "../frame";

function accountLabel({ t }: Screen, { role, name }: Account): string {
  const isOwnRole = role === "debtors" || role === "bank" || role === "revenue" || role === "tax";
  const label = isOwnRole ? t(`reports.roles.${role}`) : t(`reports.treatments.${role}`);
  return name ? `${label}: ${name}` : label;
}

interface FilePanelProps {
  screen: Screen;
  file: "datev" | "documents";
  view: ReportView;
  /** Why it cannot be downloaded. */
  problems: Problem[];
}

function FilePanel({ screen: { t, visit }, file, view, problems }: FilePanelProps): ReactNode {
  return (
    <Panel title={t(`reports.files.${file}.title`)}>
      <p className="mb-4 text-sm text-muted">{t(`reports.files.${file}.text`)}</p>
      {problems.length > 0 ? (
        <ul className="list-disc space-y-1 ps-5 text-sm text-caution">
          {problems.map((problem) => (
            <li key={problem.code}>{describeProblem(problem, visit.language)}</li>
          ))}
        </ul>
      ) : (
        <a href={downloadHref(file, view)} className={buttonClasses({ tone: "secondary" })}>
          {t(`reports.files.${file}.download`)}
        </a>
      )}
    </Panel>
  );
}

function AccountTotals({
  screen,
  summary,
  view,
}: {
  screen: Screen;
  summary: JournalSummary;
  view: ReportView;
}): ReactNode {
  const { t, visit } = screen;
  const { page, pages, shown } = pageOf(screen, summary.rows);
  const sides = ({ debit, credit }: Pick<JournalSummary, "debit" | "credit">): string[] =>
    [debit, credit].map((amount) =>
      Number(amount) === 0 ? "–" : formatMoney(amount, summary.currency, visit.language),
    );
  const rows = shown.map((row) => [
    <>
      <span className={row.number ? "me-2 font-medium tabular-nums" : "me-2 text-caution"}>
        {row.number || t("reports.notSet")}
      </span>{" "}
      {accountLabel(screen, row)}
    </>,
    ...sides(row),
  ]);
  const totals = [t("receivables.columns.total"), ...sides(summary)];
  return (
    <>
      <PlainTable
        label={t("reports.names.journal")}
        headings={(["account", "debit", "credit"] as const).map((name) => t(`reports.columns.${name}`))}
        rows={[...rows, totals.map((text, column) => <strong key={column}>{text}</strong>)]}
      />
      <Pager
        page={page}
        pages={pages}
        hrefFor={(number) => withQuery(REPORT_PATHS.journal, { ...view, page: number })}
      />
    </>
  );
}

export default reportPage("journal", async (screen, view) => {
  const { actor, t } = screen;
  const summary = await journalSummary(actor, view);
  const { documents, payments } = summary;
  const settings = can(actor, "settings") && (
    <ButtonLink href="/admin/reports/accounts" tone="secondary">
      {t("reports.accounts.title")}
    </ButtonLink>
  );
  if (documents + payments === 0) return nothingToReport(screen, t("reports.empty"), settings);
  return (
    <>
      {rateNotices(screen, summary)}
      <Panel
        title={t("reports.journalOf", { documents, payments })}
        aside={
          <div className="flex flex-wrap gap-2">
            {settings}
            {tableDownloads(screen, "journal", view)}
          </div>
        }
      >
        <AccountTotals screen={screen} summary={summary} view={view} />
      </Panel>
      <div className="grid gap-4 lg:grid-cols-2">
        <FilePanel screen={screen} file="datev" view={view} problems={await datevProblems(view, summary)} />
        <FilePanel screen={screen} file="documents" view={view} problems={zipProblems(documents)} />
      </div>
    </>
  );
});
