import { z } from "zod";
import { lockStock } from "@/modules/stock/move";
import { authorize, type Actor } from "@/platform/access";
import { transaction } from "@/platform/db/client";
import { email, id, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { addressInput } from "./address";
import { paymentProvider } from "./place";
import type { OrderRecord } from "./record";
import { insertOrder, refuseUnorderable } from "./snapshot";
import { assessStaffLines, staffLines, staffVisit } from "./staff-lines";

const newOrder = z.strictObject({
  email,
  address: addressInput.nullish(),
  note: text(2000).default(""),
  paymentProvider,
  pricelistId: id.nullish(),
  lines: staffLines,
});

/** An order that staff enter for a customer. It obeys the same rules as the customer's own. */
export async function createOrder(actor: Actor, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { lines, pricelistId, ...details } = parseInput(newOrder, input);
  return transaction(async () => {
    await lockStock(lines.map((line) => line.variantId));
    const visit = await staffVisit(actor, pricelistId);
    const assessment = await assessStaffLines(visit, lines);
    refuseUnorderable(assessment);
    return insertOrder(visit, assessment, details);
  });
}
