import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { TableOptions } from "@/components/admin/bank/table-options";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { previewStatement, type StatementPreview } from "@/modules/selling/bank/preview";
import { isWaitingUpload } from "@/modules/selling/bank/statements";
import type { Problem } from "@/platform/errors/refusal";
import { formatMoney } from "@/platform/language/format";
import { describeProblem } from "@/platform/language/i18n";
import { importBankStatement, removeBankStatement, rereadBankStatement } from "../../_actions/bank";
import { adminPage, type Screen } from "../../_lib/admin-page";
import { factsOf } from "../transfer-row";

const LIST = "/admin/bank";
const MAX_PROBLEMS_SHOWN = 20;

/** Two of the general messages mention flags of the command line, which has no bank import. */
function questionText({ t, visit }: Screen, question: Problem): string {
  const { code, params } = question;
  if (code !== "AMBIGUOUS_NUMBER" && code !== "AMBIGUOUS_ENCODING")
    return describeProblem(question, visit.language);
  return t(`bank.questions.${code}`, params as Record<string, string | number>);
}

function leftOutNotice({ t, visit }: Screen, problems: Problem[]): ReactNode {
  return (
    <Notice tone="caution" title={t("bank.leftOut", { count: problems.length })}>
      <ul className="wrap-anywhere">
        {problems.slice(0, MAX_PROBLEMS_SHOWN).map((problem, index) => (
          <li key={index}>{describeProblem(problem, visit.language)}</li>
        ))}
      </ul>
    </Notice>
  );
}

function summary(screen: Screen, { counts, totals, shown }: StatementPreview): ReactNode {
  const { t, visit } = screen;
  const total = totals
    .map(({ amount, currency }) => formatMoney(amount, currency, visit.language))
    .join(" + ");
  const skipped = (["known", "sent", "pending"] as const).filter((name) => counts[name] > 0);
  return (
    <Panel
      title={t("bank.counts.added", { count: counts.added })}
      aside={<p className="font-semibold tabular-nums">{total}</p>}
    >
      <p className="text-sm text-muted">
        {skipped.map((name) => t(`bank.counts.${name}`, { count: counts[name] })).join(" ")}
      </p>
      <ul className="divide-y divide-line">
        {shown.map((entry, index) => (
          <li key={index} className="py-3 last:pb-0">
            {factsOf(screen, entry)}
          </li>
        ))}
      </ul>
      {counts.added > shown.length && (
        <p className="mt-3 text-sm text-muted">{t("bank.more", { count: counts.added - shown.length })}</p>
      )}
    </Panel>
  );
}

export default adminPage("orders", async (screen) => {
  const { actor, t, id } = screen;
  if (!id || !(await isWaitingUpload(actor, id))) redirect(LIST);
  const preview = await previewStatement(actor, id);
  const { question, leftOut, counts, table } = preview;
  const actions = (
    <>
      <ActionButton label={t("bank.discard")} action={removeBankStatement.bind(null, id)} thenGoTo={LIST} />
      <ActionButton
        label={t("bank.import")}
        tone="primary"
        disabled={counts.added === 0}
        action={importBankStatement.bind(null, id)}
        done={t("bank.imported")}
        thenGoTo={LIST}
      />
    </>
  );
  return (
    <>
      <PageHeader title={preview.filename} text={t("bank.previewText")} back={LIST} actions={actions} />
      <div className="space-y-4">
        {question && <Notice tone="caution">{questionText(screen, question)}</Notice>}
        {leftOut.length > 0 && leftOutNotice(screen, leftOut)}
        {preview.lacksMoneyOut && <Notice tone="info">{t("bank.lacksMoneyOut")}</Notice>}
        {!question && summary(screen, preview)}
        {table && (
          <Panel title={t("bank.reading")}>
            <TableOptions
              table={table}
              currencies={Intl.supportedValuesOf("currency")}
              reread={rereadBankStatement.bind(null, id)}
            />
          </Panel>
        )}
      </div>
    </>
  );
});
