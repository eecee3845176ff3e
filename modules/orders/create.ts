import { z } from "zod";
import { addressInput } from "@/modules/customers/address";
import { ensureCustomer, findCustomerId } from "@/modules/customers/customers";
import { staffVisit } from "@/modules/offers/staff-visit";
import { lockStock } from "@/modules/stock/move";
import { authorize, type Actor } from "@/platform/access";
import { transaction } from "@/platform/db/client";
import { email, id, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { mailConfirmation } from "./mail";
import { paymentProvider } from "./place";
import type { OrderRecord } from "./record";
import { insertOrder, refuseUnorderable } from "./snapshot";
import { assessStaffLines, staffLines } from "./staff-lines";

const newOrder = z.strictObject({
  email,
  siteId: id.nullish(),
  customerId: id.nullish(),
  address: addressInput.nullish(),
  note: textOrBlank(2000),
  paymentProvider,
  pricelistId: id.nullish(),
  lines: staffLines,
  notify: z.boolean().default(false),
});

/** An order that staff enter for a customer, at that customer's prices and under the same rules. */
export async function createOrder(actor: Actor, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { lines, siteId, pricelistId, customerId: named, notify, ...details } = parseInput(newOrder, input);
  return transaction(async () => {
    await lockStock(lines.map((line) => line.variantId));
    const known = named ?? (await findCustomerId(details.email));
    const visit = await staffVisit(actor, { siteId, pricelistId, customerId: known });
    const assessment = await assessStaffLines(visit, lines);
    refuseUnorderable(assessment);
    const customerId = known ?? (await ensureCustomer(actor, { ...details.address, email: details.email }));
    const order = await insertOrder(visit, assessment, { ...details, customerId });
    if (notify) await mailConfirmation(visit, order);
    return order;
  });
}
