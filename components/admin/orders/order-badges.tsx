import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { stageOf } from "@/modules/orders/stage";
import { type OrderState } from "@/modules/books/types";

const TONES = {
  pending: "caution",
  unapproved: "caution",
  confirmed: "brand",
  partlyShipped: "brand",
  shipped: "neutral",
  cancelled: "danger",
} as const;

export function StageBadge({
  order,
}: {
  order: { state: OrderState; shipments: unknown[]; needsApproval: boolean };
}): ReactNode {
  return <Badge tone={TONES[stageOf(order)]}>{useTranslations("admin.orders.stage")(stageOf(order))}</Badge>;
}

export function PaymentBadge({
  order,
}: {
  order: { state: OrderState; paidAt: unknown; total: string; refunded: string };
}): ReactNode {
  const t = useTranslations("admin.orders");
  if (order.paidAt && Number(order.refunded) > 0)
    return <Badge>{t(order.refunded === order.total ? "refunded" : "partlyRefunded")}</Badge>;
  if (!order.paidAt && order.state === "cancelled") return null;
  return <Badge tone={order.paidAt ? "neutral" : "caution"}>{t(order.paidAt ? "paid" : "unpaid")}</Badge>;
}
