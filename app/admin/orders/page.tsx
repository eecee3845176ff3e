import { Inbox } from "lucide-react";
import { Money, Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { PaymentBadge, StageBadge } from "@/components/admin/orders/order-badges";
import { When } from "@/components/ui/when";
import { withNeeds } from "@/modules/conversations/needs";
import { browseOrders } from "@/modules/orders/browse";
import { ORDER_STATES } from "@/modules/books/types";
import { namesFor } from "@/modules/reports/look-up";
import { parseId } from "@/platform/input/fields";
import { confirmMany, markManyPaid } from "../_actions/orders";
import { adminPage } from "../_lib/admin-page";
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
          cell: ({ number, buyerName }) => (
            <>
              {number}
              <span className="block font-normal wrap-anywhere text-muted md:hidden">{buyerName}</span>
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
          cell: ({ buyerName, email }) => <Named name={buyerName || email || "–"} />,
        },
        { key: "state", label: t("products.status"), cell: (order) => <StageBadge order={order} /> },
        {
          key: "payment",
          label: t("orders.payment"),
          isMinor: true,
          cell: (order) => <PaymentBadge order={order} />,
        },
        {
          key: "total",
          label: t("orders.total"),
          isNumber: true,
          cell: (order) => <Money amount={order.total} currency={order.currency} />,
        },
      ]}
      filters={[
        filter("state", t("products.status"), ORDER_STATES, (value) => t(`orders.stage.${value}`)),
        filter("payment", t("orders.payment"), ["unpaid", "paid", "attention"], (value) =>
          t(`orders.${value}`),
        ),
        ...firms.map(({ id, label }) => filter("company", t("customers.company"), [String(id)], () => label)),
        ...customers.map(({ id, label }) =>
          filter("customer", t("orders.customer"), [String(id)], () => label),
        ),
      ]}
      bulk={[
        { label: t("orders.confirm"), verb: "confirmed", action: confirmMany },
        { label: t("orders.markPaid"), verb: "paid", action: markManyPaid, warning: t("orders.paidWarning") },
      ]}
    />
  );
});
