import { DELIVERY_LINE, type Entry } from "@/modules/selling/books/types";
import type { LineQuantity } from "@/modules/selling/books/wanted";
import type { Delivered } from "@/modules/selling/invoices/document";
import { type Day, dayOf, fromDateColumn, today } from "@/platform/calendar/days";
import { decimal, ZERO } from "@/platform/numbers/decimal";
import { at, groupBy } from "@/platform/values/collections";
import { booksOfOrder, extrasOf, type OrderRow } from "./row";

function spanOf(days: Day[]): Delivered {
  const sorted = days.toSorted();
  return { from: at(sorted, 0), to: at(sorted, -1) };
}

/**
 * When the goods that these entries invoice were shipped. Invoices cover the units that shipped first.
 * Goods that have yet to ship take the day that the buyer wants them, or else today.
 */
export function deliveryDaysOf(row: OrderRow, invoiced: Entry[]): Delivered {
  const shipped = groupBy(
    row.shipments.flatMap(({ lines, createdAt }) =>
      (lines as LineQuantity[]).map((line) => ({ ...line, createdAt })),
    ),
    ({ lineId }) => lineId,
  );
  const books = new Map(booksOfOrder(row).goods.map((line) => [line.lineId, line]));
  const days = invoiced.flatMap(({ lineId, quantity }) => {
    if (lineId === DELIVERY_LINE) return [];
    const line = books.get(lineId);
    const first = line ? line.invoiced.plus(line.returned) : ZERO;
    let sent = ZERO;
    return (shipped.get(lineId) ?? []).flatMap((shipment) => {
      const before = sent;
      sent = sent.plus(decimal(shipment.quantity));
      return sent.gt(first) && before.lt(first.plus(quantity)) ? [dayOf(shipment.createdAt)] : [];
    });
  });
  if (days.length > 0) return spanOf(days);
  const lastShipment = row.state === "shipped" ? row.shipments.at(-1) : undefined;
  if (lastShipment) return spanOf([dayOf(lastShipment.createdAt)]);
  const expected = spanOf([row.wantedDate ? fromDateColumn(row.wantedDate) : today()]);
  return extrasOf(row).needsDelivery ? { ...expected, isExpected: true } : expected;
}

/** The days of an invoice that covers these orders. */
export function joinDeliveries(deliveries: Delivered[]): Delivered {
  if (deliveries.length === 1) return at(deliveries, 0);
  return spanOf(deliveries.flatMap(({ from, to }) => [from, to]));
}
