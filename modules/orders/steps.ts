import { mayReopen } from "@/modules/cart/choices";
import { closePayments } from "@/modules/payments/close";
import { isOnlineCode } from "@/modules/payments/providers";
import { addPayment, BY_HAND, writePayment } from "@/modules/payments/store";
import type { Actor } from "@/platform/access";
import { emit } from "@/platform/addons/events";
import { db, type Row, transaction } from "@/platform/db/client";
import { lockedOrder, takeStep } from "./change";
import { issueCredit } from "./credit";
import { ensureInvoice } from "./invoice";
import { mailConfirmation, mailPayment } from "./mail";
import { findOrderRow, type OrderRecord, toOrderRecord } from "./record";
import { releaseLines } from "./snapshot";
import { isInvoiced, leftToShip } from "./states";

export function confirmOrder(actor: Actor, id: number): Promise<OrderRecord> {
  return takeStep(actor, id, "confirm", async () => ({ state: "confirmed", isHeld: false }));
}

/** The one way in which an order becomes paid. It confirms the order, and issues its invoice. */
export async function recordPaid(
  actor: Actor,
  id: number,
  payment: Row.Payment | null,
  { notify = true } = {},
): Promise<OrderRecord> {
  let wasHeld = false;
  const paid = await takeStep(actor, id, "markPaid", async (row) => {
    wasHeld = row.isHeld;
    await closePayments(actor, id);
    const isTest = isInvoiced(row) ? undefined : row.isTest || payment?.isTest;
    return {
      paidAt: new Date(),
      isHeld: false,
      isTest,
      paymentProvider: payment?.provider,
      state: row.state === "pending" ? "confirmed" : row.state,
    };
  });
  await ensureInvoice(actor, paid);
  const order = toOrderRecord(await findOrderRow({ id }));
  await emit([{ name: "order.paid", id, before: {}, after: { total: order.total } }]);
  // An order that was only holding stock has had no mail yet.
  if (notify) await (wasHeld ? mailConfirmation(order) : mailPayment(order));
  return order;
}

/** For money that staff have seen arrive. */
export function markOrderPaid(actor: Actor, id: number, options?: { notify: boolean }): Promise<OrderRecord> {
  return transaction(async () => {
    const row = await lockedOrder(actor, id);
    const done = { state: "done", paidOrder: true, amount: toOrderRecord(row).due } as const;
    const awaited = row.payments.find(
      ({ operation, state }) => operation === "offline" && state === "pending",
    );
    const provider = isOnlineCode(row.paymentProvider) ? BY_HAND : row.paymentProvider;
    const payment = await (awaited
      ? writePayment(actor, awaited, done)
      : addPayment(actor, row, { ...done, provider, operation: "offline", isTest: false }));
    return recordPaid(actor, id, payment, options);
  });
}

/** Frees its stock and coupons. If it was only holding stock for a payment, its cart comes back to its shopper. */
export function cancelOrder(actor: Actor, id: number): Promise<OrderRecord> {
  return takeStep(actor, id, "cancel", async (row) => {
    await releaseLines(actor, row);
    await closePayments(actor, id);
    await db().promotionUse.deleteMany({ where: { orderId: id } });
    if (!row.paidAt && isInvoiced(row)) {
      const unshipped = row.lines.map((line) => ({ lineId: line.id, quantity: leftToShip(line).toFixed() }));
      await issueCredit(actor, row, row.shipments.length > 0 ? { lines: unshipped } : {});
    }
    if (row.isHeld && row.quoteId)
      await db().quote.update({ where: { id: row.quoteId }, data: { state: "offered" } });
    return {
      state: "cancelled",
      isHeld: false,
      needsApproval: false,
      ...(row.isHeld && (await mayReopen(row.cartId)) && { cartId: null }),
    };
  });
}
