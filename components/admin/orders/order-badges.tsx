import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { type OrderMoney, type PaymentStage, paymentStageOf } from "@/modules/selling/orders/payment-stage";
import { stageOf } from "@/modules/selling/orders/stage";
import { type OrderState } from "@/modules/selling/books/types";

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

const PAYMENT_TONES = {
  unpaid: "caution",
  partlyPaid: "caution",
  overdue: "danger",
  paid: "neutral",
  toRefund: "caution",
  partlyRefunded: "neutral",
  refunded: "neutral",
} as const;

export function PaymentStageBadge({ stage }: { stage: PaymentStage | null }): ReactNode {
  const t = useTranslations("admin.orderList.payment");
  return stage && <Badge tone={PAYMENT_TONES[stage]}>{t(stage)}</Badge>;
}

export function PaymentBadge({ order }: { order: OrderMoney }): ReactNode {
  return <PaymentStageBadge stage={paymentStageOf(order)} />;
}
