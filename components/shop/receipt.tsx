import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type BadgeTone } from "@/components/ui/badge";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { Address } from "@/modules/customers/address";
import type { Receipt } from "@/modules/orders/receipt";
import { allowedSteps, stageOf } from "@/modules/orders/states";
import { countryName } from "@/platform/countries";
import { OrderSummary } from "./order-summary";
import { Shipments } from "./shipments";

const STAGE_TONES: Record<ReturnType<typeof stageOf>, BadgeTone> = {
  pending: "caution",
  confirmed: "brand",
  partlyShipped: "brand",
  shipped: "brand",
  cancelled: "neutral",
};

export function OrderStateBadge({ order }: { order: Receipt }): ReactNode {
  return <Badge tone={STAGE_TONES[stageOf(order)]}>{useTranslations("order.state")(stageOf(order))}</Badge>;
}

export function AddressText({ address }: { address: Address }): ReactNode {
  const { name, company, street, street2, city, region, postcode, country, phone } = address;
  const town = [[city, region].filter(Boolean).join(", "), postcode].join(" ").trim();
  const lines = [name, company, street, street2, town, countryName(country, useLocale()), phone];
  return <p className="text-sm leading-relaxed whitespace-pre-line">{lines.filter(Boolean).join("\n")}</p>;
}

function TransferDetails({ order, instructions }: { order: Receipt; instructions: string }): ReactNode {
  const t = useTranslations("order");
  const { money } = useWording();
  const rows = [
    [t("amount"), money(order.total, order.currency)],
    [t("reference"), order.number],
    ...(instructions ? [[t("payTo"), instructions]] : []),
  ];
  return (
    <Panel title={t("payTitle")}>
      <dl className="grid grid-cols-[auto_1fr] gap-x-8 gap-y-3 text-sm">
        {rows.map(([label, value]) => (
          <div key={label} className="contents">
            <dt className="text-muted">{label}</dt>
            <dd className="min-w-0 font-medium whitespace-pre-line tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
      {!instructions && (
        <p className="mt-4 text-sm text-muted">{t("noBankDetails", { email: order.email })}</p>
      )}
    </Panel>
  );
}

/** An order as its buyer sees it. */
export function ReceiptView({
  order,
  bankInstructions,
}: {
  order: Receipt;
  bankInstructions: string;
}): ReactNode {
  const t = useTranslations("order");
  return (
    <div className="space-y-4">
      {allowedSteps(order).includes("markPaid") && (
        <TransferDetails order={order} instructions={bankInstructions} />
      )}
      {order.shipments.length > 0 && (
        <Panel title={t("shipments")}>
          <Shipments order={order} />
        </Panel>
      )}
      <Panel title={t("title", { number: order.number })} aside={<OrderStateBadge order={order} />}>
        <OrderSummary order={order} />
      </Panel>
      <div className="grid gap-4 sm:auto-cols-fr sm:grid-flow-col">
        {order.address && (
          <Panel title={t("deliverTo")}>
            <AddressText address={order.address} />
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
    </div>
  );
}
