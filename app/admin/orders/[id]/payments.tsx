import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Money } from "@/components/admin/list/cells";
import type { RefundDrawerProps } from "@/components/admin/orders/refund-drawer";
import { Invoices } from "@/components/shop/invoices";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import type { OrderRecord } from "@/modules/orders/record";
import { isStray } from "@/modules/orders/attention";
import { findProvider, installedProviders, providerText } from "@/modules/payments/providers";
import { BY_HAND } from "@/modules/payments/store";
import { captureOne, dismissPayment, returnPayment } from "../../_actions/orders";
import type { Screen } from "../../_lib/admin-page";

const TONES = {
  draft: "neutral",
  pending: "caution",
  authorized: "caution",
  done: "brand",
  cancel: "neutral",
  error: "danger",
} as const;

/** What staff must look at, with the ways to settle it. */
export async function AttentionNotices({
  screen: { t },
  order,
}: {
  screen: Screen;
  order: OrderRecord;
}): Promise<ReactNode> {
  const reason = await getTranslations("mail.attention");
  return order.payments.map(
    ({ id, attention, message, reference, amount }) =>
      attention && (
        <Notice key={id} tone="danger" title={reference}>
          <p>{reason(attention)}</p>
          <p className="tabular-nums">
            <Money amount={amount} currency={order.currency} />
            {message && ` · ${t("payments.said", { message })}`}
          </p>
          <div className="mt-2 flex flex-wrap gap-2">
            {isStray(attention) && (
              <ActionButton
                size="small"
                label={t("payments.return")}
                action={returnPayment.bind(null, id)}
                done={t("refund.done")}
              />
            )}
            <ActionButton
              size="small"
              label={t("payments.dismiss")}
              action={dismissPayment.bind(null, id)}
              done={t("payments.dismissed")}
              confirm={{ title: t("payments.dismiss"), text: t("payments.dismissText") }}
            />
          </div>
        </Notice>
      ),
  );
}

export async function MoneyPanels({
  screen: { t, visit },
  order,
}: {
  screen: Screen;
  order: OrderRecord;
}): Promise<ReactNode> {
  const providers = await installedProviders();
  const nameOf = (code: string): string => {
    const provider = providers.find((one) => one.code === code);
    return provider
      ? providerText(provider, visit.language).name
      : code === BY_HAND
        ? t("payments.byHand")
        : code;
  };
  return (
    <>
      {order.payments.length > 0 && (
        <Panel title={t("places.payments")}>
          <ul className="-my-2 divide-y divide-line text-sm">
            {order.payments.map(
              ({
                id,
                provider,
                operation,
                state,
                isTest,
                amount,
                reference,
                providerReference,
                message,
                attention,
                createdAt,
              }) => (
                <li key={id} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-2.5">
                  <div className="min-w-0 flex-1 max-sm:basis-full">
                    <p className="font-medium">
                      {operation === "refund" ? `${t("refund.action")} · ` : ""}
                      {nameOf(provider)}
                    </p>
                    <p className="wrap-anywhere text-muted">
                      <When at={createdAt} withTime /> ·{" "}
                      {[reference, providerReference, !attention && message].filter(Boolean).join(" · ")}
                    </p>
                  </div>
                  {isTest && <Badge tone="caution">{t("payments.states.test")}</Badge>}
                  <Badge tone={TONES[state]}>{t(`payments.progress.${state}`)}</Badge>
                  {state === "authorized" && (
                    <ActionButton
                      size="small"
                      label={t("payments.capture")}
                      action={captureOne.bind(null, id)}
                      done={t("payments.captured")}
                    />
                  )}
                  <p className="ms-auto font-medium tabular-nums">
                    <Money
                      amount={operation === "refund" ? `-${amount}` : amount}
                      currency={order.currency}
                    />
                  </p>
                </li>
              ),
            )}
          </ul>
        </Panel>
      )}
      {order.invoices.length > 0 && (
        <Panel title={t("places.invoices")}>
          <Invoices order={order} />
        </Panel>
      )}
    </>
  );
}

export async function refundRoute({ paidAt, payments }: OrderRecord): Promise<RefundDrawerProps["route"]> {
  const paid = payments.find(({ paidOrder }) => paidOrder);
  return !paidAt ? "unpaid" : paid && (await findProvider(paid.provider))?.refund ? "provider" : "byHand";
}
