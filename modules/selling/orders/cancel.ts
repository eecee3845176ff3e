import { z } from "zod";
import { withEntries } from "@/modules/selling/books/books";
import { cancellationEntries } from "@/modules/selling/books/entries";
import { portionsOf } from "@/modules/selling/books/wanted";
import { mayReopen } from "@/modules/selling/cart/choices";
import { releaseStock } from "@/modules/goods/stock/move";
import { type Actor, authorize } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { awaitingRefundAfter, bookEntries } from "./credit-note";
import { mailInvoice } from "./mail";
import type { OrderRecord } from "./record";
import type { OrderRow } from "./row";
import { takeStep } from "./step";
import { lineQuantitiesInput, stepFields } from "./step-input";
import { stockMoves } from "./stock-moves";
import type { OrderUpdate } from "./store";

export const cancellationInput = z.strictObject({
  ...stepFields,
  lines: lineQuantitiesInput.optional(),
  reason: textOrBlank(500),
});

/**
 * Frees a cancelled order's coupons. If the order was only holding stock for a payment, its cart or quote is
 * reopened.
 */
async function endOrder(row: OrderRow): Promise<OrderUpdate> {
  await db().promotionUse.deleteMany({ where: { orderId: row.id } });
  if (row.isHeld && row.quoteId) {
    await db().quote.update({ where: { id: row.quoteId }, data: { state: "offered" } });
  }
  return {
    state: "cancelled",
    isHeld: false,
    needsApproval: false,
    ...(row.isHeld && (await mayReopen(row.cartId)) && { cartId: null }),
  };
}

/** Cancels the lines named, or all that has not shipped. Invoiced units get a credit note. No money is paid back. */
export async function cancelOrder(actor: Actor, orderId: number, input: unknown = {}): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { lines, reason, ...options } = parseInput(cancellationInput, input);
  return transaction(async () => {
    let creditNoteId: number | null = null;
    const order = await takeStep(actor, orderId, "cancel", options, async (row, books) => {
      const portions = portionsOf(books.goods, lines, ({ toShip }) => toShip);
      if (lines && portions.length === 0) refuse("NOTHING_TO_SHIP");
      const entries = cancellationEntries(books, portions);
      const isOver = row.lines.length === 0 || withEntries(books, entries).state === "cancelled";
      if (row.isHeld && !isOver) refuse("ORDER_LOCKED", "lines", { reason: "closed" });
      await releaseStock(actor, orderId, stockMoves(row, portions));
      const ending = isOver ? await endOrder(row) : {};
      creditNoteId = await bookEntries(actor, row, entries, reason);
      return { ...ending, awaitingRefund: awaitingRefundAfter(row, entries) };
    });
    if (options.notify && creditNoteId) await mailInvoice(order, creditNoteId);
    return order;
  });
}
