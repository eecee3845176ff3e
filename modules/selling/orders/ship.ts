import { z } from "zod";
import { shipmentEntries } from "@/modules/selling/books/entries";
import { lineQuantities, portionsOf } from "@/modules/selling/books/wanted";
import { shipStock } from "@/modules/goods/stock/move";
import { type Actor, authorize } from "@/platform/access/access";
import { transaction } from "@/platform/db/client";
import { textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { mailShipment } from "./mail";
import type { OrderRecord } from "./record";
import { takeStep } from "./step";
import { lineQuantitiesInput, stepFields } from "./step-input";
import { stockMoves } from "./stock-moves";
import { appendEntries } from "./store";

export const shipmentInput = z.strictObject({
  ...stepFields,
  carrier: textOrBlank(100),
  tracking: textOrBlank(500),
  lines: lineQuantitiesInput.optional(),
});

/** Ships the lines named, or all that is left. */
export async function shipOrder(actor: Actor, orderId: number, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { carrier, tracking, lines, ...options } = parseInput(shipmentInput, input);
  return transaction(async () => {
    const order = await takeStep(actor, orderId, "ship", options, async (row, books) => {
      const portions = portionsOf(books.goods, lines, ({ toShip }) => toShip);
      if (portions.length === 0) refuse("NOTHING_TO_SHIP");
      await shipStock(actor, orderId, stockMoves(row, portions));
      await appendEntries(actor, orderId, shipmentEntries(portions));
      return { shipments: { create: { carrier, tracking, lines: lineQuantities(portions) } } };
    });
    if (options.notify) await mailShipment(order);
    return order;
  });
}
