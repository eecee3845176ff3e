import type { Debtor } from "@/modules/base/sites/account-credit";
import type { Day } from "@/platform/calendar/days";
import type { Decimal } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";

/** What a transfer can pay or name: an invoice, or an order that has no open invoice. */
export interface Item {
  invoiceId: number | null;
  /** An invoice's first order. */
  orderId: number;
  number: string;
  orderNumbers: string[];
  /** The buyer's own numbers for its orders. */
  references: string[];
  debtor: Debtor | null;
  /** The names that its buyer may pay under. The first is shown. */
  names: string[];
  currency: Currency;
  /** Zero once it is paid or cancelled. */
  open: Decimal;
  /** What is due on its first order, which can be more than has been invoiced. */
  orderDue: Decimal;
}

export interface HandPayment {
  orderNumber: string;
  paidOn: Day;
  amount: Decimal;
}

/** What the shop knows, for matching. */
export interface Ledger {
  /** Oldest first. */
  items: Item[];
  /** The accounts that earlier transfers came from, and whose debts they paid. */
  accounts: { payerAccount: string; debtor: Debtor }[];
  /** Payments that staff typed in, and that a statement may now show again. */
  handPayments: HandPayment[];
}

export type Reason =
  | "invoiceNumber"
  | "orderNumber"
  | "buyerReference"
  | "partOfNumber"
  | "payerAccount"
  | "payerName"
  | "amountOnly";

/** Why a proposal is not sure, or why there is none. */
export type Doubt =
  | "partPayment"
  | "overpayment"
  | "otherCurrency"
  | "otherPayer"
  | "nothingOpen"
  | "paidByAnother"
  | "enteredByHand"
  | "mayBeDuplicate"
  | "takenBack"
  | "returnedToShop";

export interface Match {
  reason: Reason;
  items: Item[];
  /** It names its items beyond doubt. */
  isCertain: boolean;
}

export interface Proposal {
  reason: Reason | null;
  doubts: Doubt[];
  items: Item[];
  /** The transfer's worth in the items' currency. Null if staff must say. */
  amount: Decimal | null;
  /** What would stay open. Below zero, what was paid too much. */
  difference: Decimal | null;
  isSure: boolean;
}
