import type { RecordKind } from "@/platform/records/kind";

export const paymentKind: RecordKind<"payment"> = {
  name: "payment",
  table: "Payment",
  permission: "orders",
  webhooks: true,
};
