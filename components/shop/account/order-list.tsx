import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import type { Receipt } from "@/modules/orders/receipt";
import { OrderStateBadge } from "../receipt";
import { LineNames, LinkList } from "./link-list";

export function OrderList({ orders }: { orders: Receipt[] }): ReactNode {
  const t = useTranslations("order");
  const { money } = useWording();
  const rows = orders.map((order) => ({
    href: `/my/orders/${order.id}`,
    title: (
      <>
        {t("title", { number: order.number })}
        <OrderStateBadge order={order} />
        {order.companyId && (
          <span className="min-w-0 truncate text-sm font-normal text-muted">{order.email}</span>
        )}
      </>
    ),
    detail: <LineNames at={order.createdAt} lines={order.lines} />,
    end: money(order.total, order.currency),
  }));
  return <LinkList rows={rows} />;
}
