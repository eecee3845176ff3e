import type { Units } from "@/modules/selling/billing/shares";
import type { Charge } from "@/modules/selling/billing/types";
import type { Decimal } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";

/** The ledger treats the delivery charge as one more line, of one unit, with this id. */
export const DELIVERY_LINE = 0;

export const ORDER_STATES = ["pending", "confirmed", "shipped", "cancelled"] as const;

export type OrderState = (typeof ORDER_STATES)[number];

export type EntryKind =
  | "shipped"
  /** Units that will not be shipped after all. */
  | "cancelled"
  /** Units that came back, and are no longer to be paid for. */
  | "returned"
  /** Units that came back, and are to be sent again. */
  | "replaced"
  /** An amount taken off the price, with no goods coming back. */
  | "allowed"
  /** Brings what was cancelled or returned to the line's amended price. */
  | "restated"
  | "invoiced"
  /** Taken off an invoice, because it is no longer to be paid for. */
  | "credited"
  /** Taken off a wrong invoice, to be invoiced again. */
  | "reversed";

/** One entry of the goods ledger. */
export interface Entry {
  lineId: number;
  kind: EntryKind;
  quantity: Decimal;
  charge: Charge | null;
  /** The invoice that the units are on, or are taken off. */
  invoiceId: number | null;
}

export interface AgreedLine extends Units {
  lineId: number;
}

/** One entry of the money ledger. */
export interface MoneyEntry {
  /** Below zero for money that went back. */
  amount: Decimal;
  /** The invoice that it was meant for. */
  invoiceId: number | null;
}

/** All that is recorded about an order. Everything else is worked out from it. */
export interface Ledgers {
  currency: Currency;
  lines: AgreedLine[];
  entries: Entry[];
  money: MoneyEntry[];
  /** Paybacks that staff have yet to send. They are not in `money` until they are sent. */
  toSend: Decimal;
  /** The state as last stored, which says whether the order has been confirmed. */
  state: OrderState;
  wasPaid: boolean;
  isOnAccount: boolean;
  isHeld: boolean;
  needsApproval: boolean;
  /** A payment provider holds money for the order, or has reported a payment that staff must look at. */
  hasMoneyUnderWay: boolean;
  hasPaymentHistory: boolean;
}

export interface InvoicedUnits extends Units {
  invoiceId: number;
}

export interface LineBooks {
  lineId: number;
  ordered: Units;
  shipped: Decimal;
  cancelled: Decimal;
  /** All that came back, whether credited or replaced. */
  returned: Decimal;
  replaced: Decimal;
  toShip: Decimal;
  /** Shipped, and not returned. */
  withBuyer: Decimal;
  /** The units that the buyer has or will get, and what they are to pay for them. */
  payable: Units;
  /** What remains on each invoice after its credit notes, oldest invoice first. */
  onInvoices: InvoicedUnits[];
  /** Invoiced, less what has been credited or reversed. */
  invoiced: Decimal;
  credited: Decimal;
  /** Payable, and on no invoice. */
  toInvoice: Units;
  /** The units of `toInvoice` that have shipped. Invoices are assumed to cover the units that shipped first. */
  shippedToInvoice: Decimal;
  hasAllowance: boolean;
}

export interface InvoiceBooks {
  invoiceId: number;
  /** This order's share, less its credit notes. */
  standing: Decimal;
  open: Decimal;
  /** False once all of it has been credited. */
  hasUnits: boolean;
}

export type OrderStep =
  | "confirm"
  | "ship"
  | "cancel"
  | "return"
  | "invoice"
  | "markPaid"
  | "recordPayment"
  | "refund"
  | "payBack"
  | "editLines"
  | "delete";

export interface Figures {
  ledgers: Ledgers;
  /** All lines, including the delivery charge if there is one. */
  lines: LineBooks[];
  /** The lines without the delivery charge. */
  goods: LineBooks[];
  invoices: InvoiceBooks[];
  state: OrderState;
  payable: Decimal;
  received: Decimal;
  due: Decimal;
  toRefund: Decimal;
  isPaid: boolean;
  /** Invoices less credit notes. */
  invoiced: Decimal;
  /** Credit notes, other than those that reverse a wrong invoice. */
  credited: Decimal;
  /** What has shipped and is on no invoice. */
  uninvoiced: Decimal;
  /** What counts against a credit limit. */
  debt: Decimal;
}

export interface Books extends Figures {
  steps: OrderStep[];
}
