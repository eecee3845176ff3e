import { type Day, dayOf, fromDateColumn } from "@/platform/calendar/days";
import type { Row } from "@/platform/db/client";
import { moneyText } from "@/platform/numbers/money";
import { isReversed, isReversible, receivedBy } from "./ledger";
import type { Attention, PaymentState } from "./states";

export interface PaymentRecord {
  id: number;
  reference: string;
  provider: string;
  /** The provider's own id for it, or the reference that staff entered. */
  providerReference: string | null;
  operation: string;
  state: PaymentState;
  isTest: boolean;
  message: string;
  paidOrder: boolean;
  amount: string;
  /** What it adds to the order's `received`. Null if it does not count. */
  received: string | null;
  /** The day on which the money moved. */
  date: Day;
  actorName: string;
  /** The customer's payment that this is a share of. */
  accountPaymentId: number | null;
  isReversible: boolean;
  isReversed: boolean;
  attention: Attention | null;
  createdAt: string;
}

export function paymentDay({ paidOn, createdAt }: Pick<Row.Payment, "paidOn" | "createdAt">): Day {
  return paidOn ? fromDateColumn(paidOn) : dayOf(createdAt);
}

/** `all` are the payments of its order. */
export function toPaymentRecord(row: Row.Payment, all: Row.Payment[], decimals: number): PaymentRecord {
  const received = receivedBy(row, all);
  return {
    id: row.id,
    reference: row.reference,
    provider: row.provider,
    providerReference: row.providerReference,
    operation: row.operation,
    state: row.state,
    isTest: row.isTest,
    message: row.message,
    paidOrder: row.paidOrder,
    amount: moneyText(row.amount, { decimals }),
    received: received && moneyText(received, { decimals }),
    date: paymentDay(row),
    actorName: row.actorName,
    accountPaymentId: row.accountPaymentId,
    isReversible: isReversible(row, all),
    isReversed: isReversed(row, all),
    attention: row.attention as Attention | null,
    createdAt: row.createdAt.toISOString(),
  };
}
