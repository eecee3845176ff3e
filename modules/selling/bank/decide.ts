import { reversePayment } from "@/modules/selling/orders/reverse-payment";
import { lockedOrders } from "@/modules/selling/orders/row";
import { enteredBy } from "@/modules/selling/orders/store";
import { isReversed } from "@/modules/selling/payments/ledger";
import { reverseAccountPayment } from "@/modules/selling/receivables/payments";
import type { Actor } from "@/platform/access/access";
import { db, type Row } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { canTakeBack } from "./match/reversals";
import { findOpenTransfer, findTransferRow, toTransfer, withBankLock } from "./transfer";

const NOT_BOOKED = { paymentIds: [], accountPaymentId: null };

/** Passes over what staff have reversed already, on the order or on the buyer's statement. */
async function reversePayments(
  actor: Actor,
  { accountPaymentId, paymentIds }: Row.BankTransfer,
): Promise<void> {
  if (accountPaymentId) {
    const reversals = await db().accountPayment.count({ where: { reversesId: accountPaymentId } });
    if (reversals === 0) await reverseAccountPayment(actor, accountPaymentId);
    return;
  }
  const found = await db().payment.findMany({ where: { id: { in: paymentIds } }, select: { orderId: true } });
  const orderIds = found.map(({ orderId }) => orderId);
  for (const { payments } of await lockedOrders(actor, orderIds)) {
    const standing = payments.filter((one) => paymentIds.includes(one.id) && !isReversed(one, payments));
    for (const payment of standing) await reversePayment(actor, payment.id);
  }
}

export function ignoreTransfer(actor: Actor, id: number): Promise<void> {
  return withBankLock(actor, async () => {
    await findOpenTransfer(id);
    await db().bankTransfer.update({
      where: { id },
      data: { state: "ignored", decidedBy: enteredBy(actor) },
    });
  });
}

/** Accepts that the bank took an earlier transfer back. If that was booked, its payments are reversed. */
export function confirmReversal(actor: Actor, id: number, originalId: number): Promise<void> {
  return withBankLock(actor, async () => {
    const reversal = await findOpenTransfer(id);
    const original = await findTransferRow(originalId);
    if (original.state === "reversed") refuse("BANK_TRANSFER_DECIDED");
    if (!canTakeBack(reversal, toTransfer(original))) refuse("BANK_NOT_ITS_REVERSAL");
    await reversePayments(actor, original);
    const decided = { ...NOT_BOOKED, state: "reversed", decidedBy: enteredBy(actor) } as const;
    await db().bankTransfer.update({ where: { id: originalId }, data: decided });
    await db().bankTransfer.update({ where: { id }, data: { ...decided, reversesId: originalId } });
  });
}

/** Reverses what was booked, and opens the transfer again. A reversal and its original open together. */
export function undoTransfer(actor: Actor, id: number): Promise<void> {
  return withBankLock(actor, async () => {
    const row = await findTransferRow(id);
    await reversePayments(actor, row);
    await db().bankTransfer.updateMany({
      where: { OR: [{ id }, { id: row.reversesId ?? id }, { reversesId: id }] },
      data: { ...NOT_BOOKED, state: "open", decidedBy: "", reversesId: null },
    });
  });
}
