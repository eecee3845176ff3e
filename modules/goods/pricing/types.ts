import type { Decimal } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";

/** From the most specific to the least. */
export const SCOPES = ["variant", "product", "category", "all"] as const;
export const COMPUTATIONS = ["fixed", "percentage", "formula"] as const;
export const BASES = ["listPrice", "cost", "pricelist"] as const;

/** A rule's numbers. Zero turns each one off. */
export const RULE_NUMBERS = [
  "minQuantity",
  "maxQuantity",
  "fixedPrice",
  "percent",
  "discount",
  "round",
  "surcharge",
  "minMargin",
  "maxMargin",
] as const;

export type RuleNumber = (typeof RULE_NUMBERS)[number];

export interface RuleKind {
  appliesTo: (typeof SCOPES)[number];
  categoryId: number | null;
  productId: number | null;
  variantId: number | null;
  compute: (typeof COMPUTATIONS)[number];
  base: (typeof BASES)[number];
  basePricelistId: number | null;
}

export interface PriceRule extends RuleKind, Record<RuleNumber, Decimal> {
  /** A newer rule has a higher id. */
  id: number;
  startsAt: Date | null;
  endsAt: Date | null;
}

export interface Pricelist {
  id: number;
  name: string;
  currency: Currency;
  rules: PriceRule[];
}

/** Everything that prices depend on, apart from the item, the quantity and the time. */
export interface PriceBook {
  /** Null sells at the variants' own prices. */
  list: Pricelist | null;
  /** The lists that its rules build on. */
  baseLists: Map<number, Pricelist>;
  shopCurrency: Currency;
  rates: Map<string, Decimal>;
  priceDecimals: number;
}

export interface PricedItem {
  variantId: number;
  productId: number;
  /** Its category and that one's ancestors, nearest first. */
  categoryIds: number[];
  /** In the shop's currency, as is the cost. */
  price: Decimal;
  cost: Decimal;
}

export type SkipReason =
  | "OTHER_PRODUCT"
  | "BELOW_FLOOR"
  | "ABOVE_CEILING"
  | "NOT_STARTED"
  | "ENDED"
  | "LESS_SPECIFIC"
  | "LOWER_FLOOR"
  | "WIDER_CATEGORY"
  | "OLDER";

/** One pricelist's part in a price: which of its rules won, and why the others lost. */
export interface Ruling {
  list: Pricelist;
  winner: PriceRule | null;
  skipped: { ruleId: number; reason: SkipReason }[];
}

export interface Price {
  unitPrice: Decimal;
  /** The visitor's list first, then each list that the winner before it built on. */
  rulings: Ruling[];
}
