import type { Portion } from "@/modules/selling/books/wanted";
import { fullName } from "@/modules/storefront/offers/sellable";
import { lockStock, type StockMove } from "@/modules/goods/stock/move";
import { byId, distinct } from "@/platform/values/collections";
import type { OrderRow } from "./row";

/** Turns units of order lines into stock moves. Free text and goods that were not tracked when ordered are left out. */
export function stockMoves(row: OrderRow, portions: Portion[]): StockMove[] {
  const lines = byId(row.lines);
  return portions.flatMap(({ line: { lineId }, quantity }) => {
    const line = lines.get(lineId);
    return line?.variantId && line.tookStock
      ? [{ variantId: line.variantId, quantity, name: fullName(line) }]
      : [];
  });
}

/** For a step that moves stock more than once, which could otherwise lock variants out of order. */
export function lockOrderStock({ lines }: OrderRow): Promise<void> {
  return lockStock(distinct(lines.map(({ variantId }) => variantId)));
}
