import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type BadgeTone } from "@/components/ui/badge";
import { Panel } from "@/components/ui/panel";
import type { Address } from "@/modules/buyers/customers/address";
import { addressLines } from "@/modules/buyers/customers/address-lines";
import type { Receipt } from "@/modules/selling/orders/receipt";
import { stageOf } from "@/modules/selling/orders/stage";
import { formatDay } from "@/platform/calendar/days";
import { Invoices } from "./invoices";
import { OrderBalance } from "./order-balance";
import { OrderSummary } from "./order-summary";
import { Shipments } from "./shipments";

const STAGE_TONES: Record<ReturnType<typeof stageOf>, BadgeTone> = {
  pending: "caution",
  unapproved: "caution",
  confirmed: "brand",
  partlyShipped: "brand",
  shipped: "brand",
  cancelled: "neutral",
};

export function OrderStateBadge({ order }: { order: Receipt }): ReactNode {
  return <Badge tone={STAGE_TONES[stageOf(order)]}>{useTranslations("order.state")(stageOf(order))}</Badge>;
}

export function AddressText({ address }: { address: Address }): ReactNode {
  return (
    <p className="text-sm leading-relaxed whitespace-pre-line">
      {addressLines(address, useLocale()).join("\n")}
    </p>
  );
}

export interface ReceiptViewProps {
  order: Receipt;
  /** How to pay it offline, as labels and their texts. */
  instructions: [string, string][];
  /** What the buyer must see first. */
  notices: ReactNode;
  returns: ReactNode;
  terms: ReactNode;
  children?: ReactNode;
}

/** An order as its buyer sees it. */
export function ReceiptView({
  order,
  instructions,
  notices,
  returns,
  terms,
  children,
}: ReceiptViewProps): ReactNode {
  const t = useTranslations("order");
  const language = useLocale();
  const isDelivered = order.needsDelivery && !order.delivery?.isPickup;
  return (
    <div className="space-y-4">
      {notices}
      {instructions.length > 0 && (
        <Panel title={t("payTitle")}>
          <dl className="grid grid-cols-[auto_1fr] gap-x-8 gap-y-3 text-sm">
            {instructions.map(([label, value]) => (
              <div key={label} className="contents">
                <dt className="text-muted">{label}</dt>
                <dd className="min-w-0 font-medium whitespace-pre-line tabular-nums">{value}</dd>
              </div>
            ))}
          </dl>
        </Panel>
      )}
      {children}
      {order.delivery?.isPickup && (
        <Panel title={order.delivery.name}>
          <p className="text-sm whitespace-pre-line">{order.delivery.description}</p>
        </Panel>
      )}
      {order.invoices.length > 0 && (
        <Panel title={t("invoices")}>
          <Invoices order={order} />
        </Panel>
      )}
      {order.shipments.length > 0 && (
        <Panel title={t("shipments")}>
          <Shipments order={order} />
        </Panel>
      )}
      <Panel
        title={t("title", { number: order.number })}
        aside={
          <span className="flex gap-1.5">
            {order.paidAt && <Badge tone="brand">{t("paid")}</Badge>}
            <OrderStateBadge order={order} />
          </span>
        }
      >
        <div className="-mt-2 mb-4 text-sm wrap-anywhere text-muted empty:hidden">
          {order.reference && <p>{t("reference", { reference: order.reference })}</p>}
          {order.wantedDate && <p>{t("wantedDate", { date: formatDay(order.wantedDate, language) })}</p>}
        </div>
        <OrderSummary order={order} />
        <OrderBalance order={order} />
      </Panel>
      {returns}
      <div className="grid gap-4 sm:auto-cols-fr sm:grid-flow-col">
        {order.address && (
          <Panel title={t(isDelivered ? "deliverTo" : "billTo")}>
            <AddressText address={order.address} />
          </Panel>
        )}
        {order.billingAddress && (
          <Panel title={t("billTo")}>
            <AddressText address={order.billingAddress} />
          </Panel>
        )}
        <Panel title={t("contact")}>
          <p className="text-sm">{order.email}</p>
          {order.note && (
            <p className="mt-3 text-sm whitespace-pre-line">
              <span className="block text-muted">{t("note")}</span>
              {order.note}
            </p>
          )}
        </Panel>
      </div>
      {terms}
    </div>
  );
}
