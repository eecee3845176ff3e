import { z } from "zod";
import { MAX_LINES } from "@/modules/cart/store";
import { quantityBound } from "@/modules/quantity/input";
import { shipStock } from "@/modules/stock/move";
import { type Actor, authorize } from "@/platform/access";
import { db, transaction } from "@/platform/db/client";
import { id, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, refuse } from "@/platform/refusal";
import { takeStep } from "./change";
import { mailShipment } from "./mail";
import type { OrderRecord } from "./record";
import { leftToShip } from "./states";

export const shipmentInput = z.strictObject({
  version: z.number().optional(),
  notify: z.boolean().default(true),
  carrier: textOrBlank(100),
  tracking: textOrBlank(500),
  lines: z
    .array(z.strictObject({ lineId: id, quantity: quantityBound }))
    .max(MAX_LINES)
    .optional(),
});

/** Ships the lines named, or all that is left. The order is shipped once nothing is. */
export async function shipOrder(actor: Actor, orderId: number, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { version, notify, lines: given, ...shipment } = parseInput(shipmentInput, input);
  return transaction(async () => {
    const order = await takeStep(actor, orderId, "ship", async (row) => {
      checkVersion(row, version);
      const left = new Map(row.lines.map((line) => [line.id, leftToShip(line)]));
      const wanted =
        given ?? [...left].map(([lineId, quantity]) => ({ lineId, quantity: quantity.toFixed() }));
      wanted.forEach(({ lineId, quantity }, index) => {
        const open = left.get(lineId) ?? refuse("UNKNOWN_REFERENCE", `lines.${index}.lineId`);
        if (open.lt(quantity)) refuse("TOO_LARGE", `lines.${index}.quantity`, { max: open.toNumber() });
        left.set(lineId, open.minus(quantity));
      });
      const lines = wanted.filter(({ quantity }) => quantity !== "0");
      if (lines.length === 0) refuse("NOTHING_TO_SHIP");
      for (const { lineId, quantity } of lines) {
        await db().orderLine.update({ where: { id: lineId }, data: { shipped: { increment: quantity } } });
      }
      const moves = row.lines.flatMap((line) => {
        const quantity = leftToShip(line).minus(left.get(line.id) ?? 0);
        return line.variantId ? [{ variantId: line.variantId, name: line.name, quantity }] : [];
      });
      await shipStock(actor, row.id, moves);
      const isComplete = [...left.values()].every((quantity) => quantity.isZero());
      return { state: isComplete ? "shipped" : row.state, shipments: { create: { ...shipment, lines } } };
    });
    if (notify) await mailShipment(order);
    return order;
  });
}
