import { addReceived, type Received } from "@/modules/selling/orders/pay";
import { finishStep } from "@/modules/selling/orders/step";
import type { OrderUpdate } from "@/modules/selling/orders/store";
import type { Actor } from "@/platform/access/access";
import { groupBy } from "@/platform/values/collections";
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
