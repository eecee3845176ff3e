"use server";

import type { Outcome } from "@/components/ui/failure";
import { dismissAttention } from "@/modules/selling/orders/attention";
import { gatherInvoices } from "@/modules/selling/orders/gather";
import { reviewOrder } from "@/modules/selling/orders/review";
import { applyAccountCredit, payBackAccountCredit } from "@/modules/selling/receivables/account-credit";
import { parseDebtor } from "@/modules/selling/receivables/debtor";
import { mailStatement } from "@/modules/selling/receivables/mail";
import { enterAccountPayment, reverseAccountPayment } from "@/modules/selling/receivables/payments";
import { sendReminder } from "@/modules/selling/receivables/reminders";
import type { Debtor } from "@/modules/base/sites/account-credit";
import { recordId, writeAs } from "../_lib/staff";

export async function enterDebtorPayment(debtor: Debtor, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => enterAccountPayment(actor, parseDebtor(debtor), input));
}

export async function reverseDebtorPayment(id: number): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => reverseAccountPayment(actor, recordId(id)));
}

export async function applyDebtorCredit(debtor: Debtor, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => applyAccountCredit(actor, parseDebtor(debtor), input));
}

export async function payBackDebtorCredit(debtor: Debtor, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => payBackAccountCredit(actor, parseDebtor(debtor), input));
}

export async function remindDebtor(debtor: Debtor): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => sendReminder(actor, parseDebtor(debtor)));
}

export async function mailDebtorStatement(debtor: Debtor, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => mailStatement(actor, parseDebtor(debtor), input));
}

export async function invoiceCompanyShipments(id: number, until: string): Promise<Outcome<void>> {
  return writeAs("orders", async (actor) => void (await gatherInvoices(actor, recordId(id), { until })));
}

export async function decideOnFoundDebt(id: number, writeOff: boolean): Promise<Outcome<void>> {
  return writeAs("orders", async (actor) => void (await reviewOrder(actor, recordId(id), { writeOff })));
}

export async function confirmPaybackSent(id: number): Promise<Outcome<void>> {
  return writeAs("orders", (actor) => dismissAttention(actor, recordId(id)));
}
