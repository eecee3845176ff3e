import { siteById } from "@/modules/base/sites/shop";
import type { z } from "zod";
import type { ChargeBasis } from "@/modules/selling/billing/types";
import { type Actor, authorize } from "@/platform/access/access";
import { createOrder } from "./create";
import type { newOrder } from "./order-input";
import { type OrderRecord, toOrderRecord } from "./record";
import { findOrderRow } from "./row";

export type NewOrderInput = z.input<typeof newOrder>;

/** The same goods for the same buyer, to be priced as of today. Lines whose product has been deleted are left out. */
export async function copyOfOrder(actor: Actor, orderId: number): Promise<NewOrderInput> {
  authorize(actor, "orders");
  const row = await findOrderRow({ id: orderId });
  const order = toOrderRecord(row);
  const lines = order.lines.flatMap((line, index): NewOrderInput["lines"] => {
    const { variantId, quantity, note, name, unit, unitPrice, discountPercent } = line;
    if (!line.isFreeText) return variantId ? [{ variantId, quantity, note }] : [];
    const { taxIds } = row.lines[index]?.basis as ChargeBasis;
    return [{ name, unit, quantity, note, unitPrice, discountPercent, taxIds }];
  });
  return {
    email: order.email,
    siteId: order.siteId,
    customerId: order.customerId,
    address: order.address,
    billingAddress: order.billingAddress,
    vatNumber: order.vatNumber,
    language: (await siteById(order.siteId)).languages.includes(order.language) ? order.language : null,
    deliveryMethodId: order.delivery?.methodId ?? null,
    note: "",
    reference: "",
    lines,
  };
}

/** `changes` are fields of a new order, which replace those of the copy. */
export async function duplicateOrder(
  actor: Actor,
  orderId: number,
  changes: object = {},
): Promise<OrderRecord> {
  return createOrder(actor, { ...(await copyOfOrder(actor, orderId)), ...changes });
}
