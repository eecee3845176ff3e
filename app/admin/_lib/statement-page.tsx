import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { BalanceFigures } from "@/components/admin/receivables/balances";
import { debtorPath, statementPath } from "@/components/admin/receivables/paths";
import { buttonClasses, ButtonLink } from "@/components/ui/button";
import { DayForm } from "@/components/ui/day-form";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { hasMailServer } from "@/modules/base/mail/outbox";
import { getStatement } from "@/modules/selling/receivables/statement";
import { getAccountSummary } from "@/modules/selling/receivables/summary";
import type { Debtor } from "@/modules/base/sites/account-credit";
import { decimal } from "@/platform/numbers/decimal";
import { translator } from "@/platform/language/i18n";
import { remindDebtor } from "../_actions/receivables";
import type { Screen } from "./admin-page";
import { recordId } from "./staff";
import { StatementDrawer } from "./statement-drawer";
import { OpenInvoices, StatementTable } from "./statement-panels";

/** A debtor's account: what is open, the statement, and all that staff can do about them. */
export async function statementPage(screen: Screen, kind: Debtor["kind"]): Promise<ReactNode> {
  const { actor, t, query, visit } = screen;
  const debtor = { kind, id: recordId(screen.id) };
  const account = await getAccountSummary(actor, debtor);
  const { from, to, sections } = await getStatement(actor, debtor, query);
  const words = translator(visit.language);
  const href = (more: Record<string, string> = {}): string =>
    withQuery(statementPath(debtor), { from, to, ...more });
  const actions = (
    <>
      {account.debts.some(({ daysOverdue, needsReview }) => daysOverdue > 0 && !needsReview) && (
        <ActionButton
          label={t("receivables.remind")}
          action={remindDebtor.bind(null, debtor)}
          done={t((await hasMailServer()) ? "outbox.sent" : "outbox.held")}
        />
      )}
      <ButtonLink href={href({ do: "mail" })} tone="secondary">
        {t("receivables.mailStatement")}
      </ButtonLink>
      <a
        href={withQuery("/admin/api/statement", { ...debtor, from, to })}
        className={buttonClasses({ tone: "secondary" })}
      >
        PDF
      </a>
      <ButtonLink href={href({ do: "payment" })}>{t("receivables.enterPayment")}</ButtonLink>
    </>
  );
  return (
    <>
      <PageHeader
        title={t("receivables.statementOf", { name: account.debtor.name })}
        back={debtorPath(debtor)}
        actions={actions}
      />
      <div className="space-y-4">
        {account.balances.map((balance) => (
          <Panel key={balance.currency} className="space-y-4">
            <BalanceFigures balance={balance} />
            {decimal(balance.credit).gt(0) && (
              <div className="flex flex-wrap gap-2">
                {account.debts.some(({ currency }) => currency === balance.currency) && (
                  <ButtonLink
                    href={href({ do: "credit", currency: balance.currency })}
                    tone="secondary"
                    size="small"
                  >
                    {t("receivables.useCredit")}
                  </ButtonLink>
                )}
                <ButtonLink
                  href={href({ do: "payback", currency: balance.currency })}
                  tone="secondary"
                  size="small"
                >
                  {t("receivables.payBack")}
                </ButtonLink>
              </div>
            )}
          </Panel>
        ))}
        <OpenInvoices screen={screen} debts={account.debts} />
        <Panel title={t("receivables.statement")} className="space-y-4">
          <DayForm
            days={[
              { name: "from", label: words("statement.from"), value: from },
              { name: "to", label: words("statement.to"), value: to },
            ]}
            submit={words("statement.show")}
          />
          {sections.map((section) => (
            <StatementTable key={section.currency} screen={screen} section={section} />
          ))}
          {sections.length === 0 && <p className="text-sm text-muted">{words("statement.empty")}</p>}
        </Panel>
      </div>
      <StatementDrawer screen={screen} account={account} closeHref={href()} />
    </>
  );
}
