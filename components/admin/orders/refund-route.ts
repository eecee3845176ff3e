import type { OrderRecord } from "@/modules/selling/orders/record";

/** How money gets back to the customer. */
export type RefundRoute = "provider" | "byHand" | "unpaid";

/** Whether a payment was refunded directly at the provider. Asking the provider for a refund would then pay twice. */
export function isRefundedOutside({ payments }: OrderRecord): boolean {
  return payments.some(({ attention }) => attention === "refundedOutside");
}
