"use server";

import type { Outcome } from "@/components/ui/failure";
import { decideReturn } from "@/modules/selling/orders/return-requests";
import { recordId, writeAs } from "../_lib/staff";

export async function decideOnReturn(id: number, input: object): Promise<Outcome<void>> {
  return writeAs("orders", async (actor) => void (await decideReturn(actor, recordId(id), input)));
}
