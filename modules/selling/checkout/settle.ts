import { cancelOrder } from "@/modules/selling/orders/cancel";
import { confirmOrder } from "@/modules/selling/orders/confirm";
import { mailNotPaid } from "@/modules/selling/orders/mail";
import { afterPayment } from "@/modules/selling/orders/pay";
import { type OrderRecord, toOrderRecord } from "@/modules/selling/orders/record";
import { booksOfOrder, findOrderRow, type OrderRow } from "@/modules/selling/orders/row";
import { settleRefund } from "@/modules/selling/orders/send-back";
import { finishStep } from "@/modules/selling/orders/step";
import type { Report } from "@/modules/selling/payments/provider";
import { findProvider } from "@/modules/selling/payments/providers";
import { canMove } from "@/modules/selling/payments/states";
import {
  contextOf,
  flagPayment,
  isNewEvent,
  lockedPayment,
  PROVIDER_ACTOR,
  writePayment,
} from "@/modules/selling/payments/store";
import { loadShopSettings } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { toDateColumn, today } from "@/platform/calendar/days";
import { db, type Row, transaction } from "@/platform/db/client";
import { decimal, parseDecimal } from "@/platform/numbers/decimal";
import { storableText } from "@/platform/input/fields";
import { log, reportFault } from "@/platform/logging/log";
import { refuse } from "@/platform/errors/refusal";
import { isToken } from "@/platform/access/secrets";

/** How long a bank debit or a voucher may take to clear. */
const DELAYED_MS = 21 * 86_400_000;

function matchesAmountAsked(payment: Row.Payment, order: OrderRecord, { amount, currency }: Report): boolean {
  return (
    currency?.toUpperCase() === order.currency && (parseDecimal(amount)?.eq(decimal(payment.amount)) ?? false)
  );
}

/**
 * A payment counts as long as something is due. If the order has shrunk meanwhile, the excess becomes account
 * credit.
 */
async function takeMoney(payment: Row.Payment, before: OrderRow): Promise<void> {
  if (!booksOfOrder(before).steps.includes("markPaid")) {
    return flagPayment(payment, before.paidAt ? "paidTwice" : "orderEnded");
  }
  await writePayment(PROVIDER_ACTOR, payment, { paidOrder: true, paidOn: toDateColumn(today()) });
  await finishStep(PROVIDER_ACTOR, before, afterPayment(before, payment));
}

/** Follows a failed payment: cancels the order if it was only waiting for that payment. */
export async function cancelUnpaidOrder(payment: Row.Payment, order: OrderRecord): Promise<void> {
  const isOver = order.isHeld || (payment.operation === "offline" && order.state === "pending");
  const after = isOver ? await cancelOrder(PROVIDER_ACTOR, order.id) : order;
  if (isOver && payment.state === "pending") await mailNotPaid(after);
}

async function applyReport(payment: Row.Payment, report: Report): Promise<void> {
  const row = await findOrderRow({ id: payment.orderId });
  const order = toOrderRecord(row);
  const isPretence = (await findProvider(payment.provider))?.isPretend && (await loadShopSettings()).isLive;
  const state = isPretence ? "error" : report.state;
  if ((state === "done" || state === "authorized") && !matchesAmountAsked(payment, order, report)) {
    return flagPayment(
      payment,
      "wrongAmount",
      `${report.amount ?? "?"} ${report.currency?.toUpperCase() ?? "?"}`,
    );
  }
  if (!canMove(payment.state, state))
    return log("payments").info(
      { reference: payment.reference },
      `Ignored a move from ${payment.state} to ${state}.`,
    );

  const moved = await writePayment(PROVIDER_ACTOR, payment, {
    state,
    providerReference: report.providerReference,
    expiresAt: state === "pending" ? new Date(Date.now() + DELAYED_MS) : null,
    ...(state === "done" && { attention: null, message: "" }),
    ...(report.message && !payment.attention && { message: storableText(report.message).slice(0, 500) }),
  });
  if (state === "done") await takeMoney(moved, row);
  else if (state === "error" || state === "cancel") await cancelUnpaidOrder(payment, order);
  else if (state === "authorized" && order.state === "pending") await confirmOrder(PROVIDER_ACTOR, order.id);
}

/**
 * Every report from a provider comes through here: by webhook, on the shopper's return or when asked.
 * The event, the payment, the order, its invoice and its mail commit together under the order's lock.
 * False if there is no such payment.
 */
export function reportPayment(provider: string, token: string, report: Report): Promise<boolean> {
  return transaction(async () => {
    const payment = isToken(token) ? await lockedPayment({ token, provider }) : null;
    if (payment && (await isNewEvent(payment, report.eventId)))
      await (payment.operation === "refund" ? settleRefund : applyReport)(payment, report);
    return payment !== null;
  });
}

/** Takes money that has been authorised. */
export async function capturePayment(actor: Actor, id: number): Promise<void> {
  authorize(actor, "orders");
  const payment =
    (await db().payment.findUnique({ where: { id, state: "authorized" } })) ?? refuse("NOT_FOUND");
  const provider = await findProvider(payment.provider);
  const report = await provider
    ?.capture?.(await contextOf(payment, provider))
    .catch((error: unknown) => void reportFault(error));
  await reportPayment(payment.provider, payment.token, report ?? refuse("PROVIDER_DOWN"));
}
