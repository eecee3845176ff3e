import { usualDecimals } from "@/modules/base/sites/currencies";
import { type Actor, authorize } from "@/platform/access/access";
import { fromDateColumn } from "@/platform/calendar/days";
import { db, type Row, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { refuse } from "@/platform/errors/refusal";
import { decimal, type DecimalSource, decimalText } from "@/platform/numbers/decimal";
import { moneyText } from "@/platform/numbers/money";
import type { NewEntry } from "./duplicates";

export const TRANSFER_STATES = ["open", "booked", "ignored", "reversed"] as const;

export type TransferState = (typeof TRANSFER_STATES)[number];

export interface Transfer extends NewEntry {
  id: number;
  state: TransferState;
  decidedBy: string;
}

export function toTransfer(row: Row.BankTransfer): Transfer {
  return {
    id: row.id,
    account: row.account,
    bookedOn: fromDateColumn(row.bookedOn),
    amount: decimalText(row.amount),
    currency: row.currency,
    sentAmount: decimalText(row.sentAmount),
    sentCurrency: row.sentCurrency,
    payer: row.payer,
    payerAccount: row.payerAccount,
    text: row.text,
    bankReference: row.bankReference,
    isReversal: row.isReversal,
    source: row.source,
    mayBeDuplicate: row.mayBeDuplicate,
    state: row.state,
    decidedBy: row.decidedBy,
  };
}

/** With the currency's usual decimals, and any more that the bank gave. The shop may not have this currency. */
export function bankMoneyText(amount: DecimalSource, currency: string): string {
  return moneyText(amount, { decimals: Math.max(usualDecimals(currency), decimal(amount).decimalPlaces()) });
}

/** Runs a write to statements or transfers. They take turns, so each sees what the one before it did. */
export function withBankLock<Value>(actor: Actor, work: () => Promise<Value>): Promise<Value> {
  authorize(actor, "orders");
  return transaction(async () => {
    await lockName("bank statements");
    return work();
  });
}

export async function findTransferRow(id: number): Promise<Row.BankTransfer> {
  return (await db().bankTransfer.findUnique({ where: { id } })) ?? refuse("NOT_FOUND");
}

export async function findOpenTransfer(id: number): Promise<Transfer> {
  const row = await findTransferRow(id);
  return row.state === "open" ? toTransfer(row) : refuse("BANK_TRANSFER_DECIDED");
}
