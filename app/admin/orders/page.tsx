import { Inbox } from "lucide-react";
import { Money, Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { PaymentStageBadge, StageBadge } from "@/components/admin/orders/order-badges";
import { CalendarDay } from "@/components/ui/calendar-day";
import { When } from "@/components/ui/when";
import { withNeeds } from "@/modules/office/conversations/needs";
import {
  browseOrders,
  type OrderListRow,
  PAYMENT_FILTERS,
  TASK_FILTERS,
} from "@/modules/selling/orders/browse";
import { MAX_PRINTED_ORDERS } from "@/modules/selling/printing/batch";
import { ORDER_STATES } from "@/modules/selling/books/types";
import { namesFor } from "@/modules/office/palette/look-up";
import { parseId } from "@/platform/input/fields";
import { invoiceMany, shipMany } from "../_actions/order-list";
import { confirmMany, markManyPaid } from "../_actions/orders";
import { adminPage } from "../_lib/admin-page";
import { printPath } from "../_lib/print-path";
import { filter } from "../_lib/parts";

export default adminPage("orders", async ({ actor, t, query }) => {
  const customers = await namesFor(actor, "customer", [parseId(query.customer)]);
  const firms = await namesFor(actor, "company", [parseId(query.company)]);
  return (
    <DataList
      title={t("places.orders")}
      create={{ label: t("orders.add"), href: "/admin/orders/new" }}
      empty={{ icon: Inbox, title: t("orders.emptyTitle"), text: t("orders.emptyText") }}
      listed={await withNeeds(actor, "Order", await browseOrders(actor, query))}
      nameOf={({ number }) => number}
      hrefOf={({ id }) => `/admin/orders/${id}`}
      columns={[
        {
          key: "number",
          label: t("orders.order"),
          cell: ({ number, company, buyerName }) => (
            <>
              {number}
              <span className="block font-normal wrap-anywhere text-muted md:hidden">
                {company || buyerName}
              </span>
            </>
          ),
        },
        {
          key: "date",
          label: t("orders.date"),
          isMinor: true,
          cell: ({ createdAt }) => <When at={createdAt} />,
        },
        {
          key: "customer",
          label: t("orders.customer"),
          isMinor: true,
          cell: ({ company, buyerName, email }) => (
            <Named name={company || buyerName || email || "–"} detail={company && (buyerName || email)} />
          ),
        },
        {
          key: "reference",
          label: t("orderList.reference"),
          isMinor: true,
          cell: ({ reference }) => <Named name={reference} />,
        },
        {
          key: "wantedDate",
          label: t("orderList.wantedDate"),
          isMinor: true,
          isOptional: true,
          cell: ({ wantedDate }) => wantedDate && <CalendarDay day={wantedDate} />,
        },
        { key: "state", label: t("products.status"), cell: (order) => <StageBadge order={order} /> },
        {
          key: "payment",
          label: t("orders.payment"),
          isMinor: true,
          cell: ({ payment }) => <PaymentStageBadge stage={payment} />,
        },
        {
          key: "total",
          label: t("orders.total"),
          isNumber: true,
          cell: (order) => <Money amount={order.total} currency={order.currency} />,
        },
        ...(["payable", "due", "toRefund"] as const).map((key) => ({
          key,
          label: t(`orderList.amounts.${key}`),
          isNumber: true,
          isMinor: true,
          isOptional: key !== "due",
          cell: (order: OrderListRow) =>
            Number(order[key]) !== 0 && <Money amount={order[key]} currency={order.currency} />,
        })),
      ]}
      groupings={[{ name: "company", label: t("customers.company") }]}
      filters={[
        filter("state", t("products.status"), ORDER_STATES, (value) => t(`orders.stage.${value}`)),
        filter("payment", t("orders.payment"), PAYMENT_FILTERS, (value) => t(`orderList.payment.${value}`)),
        filter("task", t("orderList.task"), TASK_FILTERS, (value) => t(`orderList.tasks.${value}`)),
        ...firms.map(({ id, label }) => filter("company", t("customers.company"), [String(id)], () => label)),
        ...customers.map(({ id, label }) =>
          filter("customer", t("orders.customer"), [String(id)], () => label),
        ),
      ]}
      prints={(["pickList", "packingSlips"] as const).map((document) => ({
        label: t(`printing.${document}`),
        href: printPath(document),
        max: MAX_PRINTED_ORDERS,
      }))}
      bulk={[
        { label: t("orders.confirm"), verb: "confirmed", action: confirmMany },
        {
          label: t("orderList.ship"),
          verb: "shipped",
          action: shipMany,
          warning: t("orderList.shipWarning"),
        },
        {
          label: t("orderList.invoice"),
          verb: "invoiced",
          action: invoiceMany,
          warning: t("orderList.invoiceWarning"),
        },
        { label: t("orders.markPaid"), verb: "paid", action: markManyPaid, warning: t("orders.paidWarning") },
      ]}
    />
  );
});
