import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { statementPath } from "@/components/admin/receivables/paths";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import type { DecidedTransfer } from "@/modules/selling/bank/decided";
import { formatMoney } from "@/platform/language/format";
import { undoBankTransfer } from "../_actions/bank";
import type { Screen } from "../_lib/admin-page";
import { factsOf, TransferRow } from "./transfer-row";

export function DecidedRow({ screen, transfer }: { screen: Screen; transfer: DecidedTransfer }): ReactNode {
  const { t, visit } = screen;
  const { id, state, shares, debtor, decidedBy } = transfer;
  const undo = (
    <ActionButton
      label={t("bank.undo")}
      size="small"
      action={undoBankTransfer.bind(null, id)}
      done={t("bank.undone")}
      confirm={state === "booked" ? { title: t("bank.undoTitle"), text: t("bank.undoText") } : undefined}
    />
  );
  return (
    <TransferRow facts={factsOf(screen, transfer)} actions={undo}>
      {shares.map((share) => (
        <p key={share.paymentId}>
          <Link href={`/admin/orders/${share.orderId}`} className="link">
            {share.number}
          </Link>{" "}
          <span className="tabular-nums">{formatMoney(share.amount, share.currency, visit.language)}</span>{" "}
          {share.isReversed && <Badge tone="caution">{t("bank.reversedSince")}</Badge>}
        </p>
      ))}
      {debtor && (
        <p>
          <Link href={statementPath(debtor)} className="link">
            {t("bank.onAccountOf", { name: debtor.name })}
          </Link>
        </p>
      )}
      {decidedBy && <p className="text-muted">{t("bank.decidedBy", { name: decidedBy })}</p>}
    </TransferRow>
  );
}
