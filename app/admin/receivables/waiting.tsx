import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { listWaiting, type WaitingAmount } from "@/modules/selling/receivables/waiting";
import { formatMoney } from "@/platform/language/format";
import { confirmPaybackSent, decideOnFoundDebt } from "../_actions/receivables";
import type { Screen } from "../_lib/admin-page";

function WaitingRow({
  item,
  amount,
  children,
}: {
  item: WaitingAmount;
  amount: string;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 py-2 text-sm">
      <Link href={`/admin/orders/${item.orderId}`} className="link">
        {item.number}
      </Link>
      <span className="min-w-0 flex-1 basis-32 truncate">{item.buyer}</span>
      <span className="font-medium tabular-nums">{amount}</span>
      <span className="ms-auto flex gap-2">{children}</span>
    </li>
  );
}

export async function WaitingPanels({ screen: { actor, t, visit } }: { screen: Screen }): Promise<ReactNode> {
  const { toReview, toSend } = await listWaiting(actor);
  const money = ({ amount, currency }: WaitingAmount): string =>
    formatMoney(amount, currency, visit.language);
  return (
    <>
      {toReview.length > 0 && (
        <Panel title={t("receivables.found")}>
          <p className="mb-2 text-sm text-muted">{t("receivables.foundText")}</p>
          <ul className="divide-y divide-line">
            {toReview.map((item) => (
              <WaitingRow
                key={item.orderId}
                item={item}
                amount={item.isDebt ? money(item) : t("receivables.hasCredit", { amount: money(item) })}
              >
                <ActionButton
                  label={t("receivables.confirm")}
                  size="small"
                  action={decideOnFoundDebt.bind(null, item.orderId, false)}
                  done={t("receivables.confirmed")}
                />
                {item.isDebt && (
                  <ActionButton
                    label={t("receivables.writeOff")}
                    size="small"
                    tone="danger"
                    action={decideOnFoundDebt.bind(null, item.orderId, true)}
                    done={t("receivables.writtenOff")}
                    confirm={{
                      title: item.number,
                      text: t("receivables.writeOffText", { amount: money(item) }),
                    }}
                  />
                )}
              </WaitingRow>
            ))}
          </ul>
        </Panel>
      )}
      {toSend.length > 0 && (
        <Panel title={t("receivables.toSend")}>
          <ul className="divide-y divide-line">
            {toSend.map((item) => (
              <WaitingRow key={item.paymentId} item={item} amount={money(item)}>
                <ActionButton
                  label={t("receivables.markSent")}
                  size="small"
                  action={confirmPaybackSent.bind(null, item.paymentId)}
                  done={t("receivables.paidBack")}
                />
              </WaitingRow>
            ))}
          </ul>
        </Panel>
      )}
    </>
  );
}
