import type { ReactNode } from "react";
import { ReturnDecision } from "@/components/admin/returns/return-decision";
import { ReturnSummary } from "@/components/shop/returns/return-summary";
import { Panel } from "@/components/ui/panel";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { isOpenReturn } from "@/modules/selling/orders/returns";
import { decideOnReturn } from "../../_actions/return-requests";
import type { Screen } from "../../_lib/admin-page";

/** What the buyer has asked to send back, until it is received. */
export function ReturnRequests({ screen: { t }, order }: { screen: Screen; order: OrderRecord }): ReactNode {
  const requests = order.returns.filter(({ state }) => state !== "received");
  if (requests.length === 0) return null;
  return (
    <Panel title={t("returnRequests.title")}>
      <ul className="-my-4 divide-y divide-line text-sm">
        {requests.map((request) => (
          <li key={request.id} className="space-y-3 py-4">
            <ReturnSummary request={request} lines={order.lines} replyLabel={t("returnRequests.replied")} />
            {isOpenReturn(request) && (
              <ReturnDecision
                key={request.state}
                isAccepted={request.state === "accepted"}
                decide={decideOnReturn.bind(null, request.id)}
                receiveHref={`/admin/orders/${order.id}?return=1&request=${request.id}`}
              />
            )}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
