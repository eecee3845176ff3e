import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import { isToSend, OPERATIONS } from "@/modules/selling/payments/ledger";
import { installedProviders, providerText } from "@/modules/selling/payments/providers";
import type { PaymentRecord } from "@/modules/selling/payments/record";
import { BY_HAND } from "@/modules/selling/payments/store";
import { formatDay } from "@/platform/calendar/days";
import { captureOne } from "../../_actions/orders";
import { DrawerLink, type OrderProps } from "./parts";

const TONES = {
  draft: "neutral",
  pending: "caution",
  authorized: "caution",
  done: "brand",
  cancel: "neutral",
  error: "danger",
} as const;

const BOOKINGS = ["refund", "reversal", "creditIn", "creditOut"] as const;

interface PaymentRowProps extends OrderProps {
  payment: PaymentRecord;
  providerName: string;
}

function PaymentRow({ screen: { t, visit }, order, payment, providerName }: PaymentRowProps): ReactNode {
  const { id, operation, state, amount } = payment;
  const booking = BOOKINGS.find((one) => OPERATIONS[one] === operation);
  const signed = useWording().money(
    payment.received ?? (booking === "refund" ? `-${amount}` : amount),
    order.currency,
  );
  const details = [
    formatDay(payment.date, visit.language),
    payment.reference,
    payment.providerReference,
    payment.actorName && t("orderPage.payments.by", { name: payment.actorName }),
    !payment.attention && payment.message,
  ];
  return (
    <li className="py-2.5">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <p className="font-medium">
          {booking && t(`orderPage.payments.${booking}`)}
          {booking === "refund" && " · "}
          {(!booking || booking === "refund") && providerName}
        </p>
        {payment.isTest && <Badge tone="caution">{t("payments.states.test")}</Badge>}
        {payment.isReversed ? (
          <Badge>{t("orderPage.payments.reversed")}</Badge>
        ) : (
          <Badge tone={TONES[state]}>{t(`payments.progress.${state}`)}</Badge>
        )}
        <p className="ms-auto font-medium tabular-nums">{signed}</p>
      </div>
      <div className="flex items-center justify-between gap-x-3">
        <p className="min-w-0 py-1 wrap-anywhere text-muted">{details.filter(Boolean).join(" · ")}</p>
        {state === "authorized" && (
          <ActionButton
            size="small"
            label={t("payments.capture")}
            action={captureOne.bind(null, id)}
            done={t("payments.captured")}
          />
        )}
        {payment.isReversible && (
          <DrawerLink
            order={order}
            opens={`reversePayment=${id}`}
            label={t(isToSend(payment) ? "orderPage.withdraw.submit" : "orderPage.reverse")}
            about={signed}
            tone="quiet"
            size="small"
            className="-me-3 shrink-0"
          />
        )}
      </div>
    </li>
  );
}

export async function PaymentsPanel(props: OrderProps): Promise<ReactNode> {
  const { payments } = props.order;
  const { t, visit } = props.screen;
  if (payments.length === 0) return null;
  const providers = await installedProviders();
  const names = new Map(providers.map((one) => [one.code, providerText(one, visit.language).name]));
  const nameOf = (code: string): string =>
    names.get(code) ?? (code === BY_HAND ? t("payments.byHand") : code);
  return (
    <Panel title={t("places.payments")}>
      <ul className="-my-2 divide-y divide-line text-sm">
        {payments.map((payment) => (
          <PaymentRow key={payment.id} {...props} payment={payment} providerName={nameOf(payment.provider)} />
        ))}
      </ul>
    </Panel>
  );
}
