"use server";

import type { Outcome } from "@/components/ui/failure";
import { bookTransfer } from "@/modules/selling/bank/book";
import { confirmSureTransfers } from "@/modules/selling/bank/confirm";
import { confirmReversal, ignoreTransfer, undoTransfer } from "@/modules/selling/bank/decide";
import { type ItemRecord, searchOpenItems } from "@/modules/selling/bank/review";
import { importStatement, removeStatement, setReadOptions } from "@/modules/selling/bank/statements";
import { readAs, recordId, writeAs } from "../_lib/staff";

export async function rereadBankStatement(id: number, options: object): Promise<Outcome<void>> {
  return writeAs("orders", (actor) => setReadOptions(actor, recordId(id), options));
}

export async function importBankStatement(id: number): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => importStatement(actor, recordId(id)));
}

export async function removeBankStatement(id: number): Promise<Outcome<void>> {
  return writeAs("orders", (actor) => removeStatement(actor, recordId(id)));
}

export async function findBankItems(search: string): Promise<Outcome<ItemRecord[]>> {
  return readAs("orders", (actor) => searchOpenItems(actor, String(search)));
}

export async function bookBankTransfer(id: number, input: object): Promise<Outcome<void>> {
  return writeAs("orders", (actor) => bookTransfer(actor, recordId(id), input));
}

export async function confirmBankTransfers(
  ids: number[],
): Promise<Outcome<{ booked: number; skipped: number }>> {
  return writeAs("orders", (actor) => confirmSureTransfers(actor, ids));
}

export async function confirmBankReversal(id: number, originalId: number): Promise<Outcome<void>> {
  return writeAs("orders", (actor) => confirmReversal(actor, recordId(id), recordId(originalId)));
}

export async function ignoreBankTransfer(id: number): Promise<Outcome<void>> {
  return writeAs("orders", (actor) => ignoreTransfer(actor, recordId(id)));
}

export async function undoBankTransfer(id: number): Promise<Outcome<void>> {
  return writeAs("orders", (actor) => undoTransfer(actor, recordId(id)));
}
