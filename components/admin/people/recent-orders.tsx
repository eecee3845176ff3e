import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import type { OrderListRow } from "@/modules/selling/orders/browse";
import type { Listed } from "@/platform/lists/browse";
import { Money } from "../list/cells";
import { PaymentStageBadge, StageBadge } from "../orders/order-badges";

export function RecentOrders({
  customerId,
  orders,
}: {
  customerId: number;
  orders: Listed<OrderListRow>;
}): ReactNode {
  const t = useTranslations("admin.customers");
  if (orders.total === 0) return null;
  const all = (
    <Link href={`/admin/orders?customer=${customerId}`} className="link text-sm">
      {t("allOrders", { count: orders.total })}
    </Link>
  );
  return (
    <Panel title={t("recentOrders")} aside={all}>
      <ul className="-my-2 divide-y divide-line text-sm">
        {orders.items.slice(0, 5).map((order) => (
          <li key={order.id}>
            <Link href={`/admin/orders/${order.id}`} className="group flex min-h-11 items-center gap-3">
              <span className="font-medium group-hover:underline">{order.number}</span>
              <span className="text-muted max-sm:hidden">
                <When at={order.createdAt} />
              </span>
              <span className="min-w-0 truncate text-muted max-sm:hidden">{order.reference}</span>
              <span className="flex flex-wrap gap-1 py-1">
                <StageBadge order={order} />
                <PaymentStageBadge stage={order.payment} />
              </span>
              <span className="ms-auto tabular-nums">
                <Money amount={order.total} currency={order.currency} />
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
