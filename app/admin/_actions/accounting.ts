"use server";

import type { Outcome } from "@/components/ui/failure";
import { updateLedgerSettings } from "@/modules/selling/accounting/ledger-settings";
import { writeAs } from "../_lib/staff";

export async function saveAccountNumbers(input: object): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => updateLedgerSettings(actor, input));
}
