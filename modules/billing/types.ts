import type { Problem } from "@/platform/refusal";

export type ChargedTax = {
  id: number;
  name: string;
  /** Null for a fixed tax. */
  rate: string | null;
  amount: string;
  /** Whether the prices that the buyer saw have it in them. */
  isInPrices: boolean;
};

/** What a line or a delivery comes to after discounts. Invoices and refunds are sums of these. */
export type Charge = { net: string; taxes: ChargedTax[] };

export type ChargedDelivery = Charge & {
  methodId: number;
  name: string;
  description: string;
  isPickup: boolean;
  /** As the buyer saw it. */
  price: string;
};

/** The rows under a cart, an order or an invoice. Subtotal − discount + delivery + the taxes not in prices = total. */
export type Totals = {
  currency: string;
  subtotal: string;
  discount: string;
  promotions: string[];
  needsDelivery: boolean;
  /** False only in a cart, when no method goes to its address. */
  isDeliverable?: boolean;
  /** Null where delivery is not charged for. */
  delivery: ChargedDelivery | null;
  taxes: (ChargedTax & { base: string })[];
  untaxed: string;
  tax: string;
  total: string;
};

export interface DeliveryOption {
  id: number;
  name: string;
  description: string;
  isPickup: boolean;
  price: string;
}

export interface BilledLine extends Charge {
  /** As the buyer sees them, before discounts. A line that is not for sale has no price. */
  unitPrice: string | null;
  regularPrice: string | null;
  total: string;
}

export interface Bill {
  lines: BilledLine[];
  totals: Totals;
  promotionIds: number[];
  deliveryOptions: DeliveryOption[];
  /** The region decides tax or delivery in this country. */
  needsRegion: boolean;
  /** What an invoice must say about these taxes. */
  taxNote: string;
  /** Why the order cannot be placed with these choices. */
  problems: Problem[];
}
