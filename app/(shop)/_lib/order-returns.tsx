import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ReturnForm } from "@/components/shop/returns/return-form";
import { ReturnSummary } from "@/components/shop/returns/return-summary";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import { useWording } from "@/components/ui/use-wording";
import { fullName } from "@/modules/storefront/offers/sellable";
import type { Receipt } from "@/modules/selling/orders/receipt";
import { returnableQuantities } from "@/modules/selling/orders/return-requests";
import { isOpenReturn } from "@/modules/selling/orders/returns";
import { askForReturn, withdrawReturnRequest } from "../_actions/returns";

/** An order's returns as its buyer sees them, and the way to ask for one. */
export function OrderReturns({ order, token }: { order: Receipt; token: string }): ReactNode {
  const t = useTranslations("order.returns");
  const withdrawal = useTranslations("withdrawal");
  const { amount } = useWording();
  const returnable = returnableQuantities(order);
  if (returnable.size === 0 && order.returns.length === 0) return null;
  const lines = order.lines.flatMap((line) => {
    const most = returnable.get(line.id);
    if (!most) return [];
    const name = [fullName(line), line.note].filter(Boolean).join(" · ");
    return { id: line.id, name, limit: t("upTo", { amount: amount(most.toFixed(), line.unit) }) };
  });
  return (
    <Panel title={t("title")}>
      <div className="divide-y divide-line text-sm *:not-first:pt-4 *:not-last:pb-4">
        {order.returns.map((request) => (
          <div key={request.id} className="space-y-3">
            <ReturnSummary request={request} lines={order.lines} replyLabel={t("reply")} />
            {request.state === "requested" && (
              <p role="status">{request.isWithdrawal ? withdrawal("returnNext") : t("waiting")}</p>
            )}
            {isOpenReturn(request) && (
              <PlainForm
                action={withdrawReturnRequest}
                hidden={{ order: token, id: String(request.id) }}
                submit={request.isWithdrawal ? withdrawal("keepGoods") : t("withdraw")}
                tone="secondary"
              />
            )}
          </div>
        ))}
        {lines.length > 0 && (
          <ReturnForm
            key={order.returns.length}
            action={askForReturn}
            token={token}
            lines={lines}
            words={{ ask: t("ask"), hint: t("hint"), reason: t("reason"), send: t("send") }}
          />
        )}
      </div>
    </Panel>
  );
}
