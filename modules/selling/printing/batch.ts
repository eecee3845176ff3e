import { z } from "zod";
import { type OrderRecord, toOrderRecord } from "@/modules/selling/orders/record";
import { WITH_LEDGERS } from "@/modules/selling/orders/row";
import { type Actor, authorize } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { id } from "@/platform/input/fields";
import { distinct } from "@/platform/values/collections";

export const MAX_PRINTED_ORDERS = 200;
export const MAX_PRINTED_LINES = 5000;

export const batchQuery = z.object({
  ids: z
    .string()
    .transform((text) => text.split(",").map(Number))
    .pipe(z.array(id))
    .describe("The ids of orders, with commas between them"),
});

export async function ordersToPrint(actor: Actor, orderIds: number[]): Promise<OrderRecord[]> {
  authorize(actor, "orders");
  const ids = distinct(orderIds);
  const isTooMuch =
    ids.length > MAX_PRINTED_ORDERS ||
    (await db().orderLine.count({ where: { orderId: { in: ids } } })) > MAX_PRINTED_LINES;
  if (isTooMuch)
    refuse("TOO_MUCH_TO_PRINT", undefined, { orders: MAX_PRINTED_ORDERS, lines: MAX_PRINTED_LINES });
  const rows = await db().order.findMany({
    where: { id: { in: ids } },
    orderBy: { id: "asc" },
    include: WITH_LEDGERS,
  });
  if (rows.length < ids.length) refuse("NOT_FOUND");
  return rows.map((row) => toOrderRecord(row));
}
