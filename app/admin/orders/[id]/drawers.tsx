import type { ReactNode } from "react";
import { CancelDrawer } from "@/components/admin/orders/cancel-drawer";
import { CorrectionDrawer } from "@/components/admin/orders/correction-drawer";
import { InvoiceDrawer } from "@/components/admin/orders/invoice-drawer";
import { PayBackDrawer } from "@/components/admin/orders/pay-back-drawer";
import { PaymentDrawer } from "@/components/admin/orders/payment-drawer";
import { RefundDrawer } from "@/components/admin/orders/refund-drawer";
import type { RefundRoute } from "@/components/admin/orders/refund-route";
import { ReturnDrawer } from "@/components/admin/orders/return-drawer";
import { ShipDrawer } from "@/components/admin/orders/ship-drawer";
import type { OrderStep } from "@/modules/selling/books/types";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { isOpenReturn } from "@/modules/selling/orders/returns";
import { isOnline, isToSend } from "@/modules/selling/payments/ledger";
import { installedProviders } from "@/modules/selling/payments/providers";
import { today } from "@/platform/calendar/days";
import { parseId } from "@/platform/input/fields";
import {
  cancelOne,
  invoiceOne,
  payBackOne,
  payOne,
  previewOneRefund,
  refundOne,
  resendInvoice,
  returnOne,
  reverseOneInvoice,
  reverseOnePayment,
  shipOne,
} from "../../_actions/orders";
import { billingAddressDrawer } from "./billing-address";
import { eInvoiceDrawer } from "./e-invoice";
import { isPositive, type OrderProps, unlistedPayback } from "./parts";

async function refundRoute({ received, payments }: OrderRecord): Promise<RefundRoute> {
  if (!isPositive(received)) return "unpaid";
  const refunding = (await installedProviders()).filter(({ refund }) => refund).map(({ code }) => code);
  const isAutomatic = payments.some(
    (one) => one.paidOrder && isOnline(one) && refunding.includes(one.provider),
  );
  return isAutomatic ? "provider" : "byHand";
}

async function stepDrawer({ screen: { query }, order }: OrderProps): Promise<ReactNode> {
  const { id } = order;
  const step: OrderStep | undefined = order.steps.find((one) => query[one]);
  switch (step) {
    case "ship":
      return <ShipDrawer order={order} save={shipOne.bind(null, id)} />;
    case "cancel":
      return <CancelDrawer order={order} save={cancelOne.bind(null, id)} />;
    case "invoice":
      return <InvoiceDrawer order={order} save={invoiceOne.bind(null, id)} />;
    case "recordPayment":
      return <PaymentDrawer order={order} today={today()} save={payOne.bind(null, id)} />;
    case "return": {
      const request = order.returns.find((one) => one.id === parseId(query.request) && isOpenReturn(one));
      return <ReturnDrawer order={order} request={request} save={returnOne.bind(null, id)} />;
    }
    case "payBack":
      return (
        <PayBackDrawer
          order={order}
          route={await refundRoute(order)}
          unlisted={unlistedPayback(order)}
          today={today()}
          save={payBackOne.bind(null, id)}
        />
      );
    case "refund":
      return (
        <RefundDrawer
          order={order}
          route={await refundRoute(order)}
          refund={refundOne.bind(null, id)}
          preview={previewOneRefund.bind(null, id)}
        />
      );
    default:
      return null;
  }
}

function resendDrawer({ screen: { query, t }, order }: OrderProps): ReactNode {
  const invoice = order.invoices.find(({ id }) => id === parseId(query.resend));
  return (
    invoice && (
      <CorrectionDrawer
        title={t("orderPage.resend.title", { number: invoice.number })}
        text={t("orderPage.resend.text")}
        submit={t("orderPage.resend.submit")}
        done={t("orderPage.resend.done")}
        initial={{ email: order.email }}
        save={resendInvoice.bind(null, invoice.id)}
        closeHref={`/admin/orders/${order.id}`}
      />
    )
  );
}

function invoiceReversalDrawer({ screen: { query, t }, order }: OrderProps): ReactNode {
  const invoice = order.invoices.find(
    ({ id, isStanding }) => isStanding && id === parseId(query.reverseInvoice),
  );
  return (
    invoice && (
      <CorrectionDrawer
        title={t("orderPage.reverseInvoice.title", { number: invoice.number })}
        text={t(`orderPage.reverseInvoice.${invoice.share === invoice.total ? "text" : "gathered"}`)}
        submit={t("orderPage.reverseInvoice.submit")}
        done={t("orderPage.reverseInvoice.done")}
        initial={{ reason: "", notify: true }}
        save={reverseOneInvoice.bind(null, invoice.id)}
        closeHref={`/admin/orders/${order.id}`}
      />
    )
  );
}

function paymentReversalDrawer({ screen: { query, t }, order }: OrderProps): ReactNode {
  const payment = order.payments.find(
    ({ id, isReversible }) => isReversible && id === parseId(query.reversePayment),
  );
  if (!payment) return null;
  const words = isToSend(payment) ? "withdraw" : "reversePayment";
  return (
    <CorrectionDrawer
      title={t(`orderPage.${words}.title`, { reference: payment.reference })}
      text={t(`orderPage.${words}.text`)}
      submit={t(`orderPage.${words}.submit`)}
      done={t(`orderPage.${words}.done`)}
      initial={{ reason: "" }}
      save={reverseOnePayment.bind(null, payment.id)}
      closeHref={`/admin/orders/${order.id}`}
    />
  );
}

/** The drawer that the address asks for, if the order allows it. */
export async function OrderDrawer(props: OrderProps): Promise<ReactNode> {
  return (
    (await billingAddressDrawer(props)) ??
    (await stepDrawer(props)) ??
    (await eInvoiceDrawer(props)) ??
    resendDrawer(props) ??
    invoiceReversalDrawer(props) ??
    paymentReversalDrawer(props)
  );
}
