import type { Row } from "@/platform/db/client";
import { decimalText } from "@/platform/numbers/decimal";
import { patched } from "@/platform/values/collections";
import type { PastOrderDetails, PastOrderRecord } from "./types";

export const BLANK_DETAILS: PastOrderDetails = {
  lines: [],
  payment: null,
  fulfilment: null,
  discount: "0",
  discountCode: "",
  shipping: "0",
  shippingMethod: "",
  tax: "0",
  taxes: [],
  duties: "0",
  refunded: "0",
  paymentMethod: "",
  billingAddress: null,
  shippingAddress: null,
  phone: "",
  note: "",
};

export function toPastOrder({ details, ...row }: Row.PastOrder): PastOrderRecord {
  return {
    ...row,
    ...patched(BLANK_DETAILS, details as Partial<PastOrderDetails>),
    placedAt: row.placedAt.toISOString(),
    cancelledAt: row.cancelledAt?.toISOString() ?? null,
    total: decimalText(row.total),
  };
}

/** The columns of a past order, for `insertRows` and `updateRows`. */
export function pastOrderColumns(order: PastOrderRecord): Record<string, unknown> & { id: number } {
  return {
    id: order.id,
    source: order.source,
    number: order.number,
    externalId: order.externalId,
    placedAt: order.placedAt,
    cancelledAt: order.cancelledAt,
    customerId: order.customerId,
    email: order.email,
    buyerName: order.buyerName,
    currency: order.currency,
    total: order.total,
    details: patched(BLANK_DETAILS, order),
  };
}
