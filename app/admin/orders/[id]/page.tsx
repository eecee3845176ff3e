import type { ReactNode } from "react";
import { findCustomer } from "@/app/admin/_actions/customers";
import {
  cancelOne,
  confirmOne,
  invoiceOne,
  markOnePaid,
  previewOrder,
  quoteRefund,
  refundOne,
  removeOrder,
  saveOrder,
  shipOne,
} from "@/app/admin/_actions/orders";
import { adminPage, type Screen } from "@/app/admin/_lib/admin-page";
import { siteOptions } from "@/app/admin/_lib/content-site";
import { deleteButton, historyOf, pricelistOptions } from "@/app/admin/_lib/parts";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PaymentBadge, StageBadge } from "@/components/admin/orders/order-badges";
import { OrderForm, type OrderValues } from "@/components/admin/orders/order-form";
import { RefundDrawer } from "@/components/admin/orders/refund-drawer";
import { ShipDrawer } from "@/components/admin/orders/ship-drawer";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { When } from "@/components/ui/when";
import { type CustomerRecord, getCustomer } from "@/modules/customers/customers";
import { fullName } from "@/modules/offers/sellable";
import { getOrder } from "@/modules/orders/read";
import type { OrderRecord } from "@/modules/orders/record";
import { activeMethods } from "@/modules/shipping/methods";
import { countryChoices } from "@/platform/countries";
import { parseId } from "@/platform/input/fields";
import { AdminSlot } from "../../_lib/addons";
import { AttentionNotices, MoneyPanels, refundRoute } from "./payments";

function valuesOf(order: OrderRecord | null, customer: CustomerRecord | null): OrderValues {
  if (!order) {
    const buyer = {
      customerId: customer?.id ?? null,
      email: customer?.email ?? "",
      address: customer?.addresses[0] ?? null,
    };
    return {
      ...buyer,
      note: "",
      pricelistId: null,
      deliveryMethodId: null,
      vatNumber: "",
      couponCode: null,
      lines: [],
      notify: true,
    };
  }
  const { email, address, note, pricelistId } = order;
  const lines = order.lines.map((line) => ({
    variantId: line.variantId,
    name: fullName(line),
    sku: line.sku ?? "",
    quantity: line.quantity,
    note: line.note,
  }));
  return {
    email,
    address,
    note,
    pricelistId,
    lines,
    vatNumber: order.vatNumber,
    deliveryMethodId: order.delivery?.methodId ?? null,
  };
}

function stepButtons(screen: Screen, order: OrderRecord): ReactNode {
  const { t } = screen;
  const { id, number } = order;
  const steps = order.steps;
  const cancelling = { title: t("orders.cancelTitle", { number }), text: t("orders.cancelWarning") };
  const paying = { title: t("orders.paidTitle", { number }), text: t("orders.paidWarning") };
  return (
    <>
      {order.state === "cancelled" &&
        steps.includes("delete") &&
        deleteButton(screen, {
          name: number,
          warning: t("orders.deleteWarning"),
          action: removeOrder,
          list: "/admin/orders",
        })}
      {steps.includes("cancel") && (
        <ActionButton
          label={t("orders.cancel")}
          tone="danger"
          action={cancelOne.bind(null, id)}
          confirm={cancelling}
          done={t("orders.cancelled")}
        />
      )}
      {steps.includes("refund") && (
        <ButtonLink href={`/admin/orders/${id}?refund=1`} scroll={false} tone="secondary">
          {t("refund.action")}
        </ButtonLink>
      )}
      {steps.includes("invoice") && (
        <ActionButton
          label={t("orders.invoice")}
          action={invoiceOne.bind(null, id)}
          done={t("orders.invoiced")}
          confirm={{ title: t("orders.invoice"), text: t("orders.invoiceWarning") }}
        />
      )}
      {steps.includes("confirm") && (
        <ActionButton
          label={t("orders.confirm")}
          action={confirmOne.bind(null, id)}
          done={t("orders.confirmed")}
        />
      )}
      {steps.includes("markPaid") && (
        <ActionButton
          label={t("orders.markPaid")}
          tone={steps.includes("ship") ? "secondary" : "primary"}
          action={markOnePaid.bind(null, id)}
          confirm={paying}
          done={t("orders.markedPaid")}
        />
      )}
      {steps.includes("ship") && (
        <ButtonLink href={`/admin/orders/${id}?ship=1`} scroll={false}>
          {t("orders.ship")}
        </ButtonLink>
      )}
    </>
  );
}

export default adminPage("orders", async (screen) => {
  const { actor, visit, t, query, id } = screen;
  const order = id ? await getOrder(actor, id) : null;
  const customerId = order ? order.customerId : parseId(query.customer);
  const customer = customerId ? await getCustomer(actor, customerId) : null;
  const badges = order && (
    <>
      <StageBadge order={order} />
      <PaymentBadge order={order} />
      <span className="text-sm text-muted">
        <When at={order.createdAt} withTime />
      </span>
    </>
  );
  return (
    <>
      <OrderForm
        order={order}
        initial={valuesOf(order, customer)}
        version={order?.version}
        sites={await siteOptions()}
        save={saveOrder.bind(null, id)}
        quote={previewOrder}
        findCustomer={findCustomer}
        customerName={customer?.name}
        pricelists={await pricelistOptions(screen)}
        countries={countryChoices(visit.language)}
        homeCountry={visit.site.country}
        badges={badges}
        actions={order && stepButtons(screen, order)}
        footer={await historyOf(screen, "order")}
        deliveryMethods={(await activeMethods({ id: order?.siteId ?? visit.site.id })).map((method) => ({
          value: method.id,
          label: method.name,
        }))}
        notices={
          order && (
            <>
              <AttentionNotices screen={screen} order={order} />
              {order.needsApproval && <Notice tone="info">{t("orders.unapproved")}</Notice>}
              {order.isHeld && <Notice tone="info">{t("orders.held")}</Notice>}
              {order.isTest && order.payments.some(({ isTest }) => isTest) && (
                <Notice tone="caution">{t("orders.test")}</Notice>
              )}
              {order.state === "cancelled" && order.paidAt && order.steps.includes("refund") && (
                <Notice tone="caution">{t("orders.refundDue")}</Notice>
              )}
            </>
          )
        }
      >
        {order && <MoneyPanels screen={screen} order={order} />}
        {order && <AdminSlot name="order" id={order.id} />}
      </OrderForm>
      {order && query.refund && order.steps.includes("refund") && (
        <RefundDrawer
          order={order}
          route={await refundRoute(order)}
          refund={refundOne.bind(null, order.id)}
          preview={quoteRefund.bind(null, order.id)}
        />
      )}
      {order && query.ship && order.steps.includes("ship") && (
        <ShipDrawer order={order} ship={shipOne.bind(null, order.id)} />
      )}
    </>
  );
});
