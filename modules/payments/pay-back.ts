import type { Actor } from "@/platform/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { errorMessage } from "@/platform/setup-error";
import type { Report } from "./provider";
import { findProvider } from "./providers";
import { canMove } from "./states";
import {
  addPayment,
  contextOf,
  flagPayment,
  isNewEvent,
  lockedPayment,
  PROVIDER_ACTOR,
  writePayment,
} from "./store";

const MAX_TRIES_MS = 60 * 60 * 1000;

/** Applies what a provider says about a refund. One that fails, even after it had seemed done, goes to staff. */
export async function settleRefund(
  refund: Row.Payment,
  { state, providerReference, message }: Report,
): Promise<void> {
  const hasFailed = state === "error" || state === "cancel";
  if (refund.state === "error") return;
  // A refund fails once. If staff have since made it good, more news of that failure must not have them pay again.
  if (hasFailed ? !(await isNewEvent(refund, "failure")) : !canMove(refund.state, state)) return;
  const saved = await writePayment(PROVIDER_ACTOR, refund, {
    state: hasFailed ? "error" : state,
    providerReference,
  });
  if (hasFailed) await flagPayment(saved, "refundFailed", message);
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

/** Sends money back the way it came. Where no provider can, staff do it: at once if it came offline, or else as a task. */
export async function payBack(
  actor: Actor,
  order: { id: number; number: string; paymentProvider: string },
  paid: Row.Payment | null,
  amount: string,
): Promise<void> {
  const isOffline = (paid?.operation ?? "offline") === "offline";
  const isAutomatic = !isOffline && paid && (await findProvider(paid.provider))?.refund;
  const refund = await addPayment(actor, order, {
    ...{
      operation: "refund",
      amount,
      parentId: paid?.id,
      provider: paid?.provider ?? order.paymentProvider,
      isTest: paid?.isTest ?? false,
    },
    state: isOffline ? "done" : isAutomatic ? "draft" : "pending",
    attention: isOffline || isAutomatic ? null : "refundByHand",
  });
  if (isAutomatic) await enqueue(sendRefund, { id: refund.id });
}
