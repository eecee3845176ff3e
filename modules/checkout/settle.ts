import { mailConfirmation, mailNotPaid } from "@/modules/orders/mail";
import { findOrderRow, type OrderRecord, toOrderRecord } from "@/modules/orders/record";
import { allowedSteps } from "@/modules/orders/states";
import { cancelOrder, confirmOrder, recordPaid } from "@/modules/orders/steps";
import { settleRefund } from "@/modules/payments/pay-back";
import type { Report } from "@/modules/payments/provider";
import { findProvider } from "@/modules/payments/providers";
import { canMove } from "@/modules/payments/states";
import {
  contextOf,
  flagPayment,
  isNewEvent,
  lockedPayment,
  PROVIDER_ACTOR,
  writePayment,
} from "@/modules/payments/store";
import { loadShopSettings } from "@/modules/sites/shop";
import { type Actor, authorize } from "@/platform/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { decimal, parseDecimal } from "@/platform/decimal";
import { storableText } from "@/platform/input/fields";
import { log, reportFault } from "@/platform/log";
import { refuse } from "@/platform/refusal";
import { isToken } from "@/platform/secrets";

/** How long a bank debit or a voucher may take to clear. */
const DELAYED_MS = 21 * 86_400_000;

function isAsAsked(payment: Row.Payment, order: OrderRecord, { amount, currency }: Report): boolean {
  return (
    currency?.toUpperCase() === order.currency && (parseDecimal(amount)?.eq(decimal(payment.amount)) ?? false)
  );
}

async function takeMoney(payment: Row.Payment, order: OrderRecord): Promise<void> {
  const isWanted = allowedSteps(order).includes("markPaid");
  if (isWanted && decimal(payment.amount).eq(order.due)) {
    await recordPaid(
      PROVIDER_ACTOR,
      order.id,
      await writePayment(PROVIDER_ACTOR, payment, { paidOrder: true }),
    );
  } else {
    await flagPayment(payment, order.paidAt ? "paidTwice" : isWanted ? "wrongAmount" : "orderEnded");
  }
}

/** Ends a payment that came to nothing, and with it an order that stood only for its sake. */
export async function giveUp(payment: Row.Payment, order: OrderRecord): Promise<void> {
  const isOver = order.isHeld || (payment.operation === "offline" && order.state === "pending");
  const after = isOver ? await cancelOrder(PROVIDER_ACTOR, order.id) : order;
  if (isOver && payment.state === "pending") await mailNotPaid(after);
}

async function apply(payment: Row.Payment, report: Report): Promise<void> {
  const order = toOrderRecord(await findOrderRow({ id: payment.orderId }));
  const isPretence = (await findProvider(payment.provider))?.isPretend && (await loadShopSettings()).isLive;
  const state = isPretence ? "error" : report.state;
  if ((state === "done" || state === "authorized") && !isAsAsked(payment, order, report)) {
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
  if (state === "done") await takeMoney(moved, order);
  else if (state === "error" || state === "cancel") await giveUp(payment, order);
  else if (state === "authorized" && order.state === "pending") {
    const confirmed = await confirmOrder(PROVIDER_ACTOR, order.id);
    if (order.isHeld) await mailConfirmation(confirmed);
  }
}

/**
 * The one door for what providers say, by webhook, on the shopper's return or when asked. The event, the payment,
 * the order, its invoice and its mail commit together under the order's lock. False if there is no such payment.
 */
export function reportPayment(provider: string, token: string, report: Report): Promise<boolean> {
  return transaction(async () => {
    const payment = isToken(token) ? await lockedPayment({ token, provider }) : null;
    if (payment && (await isNewEvent(payment, report.eventId)))
      await (payment.operation === "refund" ? settleRefund : apply)(payment, report);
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
