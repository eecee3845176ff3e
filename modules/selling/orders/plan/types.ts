import type { ChargeBasis, DeliveryBasis, ShownCharge, Totals } from "@/modules/selling/billing/types";
import type { Entry, LineBooks } from "@/modules/selling/books/types";
import type { Sellable } from "@/modules/storefront/offers/sellable";
import type { Deal } from "@/modules/selling/promotions/apply";
import type { Row } from "@/platform/db/client";
import type { Decimal } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";
import type { Destination } from "@/platform/places/places";
import type { Problem } from "@/platform/errors/refusal";
import type { StaffLine } from "../line-input";
import type { LineTerms, Override } from "../record";

/** What staff want an order to be. */
export interface OrderRequest {
  lines: StaffLine[];
  email?: string;
  customerId?: number | null;
  address?: Destination | null;
  vatNumber?: string;
  deliveryMethodId?: number | null;
  couponCode?: string | null;
  /** Price every line, the promotions and delivery as of today. */
  reprice?: boolean;
  /** Naming another pricelist also reprices the order, and is the only way to change its currency. */
  namesOtherPricelist?: boolean;
}

/** A line that the order has already. */
export interface StoredLine {
  row: Row.OrderLine;
  books: LineBooks;
}

/** A line as staff entered it, with the stored line that it amends and the variant that it sells. */
export interface MatchedLine {
  /** Its place in the input, for refusals. */
  index: number;
  given: StaffLine;
  stored: StoredLine | null;
  /** Null for free text, and for a product that has been deleted. */
  item: Sellable | null;
  quantity: Decimal;
}

export type NewOverride = Omit<Override, "by" | "at">;

/** A line with all that is agreed about it, before its charge is worked out. */
export interface AgreedTerms {
  goods: Pick<
    Row.OrderLine,
    "variantId" | "name" | "variantName" | "sku" | "unit" | "tookStock" | "isFreeText"
  > & { cost: string | null };
  note: string;
  quantity: Decimal;
  basis: ChargeBasis;
  discountPercent: Decimal;
  isPriceSet: boolean;
  terms: LineTerms;
}

export interface PlannedLine extends AgreedTerms {
  stored: StoredLine | null;
  charge: ShownCharge;
  /** Why it cannot be ordered as it is. */
  problem: Problem | null;
}

/** An order as it would be stored. Checkout makes one from its bill, and staff from their form. */
export interface OrderPlan {
  currency: Currency;
  pricelist: { id: number | null; name: string | null };
  lines: PlannedLine[];
  totals: Totals;
  deliveryBasis: DeliveryBasis | null;
  /** Null if an amended order keeps its promotions. */
  promotions: Deal[] | null;
  taxNote: string;
  /** Entries that bring cancelled and returned units to their lines' new prices. */
  restatements: Entry[];
  overrides: NewOverride[];
  /** Why delivery or the coupon cannot be as chosen. */
  problems: Problem[];
}
