import { CircleCheck, Landmark } from "lucide-react";
import type { ReactNode } from "react";
import { ConfirmAll } from "@/components/admin/bank/confirm-all";
import { MatchDrawer } from "@/components/admin/bank/match-drawer";
import { PageHeader } from "@/components/admin/kit/page-header";
import { UploadButton } from "@/components/admin/kit/upload-button";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { Pager } from "@/components/ui/pager";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { MAX_CONFIRMED_AT_ONCE } from "@/modules/selling/bank/confirm";
import { countTransfers, listDecided } from "@/modules/selling/bank/decided";
import { MAX_REVIEWED, reviewTransfers } from "@/modules/selling/bank/review";
import { listStatements, MAX_STATEMENT_BYTES } from "@/modules/selling/bank/statements";
import { TRANSFER_STATES, type TransferState } from "@/modules/selling/bank/transfer";
import { parseId } from "@/platform/input/fields";
import { describeProblem } from "@/platform/language/i18n";
import { ROWS_PER_PAGE } from "@/platform/lists/browse";
import { bookBankTransfer, confirmBankTransfers, findBankItems } from "../_actions/bank";
import { adminPage, type Screen } from "../_lib/admin-page";
import { DecidedRow } from "./decided-row";
import { OpenRow } from "./open-row";
import { StatementList } from "./statement-list";
import { factsOf } from "./transfer-row";

const PATH = "/admin/bank";

function uploadButton({ t, visit }: Screen, tone: "primary" | "secondary"): ReactNode {
  const megabytes = MAX_STATEMENT_BYTES / 2 ** 20;
  return (
    <UploadButton
      tone={tone}
      label={t("bank.upload")}
      accept=".xml,.zip,.csv,.tsv,.txt,.xlsx,.xls,.053,.c53,.camt"
      route="/admin/api/bank"
      page={PATH}
      maxBytes={MAX_STATEMENT_BYTES}
      tooBig={describeProblem({ code: "TOO_BIG", params: { megabytes } }, visit.language)}
    />
  );
}

function tabs({ t }: Screen, current: TransferState, counts: Record<TransferState, number>): ReactNode {
  const shown = TRANSFER_STATES.filter((state) => state !== "reversed" || counts.reversed > 0);
  return (
    <div className="flex flex-wrap gap-2">
      {shown.map((state) => (
        <ButtonLink
          key={state}
          href={withQuery(PATH, { state })}
          size="small"
          tone={state === current ? "primary" : "secondary"}
          aria-current={state === current || undefined}
        >
          {t(`bank.states.${state}`)} <span className="tabular-nums">{counts[state]}</span>
        </ButtonLink>
      ))}
    </div>
  );
}

export default adminPage("orders", async (screen) => {
  const { actor, t, query } = screen;
  const statements = await listStatements(actor);
  if (statements.length === 0) {
    return (
      <>
        <PageHeader title={t("places.bank")} />
        <EmptyState icon={Landmark} title={t("bank.emptyTitle")} text={t("bank.emptyText")}>
          {uploadButton(screen, "primary")}
        </EmptyState>
      </>
    );
  }
  const state = TRANSFER_STATES.find((one) => one === query.state) ?? "open";
  const counts = await countTransfers(actor);
  const open = state === "open" ? await reviewTransfers(actor) : [];
  const pages = Math.ceil((state === "open" ? open.length : counts[state]) / ROWS_PER_PAGE);
  const page = Math.max(1, Math.min(parseId(query.page) ?? 1, pages));
  const decided = state === "open" ? [] : await listDecided(actor, state, page);
  const sure = open.filter(({ proposal }) => proposal.isSure).slice(0, MAX_CONFIRMED_AT_ONCE);
  const sureIds = sure.map(({ id }) => id);
  const matching = open.find(({ id }) => id === parseId(query.match));
  const actions = (
    <>
      {uploadButton(screen, sure.length > 0 ? "secondary" : "primary")}
      {sure.length > 0 && (
        <ConfirmAll count={sure.length} confirm={confirmBankTransfers.bind(null, sureIds)} />
      )}
    </>
  );
  return (
    <>
      <PageHeader title={t("places.bank")} actions={actions} />
      <div className="space-y-4">
        {tabs(screen, state, counts)}
        {counts.open > MAX_REVIEWED && (
          <Notice tone="info">{t("bank.oldestOnly", { max: MAX_REVIEWED })}</Notice>
        )}
        <Panel className="space-y-4">
          {pages === 0 ? (
            <EmptyState icon={CircleCheck} title={t(state === "open" ? "bank.allDone" : "bank.noneHere")} />
          ) : (
            <ul aria-label={t(`bank.states.${state}`)} className="divide-y divide-line">
              {open.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE).map((transfer) => (
                <OpenRow
                  key={transfer.id}
                  screen={screen}
                  transfer={transfer}
                  matchHref={withQuery(PATH, { page, match: transfer.id })}
                />
              ))}
              {decided.map((transfer) => (
                <DecidedRow key={transfer.id} screen={screen} transfer={transfer} />
              ))}
            </ul>
          )}
          <Pager page={page} pages={pages} hrefFor={(number) => withQuery(PATH, { state, page: number })} />
        </Panel>
        <StatementList screen={screen} statements={statements} />
      </div>
      {matching && (
        <MatchDrawer
          key={matching.id}
          transfer={matching}
          facts={factsOf(screen, matching)}
          find={findBankItems}
          save={bookBankTransfer.bind(null, matching.id)}
          closeHref={withQuery(PATH, { page })}
        />
      )}
    </>
  );
});
