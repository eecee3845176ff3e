import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Notice } from "@/components/ui/notice";
import { useWording } from "@/components/ui/use-wording";
import { isStray } from "@/modules/selling/orders/attention";
import { isToSend } from "@/modules/selling/payments/ledger";
import type { PaymentRecord } from "@/modules/selling/payments/record";
import { dismissPayment, returnPayment, reviewOne } from "../../_actions/orders";
import { DrawerLink, isPositive, type OrderProps } from "./parts";

type PaymentProps = OrderProps & { payment: PaymentRecord };

const BUTTONS = "mt-2 flex flex-wrap gap-2";

function MoneyToSend({ screen: { t }, order, payment }: PaymentProps): ReactNode {
  const reason = useTranslations("mail.attention");
  const amount = useWording().money(payment.amount, order.currency);
  const hasFailed = payment.attention === "refundFailed";
  return (
    <Notice tone={hasFailed ? "danger" : "caution"} title={t("orderPage.toSend.title", { amount })}>
      <p>{hasFailed ? reason("refundFailed") : t("orderPage.toSend.text")}</p>
      {payment.message && <p>{t("payments.said", { message: payment.message })}</p>}
      <div className={BUTTONS}>
        <ActionButton
          size="small"
          label={t("orderPage.toSend.mark")}
          action={dismissPayment.bind(null, payment.id)}
          done={t("orderPage.toSend.done")}
        />
      </div>
    </Notice>
  );
}

function FlaggedPayment({ screen: { t }, order, payment }: PaymentProps): ReactNode {
  const reason = useTranslations("mail.attention");
  const { money } = useWording();
  const { id, attention, message, reference, amount } = payment;
  if (!attention) return null;
  const booking = order.steps.includes("payBack") ? "payBack" : "refund";
  return (
    <Notice tone="danger" title={reference}>
      <p>{reason(attention)}</p>
      <p className="tabular-nums">
        {money(amount, order.currency)}
        {message && ` · ${t("payments.said", { message })}`}
      </p>
      <div className={BUTTONS}>
        {isStray(attention) && (
          <ActionButton
            size="small"
            label={t("payments.return")}
            action={returnPayment.bind(null, id)}
            done={t("refund.done")}
          />
        )}
        {attention === "refundedOutside" && order.steps.includes(booking) && (
          <DrawerLink
            order={order}
            opens={`${booking}=1`}
            tone="secondary"
            size="small"
            label={t("orderPage.bookRefund")}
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
  );
}

function DebtToReview({ screen: { t }, order }: OrderProps): ReactNode {
  const amount = useWording().money(order.due, order.currency);
  return (
    <Notice tone="caution" title={t("orderPage.review.title")}>
      <p>{t("orderPage.review.text", { amount })}</p>
      <div className={BUTTONS}>
        <ActionButton
          size="small"
          label={t("orderPage.review.confirm")}
          action={reviewOne.bind(null, order.id, {})}
          done={t("orderPage.review.confirmed")}
        />
        {isPositive(order.due) && (
          <ActionButton
            size="small"
            tone="danger"
            label={t("orderPage.review.writeOff")}
            action={reviewOne.bind(null, order.id, { writeOff: true })}
            confirm={{
              title: t("orderPage.review.writeOff"),
              text: t("orderPage.review.writeOffText", { amount }),
            }}
            done={t("orderPage.review.writtenOff")}
          />
        )}
      </div>
    </Notice>
  );
}

/** What staff must look at, with the ways to settle it. */
export function OrderNotices(props: OrderProps): ReactNode {
  const { order } = props;
  const { t } = props.screen;
  return (
    <>
      {order.payments.map((payment) => {
        const Flag = isToSend(payment) ? MoneyToSend : FlaggedPayment;
        return <Flag key={payment.id} {...props} payment={payment} />;
      })}
      {order.needsReview && <DebtToReview {...props} />}
      {order.needsApproval && <Notice tone="info">{t("orders.unapproved")}</Notice>}
      {order.isHeld && <Notice tone="info">{t("orders.held")}</Notice>}
      {order.isTest && order.payments.some(({ isTest }) => isTest) && (
        <Notice tone="caution">{t("orders.test")}</Notice>
      )}
    </>
  );
}
