import type { Deal } from "@/modules/selling/promotions/apply";
import type { Problem } from "@/platform/errors/refusal";

export type ChargedTax = {
  id: number;
  name: string;
  /** Null for a fixed tax. */
  rate: string | null;
  amount: string;
  /** Whether the prices that the buyer saw include this tax. */
  isInPrices: boolean;
  /** Set where a charge is split among tax rates: which part this tax is on. Read it through `chargeParts`. */
  part?: { index: number; net: string };
};

/** What a line or a delivery comes to after discounts. Invoices and refunds are sums of these. */
export type Charge = { net: string; taxes: ChargedTax[] };

/** A charge with its total as the buyer sees it, before discounts. */
export type ShownCharge = Charge & { total: string };

export type AgreedRate = {
  id: number;
  name: string;
  kind: "percent" | "fixed";
  amount: string;
  /** Whether the basis's `unitPrice` includes this tax. */
  included: boolean;
  isInPrices: boolean;
};

/** All that a line's charge is worked out from. An order keeps it, so that amending keeps what was agreed. */
export type ChargeBasis = {
  /** The goods' own taxes, before a region swaps them. */
  taxIds: number[];
  /** The price in the catalogue's terms. Null for one that staff set. */
  enteredPrice: string | null;
  /** The price with those of `rates` that are included. */
  unitPrice: string;
  shownPrice: string;
  rates: AgreedRate[];
  /** What promotions take off the whole line. */
  promotionShare: string;
};

/** As much of a basis as its charge is worked out from. */
export type TaxedPrice = Pick<ChargeBasis, "unitPrice" | "rates" | "promotionShare">;

/** A delivery that is taxed as its goods are has no rates of its own, and is charged as its `parts`. */
export type DeliveryBasis = ChargeBasis & { parts?: TaxedPrice[] };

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

export interface BilledLine extends ShownCharge {
  basis: ChargeBasis;
  /** As the buyer sees them, before discounts. A line that is not for sale has no price. */
  unitPrice: string | null;
  regularPrice: string | null;
}

export interface Bill {
  lines: BilledLine[];
  totals: Totals;
  deliveryBasis: DeliveryBasis | null;
  promotions: Deal[];
  deliveryOptions: DeliveryOption[];
  /** The region decides tax or delivery in this country. */
  needsRegion: boolean;
  /** What an invoice must say about these taxes. */
  taxNote: string;
  /** Why the order cannot be placed with these choices. */
  problems: Problem[];
}
