import type { Day } from "@/platform/calendar/days";
import { type Decimal, decimal } from "@/platform/numbers/decimal";
import { storableText } from "@/platform/input/fields";

export const MAX_ENTRIES = 10_000;
const MAX_TEXT_LENGTH = 2000;
const MAX_AMOUNT = "1e15";
const MAX_DECIMALS = 6;

/** One movement of money, as a statement tells it. */
export interface Entry {
  /** The shop's own account. Like the other texts, it is blank if the file does not say. */
  account: string;
  bookedOn: Day;
  /** Below zero for money that left. */
  amount: string;
  currency: string;
  /** What the payer sent, if the bank changed it into another currency. */
  sentAmount: string | null;
  sentCurrency: string | null;
  payer: string;
  payerAccount: string;
  text: string;
  /** The bank's own number for the entry. */
  bankReference: string;
  /** It undoes an earlier entry. */
  isReversal: boolean;
}

/** One file's entries. A zip holds several, and they may overlap. */
export interface Statement {
  /** Its format and columns. */
  source: string;
  entries: Entry[];
  /** How many entries the bank has not booked yet. They are left out. */
  pending: number;
}

export function oneLine(text: string): string {
  return storableText(text.slice(0, MAX_TEXT_LENGTH))
    .replace(/[\s\p{Control}]+/gu, " ")
    .trim();
}

export function accountText(text: string): string {
  return oneLine(text).replaceAll(" ", "").toUpperCase();
}

/** Banks fill a reference that was not given with a word that says so. */
export function referenceText(text: string): string {
  return /^(not ?provided|non ?ref|n\/a|0+)$/i.test(text.trim()) ? "" : oneLine(text);
}

export function isStorableAmount(amount: Decimal): boolean {
  return amount.abs().lt(MAX_AMOUNT) && amount.decimalPlaces() <= MAX_DECIMALS;
}

/** Wages, rent and other money that the shop sent are not kept, since all sales staff could read them. */
export function concernsBuyers({ amount, isReversal }: Entry): boolean {
  return decimal(amount).gt(0) || (isReversal && decimal(amount).lt(0));
}
