import type { OrderRecord } from "@/modules/selling/orders/record";

/** How money gets back to the customer. */
export type RefundRoute = "provider" | "byHand" | "unpaid";

/** Money went back at the provider, so asking it for a refund would pay twice. */
export function isRefundedOutside({ payments }: OrderRecord): boolean {
  return payments.some(({ attention }) => attention === "refundedOutside");
}
