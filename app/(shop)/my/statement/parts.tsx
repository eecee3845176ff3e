import type { ReactNode } from "react";
import { PayForm } from "@/components/shop/payment/pay-form";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/panel";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { OwnInvoice } from "@/modules/selling/receivables/own-statement";
import type { StatementSection } from "@/modules/selling/receivables/statement";
import { statementRows } from "@/modules/selling/receivables/statement-text";
import { formatDay } from "@/platform/calendar/days";
import { formatMoney } from "@/platform/language/format";
import type { Translator } from "@/platform/language/i18n";
import { payInvoice } from "../../_actions/statement";
import { paymentWays } from "../../_lib/order-parts";

interface Reader {
  visit: Visit;
  t: Translator;
}

export function OpenInvoice({ invoice, visit, t }: Reader & { invoice: OwnInvoice }): ReactNode {
  const { invoiceId, dueDate, currency, parts } = invoice;
  return (
    <li className="space-y-3 py-3">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <a href={invoice.url} className="link font-medium">
          {invoice.number}
        </a>
        {dueDate && (
          <span className="text-sm text-muted">
            {t("invoice.due", { date: formatDay(dueDate, visit.language) })}
          </span>
        )}
        {invoice.daysOverdue > 0 && <Badge tone="danger">{t("statement.overdue")}</Badge>}
        <span className="ms-auto font-semibold tabular-nums">
          {formatMoney(invoice.open, currency, visit.language)}
        </span>
      </div>
      {parts
        .filter(({ ways }) => ways.length > 0)
        .map(({ number, token, open, ways }) => (
          <div key={number}>
            {parts.length > 1 && <p className="mb-1 text-sm text-muted">{t("order.title", { number })}</p>}
            <PayForm
              action={payInvoice}
              invoiceId={invoiceId}
              token={token}
              ways={paymentWays(ways, visit)}
              amount={open}
              currency={currency}
            />
          </div>
        ))}
    </li>
  );
}

/** The date stands under the entry, so that the figures fit a phone. */
export function SectionTable({ section, visit, t }: Reader & { section: StatementSection }): ReactNode {
  const figure = "py-2 ps-3 text-end whitespace-nowrap tabular-nums";
  return (
    <Panel className="overflow-x-auto">
      <table className="w-full text-sm">
        <thead className="text-muted">
          <tr>
            <th className="py-2 text-start">{t("statement.entry")}</th>
            <th className={figure}>{t("order.amount")}</th>
            <th className={figure}>{t("statement.balance")}</th>
          </tr>
        </thead>
        <tbody>
          {statementRows(section, t, visit.language).map(({ date, text, url, amount, balance }, index) => (
            <tr key={index} className={date ? "border-t border-line" : "border-t border-line font-semibold"}>
              <td className="py-2 wrap-anywhere">
                {url ? (
                  <a href={url} className="link">
                    {text}
                  </a>
                ) : (
                  text
                )}
                <span className="block text-muted">{date}</span>
              </td>
              <td className={figure}>{amount}</td>
              <td className={figure}>{balance}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}
