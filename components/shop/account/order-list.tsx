import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import type { Receipt } from "@/modules/selling/orders/receipt";
import type { PastOrderRecord } from "@/modules/selling/past-orders/types";
import { formatDay } from "@/platform/calendar/days";
import { OrderStateBadge } from "../receipt";
import { LineNames, LinkList } from "./link-list";
import { PastOrderBadges, PastTotal } from "./past-order";

export function OrderList({ orders, past }: { orders: Receipt[]; past: PastOrderRecord[] }): ReactNode {
  const t = useTranslations("order");
  const { money } = useWording();
  const language = useLocale();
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
    detail: (
      <>
        <LineNames at={order.createdAt} lines={order.lines} />
        {order.reference && (
          <span className="block truncate">{t("reference", { reference: order.reference })}</span>
        )}
        {order.wantedDate && (
          <span className="block truncate">
            {t("wantedDate", { date: formatDay(order.wantedDate, language) })}
          </span>
        )}
      </>
    ),
    end: money(order.total, order.currency),
  }));
  const pastRows = past.map((order) => ({
    href: `/my/past-orders/${order.id}`,
    title: (
      <>
        {t("title", { number: order.number })}
        <PastOrderBadges order={order} />
      </>
    ),
    detail: <LineNames at={order.placedAt} lines={order.lines} />,
    end: <PastTotal order={order} />,
  }));
  return <LinkList rows={[...rows, ...pastRows]} />;
}
