import { PageHeader } from "@/components/admin/kit/page-header";
import { PastStates } from "@/components/admin/orders/past-orders";
import { PastAddresses, PastOrderSummary } from "@/components/shop/account/past-order";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import { getPastOrder } from "@/modules/selling/past-orders/staff";
import { refuse } from "@/platform/errors/refusal";
import { adminPage } from "../../_lib/admin-page";

export default adminPage("orders", async ({ actor, t, id }) => {
  const order = await getPastOrder(actor, id ?? refuse("NOT_FOUND"));
  const name = order.buyerName || order.email;
  const facts = [
    ["placedAt", <When key="at" at={order.placedAt} withTime />],
    ["cancelledAt", order.cancelledAt && <When key="at" at={order.cancelledAt} withTime />],
    ["paymentMethod", order.paymentMethod],
    ["note", order.note],
  ] as const;
  return (
    <>
      <PageHeader
        title={order.number}
        back="/admin/past-orders"
        badges={<PastStates order={order} />}
        text={t("pastOrders.text", { source: order.source })}
      />
      <div className="grid items-start gap-4 xl:grid-cols-[minmax(0,1fr)_19rem]">
        <div className="grid min-w-0 gap-4">
          <Panel title={t("orders.items")}>
            <PastOrderSummary order={order} />
          </Panel>
          <Panel>
            <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-2 text-sm">
              {facts.map(
                ([field, value]) =>
                  value && (
                    <div key={field} className="contents">
                      <dt className="text-muted">{t(`pastOrders.fields.${field}`)}</dt>
                      <dd className="min-w-0 wrap-anywhere whitespace-pre-line">{value}</dd>
                    </div>
                  ),
              )}
            </dl>
          </Panel>
        </div>
        <div className="grid min-w-0 gap-4">
          <Panel title={t("orders.customer")}>
            <div className="text-sm wrap-anywhere">
              {order.customerId ? (
                <Link href={`/admin/customers/${order.customerId}`} className="link">
                  {name}
                </Link>
              ) : (
                <p>{name || t("pastOrders.noCustomer")}</p>
              )}
              {order.buyerName && <p>{order.email}</p>}
              <p>{order.phone}</p>
            </div>
          </Panel>
          <PastAddresses order={order} />
        </div>
      </div>
    </>
  );
});
