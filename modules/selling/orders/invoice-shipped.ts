import type { Actor } from "@/platform/access/access";
import { refuse } from "@/platform/errors/refusal";
import { invoiceOrder } from "./invoice";
import { requireInvoiceAddress } from "./invoice-address";
import { getOrder } from "./read";
import type { OrderRecord } from "./record";

/** For when nobody chooses the lines: a partly shipped order is invoiced for what has shipped, any other in full. */
export async function invoiceShippedOrAll(actor: Actor, orderId: number): Promise<OrderRecord> {
  const order = await getOrder(actor, orderId);
  const { state, shipments, lines, number, version } = order;
  await requireInvoiceAddress(order);
  if (state !== "confirmed" || shipments.length === 0) return invoiceOrder(actor, orderId, { version });
  const shipped = lines
    .filter(({ shippedToInvoice }) => shippedToInvoice !== "0")
    .map(({ id, shippedToInvoice }) => ({ lineId: id, quantity: shippedToInvoice }));
  if (shipped.length === 0) refuse("SHIPPED_IS_INVOICED", undefined, { number });
  return invoiceOrder(actor, orderId, { version, lines: shipped });
}
