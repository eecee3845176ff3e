import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { useWording } from "@/components/ui/use-wording";
import { When } from "@/components/ui/when";
import type { Receipt } from "@/modules/orders/receipt";
import { OrderStateBadge } from "../receipt";

export function OrderList({ orders }: { orders: Receipt[] }): ReactNode {
  const t = useTranslations("order");
  const { money } = useWording();
  return (
    <ul className="divide-y divide-line overflow-hidden rounded-card border border-line bg-surface">
      {orders.map((order) => (
        <li key={order.id}>
          <Link
            href={`/my/orders/${order.id}`}
            className="flex items-center gap-4 p-4 -outline-offset-2 hover:bg-canvas sm:px-6"
          >
            <span className="min-w-0 flex-1">
              <span className="flex flex-wrap items-center gap-x-3 gap-y-1 font-medium">
                {t("title", { number: order.number })} <OrderStateBadge order={order} />
              </span>
              <span className="mt-1 block truncate text-sm text-muted">
                <When at={order.createdAt} /> ·{" "}
                {order.lines
                  .slice(0, 5)
                  .map(({ name }) => name)
                  .join(", ")}
              </span>
            </span>
            <span className="font-semibold tabular-nums">{money(order.total, order.currency)}</span>
            <ChevronRight aria-hidden className="size-4 shrink-0 text-muted rtl:rotate-180" />
          </Link>
        </li>
      ))}
    </ul>
  );
}
