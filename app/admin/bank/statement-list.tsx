import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import type { StatementRecord } from "@/modules/selling/bank/statements";
import { removeBankStatement } from "../_actions/bank";
import type { Screen } from "../_lib/admin-page";

export function StatementList({
  screen,
  statements,
}: {
  screen: Screen;
  statements: StatementRecord[];
}): ReactNode {
  const { t, visit } = screen;
  const days = new Intl.DateTimeFormat(visit.language, { dateStyle: "medium", timeZone: "UTC" });
  return (
    <Panel title={t("bank.statements")}>
      <ul className="divide-y divide-line">
        {statements.map(({ id, filename, isImported, transfers, firstDay, lastDay }) => (
          <li key={id} className="flex items-center gap-3 py-2 text-sm">
            <div className="min-w-0 flex-1">
              <p className="font-medium wrap-anywhere">{filename}</p>
              <p className="text-muted">
                {isImported ? t("bank.transferCount", { count: transfers }) : t("bank.notImported")}
                {firstDay && lastDay && ` · ${days.formatRange(new Date(firstDay), new Date(lastDay))}`}
              </p>
            </div>
            {isImported ? (
              <ActionButton
                label={t("bank.remove")}
                size="small"
                tone="quiet"
                action={removeBankStatement.bind(null, id)}
                done={t("bank.removed")}
                confirm={{ title: t("bank.removeTitle"), text: t("bank.removeText") }}
              />
            ) : (
              <ButtonLink href={`/admin/bank/${id}`} size="small" tone="secondary">
                {t("bank.continue")}
              </ButtonLink>
            )}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
