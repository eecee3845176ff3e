import type { ReactNode } from "react";
import { Shipments } from "@/components/shop/shipments";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import { When } from "@/components/ui/when";
import { fullName } from "@/modules/storefront/offers/sellable";
import type { ReturnRecord } from "@/modules/selling/orders/record";
import { printPath } from "../../_lib/print-path";
import type { OrderProps } from "./parts";

function ReceivedReturn({ screen: { t }, order, goods }: OrderProps & { goods: ReturnRecord }): ReactNode {
  const { amount } = useWording();
  const ordered = new Map(order.lines.map((line) => [line.id, line]));
  return (
    <li>
      <p className="font-medium">
        <When at={goods.createdAt} /> · {t(`orderPage.return.${goods.isReplaced ? "replaced" : "credited"}`)}{" "}
        · {t(`orderPage.return.${goods.restock ? "restocked" : "notRestocked"}`)}
      </p>
      {goods.lines.map(({ lineId, quantity }) => {
        const line = ordered.get(lineId);
        return (
          line && (
            <p key={lineId} className="text-muted">
              {amount(quantity, line.unit)} · {fullName(line)}
            </p>
          )
        );
      })}
      {goods.reason && <p className="wrap-anywhere text-muted">{goods.reason}</p>}
    </li>
  );
}

/** The order's shipments and returns. */
export function GoodsPanels(props: OrderProps): ReactNode {
  const { order } = props;
  const { t } = props.screen;
  const received = order.returns.filter(({ state }) => state === "received");
  return (
    <>
      {order.shipments.length > 0 && (
        <Panel title={t("orders.shipments")}>
          <Shipments
            order={order}
            below={(id) => (
              <a
                href={`${printPath("packingSlips", [order.id])}&shipment=${id}`}
                target="_blank"
                className="inline-block link py-1.5"
              >
                {t("printing.slip")}
              </a>
            )}
          />
        </Panel>
      )}
      {received.length > 0 && (
        <Panel title={t("orderPage.return.received")}>
          <ul className="space-y-4 text-sm">
            {received.map((goods) => (
              <ReceivedReturn key={goods.id} {...props} goods={goods} />
            ))}
          </ul>
        </Panel>
      )}
    </>
  );
}
