import type { Address } from "@/modules/buyers/customers/address";

export interface PastLine {
  name: string;
  /** Blank if it had none. */
  sku: string;
  quantity: string;
  unitPrice: string;
  /** Off the whole line. */
  discount: string;
}

/** What is only ever shown, and so is stored as one value. Amounts are exact decimals in the order's currency. */
export interface PastOrderDetails {
  lines: PastLine[];
  /** Null where the old shop's word is unknown. */
  payment: "paid" | "partlyPaid" | "unpaid" | "partlyRefunded" | "refunded" | "voided" | null;
  fulfilment: "shipped" | "partlyShipped" | "unshipped" | null;
  discount: string;
  discountCode: string;
  shipping: string;
  shippingMethod: string;
  tax: string;
  /** The parts of `tax`, as far as they are known. */
  taxes: { name: string; amount: string }[];
  duties: string;
  refunded: string;
  paymentMethod: string;
  billingAddress: Address | null;
  shippingAddress: Address | null;
  phone: string;
  /** Buyer and staff could both write it, so only staff are shown it. */
  note: string;
}

export interface PastOrderFields extends PastOrderDetails {
  source: string;
  number: string;
  externalId: string | null;
  placedAt: string;
  cancelledAt: string | null;
  customerId: number | null;
  email: string;
  buyerName: string;
  currency: string;
  total: string;
}

export interface PastOrderRecord extends PastOrderFields {
  id: number;
}
