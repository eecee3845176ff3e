import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PlainTable } from "@/components/admin/kit/plain-table";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import type { StatementSection } from "@/modules/selling/receivables/statement";
import { statementHeadings, statementRows } from "@/modules/selling/receivables/statement-text";
import type { DebtRecord } from "@/modules/selling/receivables/summary";
import { formatDay } from "@/platform/calendar/days";
import { formatMoney } from "@/platform/language/format";
import { translator } from "@/platform/language/i18n";
import { reverseDebtorPayment } from "../_actions/receivables";
import type { Screen } from "./admin-page";

export function OpenInvoices({
  screen: { t, visit },
  debts,
}: {
  screen: Screen;
  debts: DebtRecord[];
}): ReactNode {
  const invoices = debts.filter(({ invoiceId }) => invoiceId);
  if (invoices.length === 0) return null;
  const title = t("receivables.figures.open");
  const rows = invoices.map(({ orderId, number, dueDate, daysOverdue, open, currency }) => [
    <Link key="number" href={`/admin/orders/${orderId}`} className="link whitespace-nowrap">
      {number}
    </Link>,
    <>
      {dueDate && formatDay(dueDate, visit.language)}{" "}
      {daysOverdue > 0 && <Badge tone="danger">{t("receivables.daysOverdue", { days: daysOverdue })}</Badge>}
    </>,
    formatMoney(open, currency, visit.language),
  ]);
  return (
    <Panel title={title}>
      <PlainTable
        label={title}
        headings={[t("receivables.invoice"), t("receivables.dueDate"), t("receivables.amount")]}
        texts={2}
        rows={rows}
      />
    </Panel>
  );
}

export function StatementTable({
  screen: { t, visit },
  section,
}: {
  screen: Screen;
  section: StatementSection;
}): ReactNode {
  const words = translator(visit.language);
  const rows = statementRows(section, words, visit.language).map(
    ({ date, text, url, reversibleId, amount, balance }) => [
      date,
      <span key="entry" className="flex flex-wrap items-center gap-x-3">
        <span className="w-full text-xs text-muted sm:hidden">{date}</span>
        {url ? (
          <a href={url} className="link">
            {text}
          </a>
        ) : (
          <span className={date ? undefined : "font-semibold"}>{text}</span>
        )}
        {reversibleId && (
          <ActionButton
            label={t("receivables.reverse")}
            tone="quiet"
            size="small"
            action={reverseDebtorPayment.bind(null, reversibleId)}
            done={t("receivables.reversed")}
            confirm={{ title: text, text: t("receivables.reverseText") }}
          />
        )}
      </span>,
      amount,
      date ? balance : <strong key="balance">{balance}</strong>,
    ],
  );
  return (
    <PlainTable
      label={`${t("receivables.statement")} ${section.currency}`}
      headings={statementHeadings(words)}
      hiddenOnPhones={[0]}
      texts={2}
      rows={rows}
    />
  );
}
