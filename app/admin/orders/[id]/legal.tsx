import type { ReactNode } from "react";
import { KeptTexts } from "@/components/shop/legal/kept-texts";
import { WithdrawnLines } from "@/components/shop/legal/withdrawn-lines";
import { Notice } from "@/components/ui/notice";
import { When } from "@/components/ui/when";
import { originOf, siteById } from "@/modules/base/sites/shop";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { isOpenReturn } from "@/modules/selling/orders/returns";
import { returnableQuantities } from "@/modules/selling/orders/return-requests";
import { isPositive, type OrderProps } from "./parts";

/** Cancelling a whole order takes its delivery charge off, but a return does not. */
function mayOweDelivery(order: OrderRecord): boolean {
  const keepsGoods =
    returnableQuantities(order).size > 0 || order.lines.some(({ toShip }) => isPositive(toShip));
  return !keepsGoods && isPositive(order.delivery?.price ?? "0") && isPositive(order.payable);
}

/** What the buyer has withdrawn from, and what is left for staff to do. */
export function Withdrawals({ screen: { t }, order }: OrderProps): ReactNode {
  if (order.withdrawals.length === 0) return null;
  const tasks = [
    order.returns.some((one) => one.isWithdrawal && isOpenReturn(one)) && t("withdrawals.awaitsGoods"),
    isPositive(order.toRefund) && t("withdrawals.awaitsMoney"),
    mayOweDelivery(order) && t("withdrawals.delivery"),
  ].filter(Boolean);
  return (
    <Notice tone={tasks.length > 0 ? "caution" : "info"} title={t("withdrawals.title")}>
      {order.withdrawals.map((withdrawal) => (
        <div key={withdrawal.id} className="mt-2">
          <When at={withdrawal.createdAt} withTime />
          <div>
            <WithdrawnLines plan={withdrawal} order={order} />
          </div>
        </div>
      ))}
      {tasks.length > 0 && <p className="mt-3">{tasks.join(" ")}</p>}
    </Notice>
  );
}

export async function KeptTextsPanel({ screen, order }: OrderProps): Promise<ReactNode> {
  const isHere = order.siteId === screen.visit.site.id;
  return <KeptTexts order={order} origin={isHere ? "" : originOf(await siteById(order.siteId))} />;
}
