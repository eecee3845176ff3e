import { addReceived, type Received } from "@/modules/orders/pay";
import { finishStep } from "@/modules/orders/step";
import type { OrderUpdate } from "@/modules/orders/store";
import type { Actor } from "@/platform/access";
import { groupBy } from "@/platform/collections";
import type { Share } from "./allot";

export interface FundedShare extends Share {
  source: Omit<Received, "amount" | "invoiceId">;
}

/** Enters each share on its locked order, and ends the step once for each order. */
export async function bookShares(actor: Actor, shares: FundedShare[], notify: boolean): Promise<void> {
  for (const [row, own] of groupBy(shares, (share) => share.row)) {
    let update: OrderUpdate = {};
    for (const { books, source, invoiceId, amount } of own) {
      update = await addReceived(actor, row, books, { ...source, invoiceId, amount: amount.toFixed() });
    }
    await finishStep(actor, row, update, { notify });
  }
}
