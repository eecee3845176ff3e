import type { RuleDraft } from "@/modules/goods/pricing/rule-record";

/** In the order in which they are shown. */
export const SURPRISE_CODES = [
  "ZERO_PRICE",
  "BELOW_COST",
  "LARGE_PRICE_CHANGE",
  "RULE_FOR_ALL",
  "MANY_RULES_REMOVED",
  "STOCK_UNTRACKED",
  "MANY_HIDDEN",
  "MANY_PUBLISHED",
] as const;

export type SurpriseCode = (typeof SURPRISE_CODES)[number];

/** One case of a surprise. It has only the parts that its kind needs. */
export interface SurpriseExample {
  /** The goods. Blank for all products. */
  name: string;
  row?: number;
  sheet?: string;
  pricelist?: string;
  /** The quantity that was priced. */
  quantity?: string;
  currency?: string;
  /** The unit price before. */
  from?: string;
  /** The unit price after. */
  to?: string;
  cost?: string;
  /** The stock that was tracked. */
  stock?: string;
  /** How many products a rule reaches. */
  products?: number;
}

export interface Surprise {
  code: SurpriseCode;
  /** Over the whole file. */
  count: number;
  /** In English. */
  message: string;
  /** The worst first. */
  examples: SurpriseExample[];
}

/** The prices that buyers could pay before the import, and that the file touches. */
export interface PriceCounts {
  compared: number;
  changed: number;
  /** Of those changed, how many changed by much. */
  large: number;
  /** Set if rules for many products were tried on a sample of them. */
  isSample?: true;
}

/** One field of a record, before and after. Blank stands for no value. */
export interface ReportedField {
  name: string;
  variant?: string;
  from: string;
  to: string;
}

export const RULE_OUTCOMES = ["created", "updated", "removed"] as const;

export type RuleOutcome = (typeof RULE_OUTCOMES)[number];

/** What a buyer on a pricelist pays for one unit, before the import and after it. */
export interface PaidPrice {
  name: string;
  quantity: string;
  from: string;
  to: string;
}

export interface ReportedRule {
  pricelist: string;
  currency: string;
  outcome: RuleOutcome;
  /** The name of its variant, product or category. Blank for all products. */
  goods: string;
  /** How many products a rule for a category, or for all of them, reaches. */
  products: number | null;
  rule: RuleDraft;
  /** What an updated rule was. */
  was: RuleDraft | null;
  /** The names of the lists that `rule` and `was` build on, by id. */
  baseNames: Record<string, string>;
  hasEnded: boolean;
  /** Of the prices that the rule decides, the one that changes most. Null if it decides none. */
  price: PaidPrice | null;
}
