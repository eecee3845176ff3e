import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PastTotal } from "@/components/shop/account/past-order";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import type { PastOrderRecord } from "@/modules/selling/past-orders/types";
import type { Listed } from "@/platform/lists/browse";
import { distinct } from "@/platform/values/collections";

const SHOWN = 5;

/** All are grey, since none of them asks anything of staff. */
export function PastStates({ order }: { order: PastOrderRecord }): ReactNode {
  const t = useTranslations("admin.pastOrders.states");
  return (
    <span className="flex flex-wrap gap-1">
      {distinct([order.cancelledAt ? ("cancelled" as const) : order.fulfilment, order.payment]).map(
        (state) => (
          <Badge key={state}>{t(state)}</Badge>
        ),
      )}
    </span>
  );
}

export function CustomersPastOrders({
  customerId,
  orders,
}: {
  customerId: number;
  orders: Listed<PastOrderRecord>;
}): ReactNode {
  const t = useTranslations("admin");
  if (orders.total === 0) return null;
  return (
    <Panel
      title={t("places.pastOrders")}
      aside={
        <Link href={`/admin/past-orders?customer=${customerId}`} className="link text-sm">
          {t("customers.allOrders", { count: orders.total })}
        </Link>
      }
    >
      <ul className="-my-2 divide-y divide-line text-sm">
        {orders.items.slice(0, SHOWN).map((order) => (
          <li key={order.id}>
            <Link
              href={`/admin/past-orders/${order.id}`}
              className="group flex min-h-11 items-center gap-3 py-1"
            >
              <span className="font-medium wrap-anywhere group-hover:underline">{order.number}</span>
              <span className="text-muted">
                <When at={order.placedAt} />
              </span>
              <span className="max-sm:hidden">
                <PastStates order={order} />
              </span>
              <span className="ms-auto tabular-nums">
                <PastTotal order={order} />
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
