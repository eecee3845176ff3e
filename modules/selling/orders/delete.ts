import type { Actor } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { portionsOf } from "@/modules/selling/books/wanted";
import { releaseStock } from "@/modules/goods/stock/move";
import { db, transaction } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { forHistory, type OrderRecord, toOrderRecord } from "./record";
import { booksOfOrder, lockedOrder } from "./row";
import { stockMoves } from "./stock-moves";

/** Removes an order that never went ahead, and returns any stock that it still holds. */
export function deleteOrder(actor: Actor, id: number): Promise<OrderRecord> {
  return transaction(async () => {
    const row = await lockedOrder(actor, id);
    const books = booksOfOrder(row);
    if (!books.steps.includes("delete")) refuse("ORDER_NOT_DELETABLE");
    const held = portionsOf(books.goods, undefined, ({ toShip }) => toShip);
    await releaseStock(actor, id, stockMoves(row, held));
    await db().order.delete({ where: { id } });
    // Delete the cart too, or it would reappear as an open cart in its shopper's browser.
    if (row.cartId) await db().cart.delete({ where: { id: row.cartId } });
    const before = toOrderRecord(row, books);
    await announce(actor, { model: "order", id, before: forHistory(before), after: null });
    return before;
  });
}
