import type { ReactNode } from "react";
import { BalanceFigures } from "@/components/admin/receivables/balances";
import { debtorPath, statementPath } from "@/components/admin/receivables/paths";
import { ButtonLink } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { getAccountSummary } from "@/modules/selling/receivables/summary";
import { countWaiting } from "@/modules/selling/receivables/waiting";
import type { Debtor } from "@/modules/base/sites/account-credit";
import { can } from "@/platform/access/access";
import type { Screen } from "./admin-page";

/** The panel on a company's or a customer's page. */
export async function MoneyOwed({
  screen: { actor, t },
  debtor,
  companyId,
}: {
  screen: Screen;
  debtor: Debtor;
  companyId?: number | null;
}): Promise<ReactNode> {
  if (!can(actor, "orders")) return null;
  const { balances } = await getAccountSummary(actor, debtor);
  return (
    <Panel title={t("receivables.moneyOwed")} className="space-y-4">
      {balances.map((balance) => (
        <BalanceFigures key={balance.currency} balance={balance} />
      ))}
      {balances.length === 0 && <p className="text-sm text-muted">{t("receivables.nothingOwed")}</p>}
      {companyId && (
        <p className="text-sm">
          <Link href={statementPath({ kind: "company", id: companyId })} className="link">
            {t("receivables.onCompany")}
          </Link>
        </p>
      )}
      <div className="flex flex-wrap gap-2">
        <ButtonLink href={statementPath(debtor)} tone="secondary" size="small">
          {t("receivables.statement")}
        </ButtonLink>
        <ButtonLink href={`${statementPath(debtor)}?do=payment`} tone="secondary" size="small">
          {t("receivables.enterPayment")}
        </ButtonLink>
        {debtor.kind === "company" && (
          <ButtonLink href={`${debtorPath(debtor)}/invoice`} tone="secondary" size="small">
            {t("receivables.invoiceShipments")}
          </ButtonLink>
        )}
      </div>
    </Panel>
  );
}

/** The dashboard's line about money owed. */
export async function MoneyWaiting({ actor, t }: Pick<Screen, "actor" | "t">): Promise<ReactNode> {
  const counts = await countWaiting(actor);
  const kinds = (["overdue", "toReview", "toSend"] as const).filter((kind) => counts[kind] > 0);
  if (kinds.length === 0) return null;
  return (
    <Notice tone="caution">
      <Link href="/admin/receivables" className="underline">
        {kinds.map((kind) => t(`receivables.waiting.${kind}`, { count: counts[kind] })).join(" ")}
      </Link>
    </Notice>
  );
}
