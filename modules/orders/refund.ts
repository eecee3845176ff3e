import { z } from "zod";
import { MAX_LINES } from "@/modules/cart/store";
import { closePayments } from "@/modules/payments/close";
import { payBack } from "@/modules/payments/pay-back";
import { quantityBound } from "@/modules/quantity/input";
import { lockStock, returnStock, shipStock, type StockMove } from "@/modules/stock/move";
import { type Actor, authorize } from "@/platform/access";
import { emit } from "@/platform/addons/events";
import { at, distinct, groupBy } from "@/platform/collections";
import { rehearse, transaction } from "@/platform/db/client";
import { decimal, sum } from "@/platform/decimal";
import { decimalField, id, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, refuse } from "@/platform/refusal";
import { takeStep } from "./change";
import { type CreditPlan, issueCredit } from "./credit";
import { ensureInvoice } from "./invoice";
import { mailRefund } from "./mail";
import { findOrderRow, type OrderRecord, type OrderRow, toOrderRecord } from "./record";
import { leftToShip } from "./states";

export const refundInput = z.strictObject({
  version: z.number().optional(),
  lines: z
    .array(z.strictObject({ lineId: id, quantity: quantityBound }))
    .max(MAX_LINES)
    .optional(),
  delivery: z.boolean().optional(),
  amount: decimalField({ min: "0", max: "1e24" }).nullish(),
  restock: z.boolean().default(false),
  reason: textOrBlank(500),
  notify: z.boolean().default(true),
});

/** Cancelling has already put back what had not shipped, and those units are the first to be refunded. */
function restockMoves(row: OrderRow, { lines }: CreditPlan): StockMove[] {
  const credits = groupBy(lines, ({ lineId }) => lineId);
  return row.lines.flatMap((line) => {
    const credited = sum((credits.get(line.id) ?? []).map(({ quantity }) => decimal(quantity)));
    const quantity = credited.minus(row.state === "cancelled" ? leftToShip(line) : 0);
    return line.variantId && line.tookStock && quantity.gt(0)
      ? [{ variantId: line.variantId, name: line.name, quantity }]
      : [];
  });
}

/** Refunded units that had not shipped leave the stock, unless they are then put back. */
function unshippedMoves(row: OrderRow, plan: CreditPlan): StockMove[] {
  return row.lines.flatMap((line) => {
    const credits = plan.lines.filter(({ lineId }) => lineId === line.id);
    const credited = sum(credits.map(({ quantity }) => decimal(quantity)));
    const quantity = credited.lt(leftToShip(line)) ? credited : leftToShip(line);
    return line.variantId ? [{ variantId: line.variantId, name: line.name, quantity }] : [];
  });
}

/** Credits goods, delivery or an amount, or with none of them named all that is left, and pays it back if it was paid. */
export async function refundOrder(actor: Actor, orderId: number, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { version, restock, reason, notify, ...request } = parseInput(refundInput, input);
  return transaction(async () => {
    const order = await takeStep(actor, orderId, "refund", async (row) => {
      checkVersion(row, version);
      // Stock before the invoice counter, as everywhere.
      await lockStock(distinct(row.lines.map(({ variantId }) => variantId)));
      await ensureInvoice(actor, toOrderRecord(row));
      const plan = await issueCredit(actor, row, request, reason);
      if (plan.lines.length === 0) refuse("NOTHING_TO_REFUND");
      await shipStock(actor, row.id, unshippedMoves(row, plan));
      if (restock) await returnStock(actor, row.id, restockMoves(row, plan));
      const paid = row.payments.find((payment) => payment.paidOrder) ?? null;
      if (!row.paidAt) await closePayments(actor, row.id);
      else if (decimal(plan.totals.total).gt(0)) await payBack(actor, row, paid, plan.totals.total);
      const { lines } = await findOrderRow({ id: row.id });
      const isOver = row.state === "confirmed" && lines.every((line) => leftToShip(line).isZero());
      return isOver ? { state: row.shipments.length > 0 ? "shipped" : "cancelled" } : {};
    });
    await emit([{ name: "order.refunded", id: orderId, before: {}, after: { refunded: order.refunded } }]);
    if (notify) await mailRefund(order);
    return order;
  });
}

/** What a refund would come to, by making it and rolling it back. */
export async function previewRefund(actor: Actor, orderId: number, input: object): Promise<string> {
  const order = await rehearse(() => refundOrder(actor, orderId, { ...input, notify: false }));
  return at(order.invoices, -1).total;
}
