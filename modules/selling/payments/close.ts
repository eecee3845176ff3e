import type { Actor } from "@/platform/access/access";
import { db, type Prisma } from "@/platform/db/client";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { findProvider } from "./providers";
import { OPEN_STATES } from "./states";
import { contextOf, writePayment } from "./store";

export const closeAtProvider: Job<{ id: number }> = {
  name: "close_payment",
  maxAttempts: 5,
  async run({ id }) {
    const payment = await db().payment.findUnique({ where: { id } });
    const provider = payment && (await findProvider(payment.provider));
    if (payment?.state === "cancel" && payment.providerReference && provider)
      await provider.cancel?.(await contextOf(payment, provider));
  },
};

/** Cancels an order's payments that are still open, here at once and at their providers afterwards. */
export async function closePayments(
  actor: Actor,
  orderId: number,
  which: Prisma.PaymentWhereInput = {},
): Promise<void> {
  const where = { orderId, state: { in: OPEN_STATES }, operation: { not: "refund" }, AND: [which] };
  for (const payment of await db().payment.findMany({ where })) {
    await writePayment(actor, payment, { state: "cancel" });
    if (payment.operation !== "offline") await enqueue(closeAtProvider, { id: payment.id });
  }
}
