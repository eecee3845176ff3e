import { History } from "lucide-react";
import { ImportButton } from "@/components/admin/imports/import-button";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { PastStates } from "@/components/admin/orders/past-orders";
import { PastTotal } from "@/components/shop/account/past-order";
import { When } from "@/components/ui/when";
import { namesFor } from "@/modules/office/palette/look-up";
import { browsePastOrders } from "@/modules/selling/past-orders/staff";
import { parseId } from "@/platform/input/fields";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";

export default adminPage("orders", async ({ actor, t, query }) => {
  const customers = await namesFor(actor, "customer", [parseId(query.customer)]);
  return (
    <DataList
      title={t("places.pastOrders")}
      actions={<ImportButton tone="secondary" />}
      empty={{ icon: History, title: t("pastOrders.emptyTitle"), text: t("pastOrders.emptyText") }}
      listed={await browsePastOrders(actor, query)}
      nameOf={({ number }) => number}
      hrefOf={({ id }) => `/admin/past-orders/${id}`}
      columns={[
        { key: "number", label: t("orders.order"), cell: ({ number }) => number },
        {
          key: "date",
          label: t("orders.date"),
          isMinor: true,
          cell: ({ placedAt }) => <When at={placedAt} />,
        },
        {
          key: "customer",
          label: t("orders.customer"),
          cell: ({ buyerName, email }) => (
            <Named name={buyerName || email || "–"} detail={buyerName && email} />
          ),
        },
        {
          key: "state",
          label: t("products.status"),
          isMinor: true,
          cell: (order) => <PastStates order={order} />,
        },
        {
          key: "total",
          label: t("orders.total"),
          isNumber: true,
          cell: (order) => <PastTotal order={order} />,
        },
      ]}
      filters={customers.map(({ id, label }) =>
        filter("customer", t("orders.customer"), [String(id)], () => label),
      )}
    />
  );
});
