import { toOrderRecord } from "@/modules/selling/orders/record";
import { findOrderRow } from "@/modules/selling/orders/row";
import { closePayments } from "@/modules/selling/payments/close";
import { BOOKKEEPING } from "@/modules/selling/payments/ledger";
import { findProvider } from "@/modules/selling/payments/providers";
import type { PaymentState } from "@/modules/selling/payments/states";
import { contextOf, lockedPayment, PROVIDER_ACTOR } from "@/modules/selling/payments/store";
import { inBatches } from "@/platform/db/batches";
import { db, type Prisma, type Row, transaction } from "@/platform/db/client";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { log } from "@/platform/logging/log";
import { refuse } from "@/platform/errors/refusal";
import { isToken } from "@/platform/access/secrets";
import { errorMessage } from "@/platform/errors/setup-error";
import { cancelUnpaidOrder, reportPayment } from "./settle";

/** The shortest time between two checks of one payment at its provider, however many tabs are polling. */
const CHECK_GAP_MS = 10_000;
const NOTIFIED_GAP_MS = 1000;
/** How long past its time a payment is kept open while its provider cannot be asked. */
const GRACE_MS = 60 * 60 * 1000;

async function askProvider(payment: Row.Payment): Promise<void> {
  const provider = payment.providerReference ? await findProvider(payment.provider) : undefined;
  const report = await provider?.check?.(await contextOf(payment, provider));
  if (report) await reportPayment(payment.provider, payment.token, report);
}

/** True if the provider was asked, and answered. */
async function askUnlessRecent(payment: Row.Payment, gapMs: number): Promise<boolean> {
  const where = {
    id: payment.id,
    OR: [{ checkedAt: null }, { checkedAt: { lt: new Date(Date.now() - gapMs) } }],
  };
  if ((await db().payment.updateMany({ where, data: { checkedAt: new Date() } })).count === 0) return false;
  return askProvider(payment).then(
    () => true,
    (error: unknown) => {
      log("payments").warn(
        { provider: payment.provider },
        `A payment could not be checked: ${errorMessage(error)}`,
      );
      return false;
    },
  );
}

async function findPayment(token: string, provider?: string): Promise<Row.Payment | null> {
  return isToken(token)
    ? db().payment.findUnique({ where: { token, provider, operation: { notIn: BOOKKEEPING } } })
    : null;
}

/** The payment as it stands, after asking its provider if it is still open and has not just been asked. */
export async function refreshPayment(token: string, provider?: string): Promise<Row.Payment | null> {
  const payment = await findPayment(token, provider);
  const isOpen = payment?.state === "draft" || payment?.state === "pending";
  return payment &&
    isOpen &&
    payment.operation !== "offline" &&
    (await askUnlessRecent(payment, CHECK_GAP_MS))
    ? findPayment(token)
    : payment;
}

export const checkPayment: Job<{ token: string }> = {
  name: "check_payment",
  async run({ token }) {
    const payment = await findPayment(token);
    if (payment) await askProvider(payment);
  },
};

/** Handles an unsigned callback by asking the provider. If that fails now, a job asks until it answers. */
export async function verifyPayment(provider: string, token: string): Promise<boolean> {
  const payment = await findPayment(token, provider);
  if (payment && !(await askUnlessRecent(payment, NOTIFIED_GAP_MS)))
    await enqueue(checkPayment, { token }, `check ${token}`, new Date(Date.now() + 3000));
  return payment !== null;
}

/** Gives up on a payment that nobody has made. Callers ask once more first, in case its notification was lost. */
async function abandon(found: Row.Payment, states: PaymentState[]): Promise<void> {
  await transaction(async () => {
    const payment = await lockedPayment({ id: found.id });
    if (!payment || !states.includes(payment.state)) return;
    await closePayments(PROVIDER_ACTOR, payment.orderId, { id: payment.id });
    await cancelUnpaidOrder(payment, toOrderRecord(await findOrderRow({ id: payment.orderId })));
  });
}

/** Ends an open payment because the shopper wants to go back, or to pay another way. */
export async function withdrawPayment(token: string): Promise<Row.Payment> {
  const payment = (await findPayment(token)) ?? refuse("NOT_FOUND");
  if (payment.state === "draft") await askUnlessRecent(payment, NOTIFIED_GAP_MS);
  await abandon(payment, ["draft"]);
  return (await findPayment(token)) ?? payment;
}

export const expirePayments: Job<void> = {
  name: "expire_payments",
  schedule: "* * * * *",
  async run() {
    const due = {
      state: { in: ["draft", "pending"] },
      expiresAt: { lte: new Date() },
    } satisfies Prisma.PaymentWhereInput;
    for await (const payments of inBatches(100, ({ where, ...window }) =>
      db().payment.findMany({ ...window, where: { ...where, ...due } }),
    )) {
      for (const payment of payments) {
        const isAnswered = await askUnlessRecent(payment, -1);
        // `abandon` gets the state from before the check, so it spares a payment that has just become pending.
        if (isAnswered || Date.now() - Number(payment.expiresAt) > GRACE_MS)
          await abandon(payment, [payment.state]);
      }
    }
  },
};
