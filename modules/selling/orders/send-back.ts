import { isOnline, isReversed, isToSend, OPERATIONS, receivedBy } from "@/modules/selling/payments/ledger";
import type { Report } from "@/modules/selling/payments/provider";
import { findProvider } from "@/modules/selling/payments/providers";
import { canMove } from "@/modules/selling/payments/states";
import {
  addPayment,
  contextOf,
  flagPayment,
  isNewEvent,
  lockedPayment,
  type NewPayment,
  PROVIDER_ACTOR,
  writePayment,
} from "@/modules/selling/payments/store";
import type { Actor } from "@/platform/access/access";
import type { Day } from "@/platform/calendar/days";
import { db, type Row, transaction } from "@/platform/db/client";
import { Decimal, decimal, sum } from "@/platform/numbers/decimal";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { errorMessage } from "@/platform/errors/setup-error";
import { findOrderRow, type OrderRow } from "./row";
import { finishStep } from "./step";
import { enteredBy } from "./store";

// How money goes back: through the provider that took it, or by staff.

const MAX_TRIES_MS = 60 * 60 * 1000;

/** What staff say about money that they sent themselves. */
export interface Sent {
  date?: Day;
  reference?: string;
}

/** The part of a payment that has not been refunded, and has no refund under way. */
function refundableOf(source: Row.Payment, payments: Row.Payment[]): Decimal {
  const refunds = payments.filter(
    (one) =>
      one.operation === OPERATIONS.refund &&
      one.parentId === source.id &&
      !isReversed(one, payments) &&
      (isToSend(one) || receivedBy(one, payments) !== null),
  );
  return decimal(source.amount).minus(sum(refunds.map(({ amount }) => decimal(amount))));
}

/** Shares an amount out over the payments that can take it back: online ones first, and the newest first. */
export function sourcesFor(
  { payments }: OrderRow,
  amount: Decimal,
): { source: Row.Payment | null; share: Decimal }[] {
  const rank = (one: Row.Payment): number =>
    one.attention === "refundedOutside" ? 2 : Number(isOnline(one));
  const sources = payments
    .filter((one) => one.paidOrder && one.state === "done" && !isReversed(one, payments))
    .sort((a, b) => rank(b) - rank(a) || b.id - a.id);
  const shares = [];
  let left = amount;
  for (const source of [...sources, null]) {
    const share = source ? Decimal.min(left, refundableOf(source, payments)) : left;
    if (share.lte(0)) continue;
    shares.push({ source, share });
    left = left.minus(share);
  }
  return shares;
}

export function refundOf(order: Row.Order, source: Row.Payment | null, amount: Decimal): NewPayment {
  return {
    operation: OPERATIONS.refund,
    amount: amount.toFixed(),
    parentId: source?.id,
    provider: source?.provider ?? order.paymentProvider,
    isTest: source?.isTest ?? false,
  };
}

/** Applies what a provider says about a refund. One that fails, even after it had seemed done, goes to staff. */
export async function settleRefund(
  refund: Row.Payment,
  { state, providerReference, message }: Report,
): Promise<void> {
  const hasFailed = state === "error" || state === "cancel";
  if (refund.state === "error") return;
  // Act on a failure only once. Staff may have sent the money since, and a repeated report must not have them
  // pay again.
  if (hasFailed ? !(await isNewEvent(refund, "failure")) : !canMove(refund.state, state)) return;
  const before = await findOrderRow({ id: refund.orderId });
  const saved = await writePayment(PROVIDER_ACTOR, refund, {
    state: hasFailed ? "error" : state,
    providerReference,
  });
  if (!hasFailed) return;
  await flagPayment(saved, "refundFailed", message);
  await finishStep(PROVIDER_ACTOR, before, {}, { notify: false });
}

/** The refund's token is its idempotency key, so running twice refunds once. A provider that is down is tried for an hour. */
export const sendRefund: Job<{ id: number }> = {
  name: "send_refund",
  maxAttempts: 25,
  async run({ id }) {
    const refund = await db().payment.findUnique({ where: { id, state: "draft" } });
    if (!refund?.parentId) return;
    const paid = await db().payment.findUniqueOrThrow({ where: { id: refund.parentId } });
    const provider = await findProvider(refund.provider);
    const asking = provider?.refund?.(await contextOf(refund, provider), await contextOf(paid, provider));
    const report = await asking?.catch((error: unknown): Report => {
      if (Date.now() - refund.createdAt.getTime() < MAX_TRIES_MS) throw error;
      return { state: "error", message: errorMessage(error) };
    });
    await transaction(async () => {
      const current = await lockedPayment({ id });
      if (current) await settleRefund(current, report ?? { state: "error" });
    });
  },
};

/** Sends money back the way it came. Where no provider can, it is listed for staff to send. */
export async function sendBack(
  actor: Actor,
  order: Row.Order,
  source: Row.Payment | null,
  amount: Decimal,
): Promise<void> {
  const isAutomatic =
    source !== null && isOnline(source) && Boolean((await findProvider(source.provider))?.refund);
  const refund = await addPayment(actor, order, {
    ...refundOf(order, source, amount),
    state: isAutomatic ? "draft" : "pending",
    attention: isAutomatic ? null : "refundByHand",
    isManual: !isAutomatic,
    actorName: enteredBy(actor),
  });
  if (isAutomatic) await enqueue(sendRefund, { id: refund.id });
}
