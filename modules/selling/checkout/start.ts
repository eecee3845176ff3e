import { z } from "zod";
import type { Visit } from "@/modules/storefront/visits/visit";
import { cancelOrder } from "@/modules/selling/orders/cancel";
import { deleteOrder } from "@/modules/selling/orders/delete";
import { findReceipt, type Receipt, toReceipt } from "@/modules/selling/orders/receipt";
import { type OrderRecord, toOrderRecord } from "@/modules/selling/orders/record";
import {
  booksOfOrder,
  currencyOfOrder,
  findOrderRow,
  lockedOrder,
  type OrderRow,
} from "@/modules/selling/orders/row";
import { closePayments } from "@/modules/selling/payments/close";
import { BOOKKEEPING, isOnline } from "@/modules/selling/payments/ledger";
import type { Prompt, Started } from "@/modules/selling/payments/provider";
import {
  chosenProvider,
  findProvider,
  type OfferedProvider,
  offeredProviders,
} from "@/modules/selling/payments/providers";
import type { PaymentState } from "@/modules/selling/payments/states";
import {
  addPaymentAfter,
  contextOf,
  lockedPayment,
  PROVIDER_ACTOR,
  statusPath,
  writePayment,
} from "@/modules/selling/payments/store";
import type { Actor } from "@/platform/access/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { Decimal, decimal } from "@/platform/numbers/decimal";
import { id as recordId, storableText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { log } from "@/platform/logging/log";
import { moneyText } from "@/platform/numbers/money";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { isRefusal, Refusal, refuse } from "@/platform/errors/refusal";
import { clientAddress } from "@/platform/http/request-context";
import { errorMessage } from "@/platform/errors/setup-error";
import { reportPayment } from "./settle";

/** A placed order, and where its buyer goes next. */
export interface Placed extends Receipt {
  payment: { reference: string; state: PaymentState; statusUrl: string; prompt: Prompt | null } | null;
}

export const paymentChoice = {
  paymentProvider: text(100)
    .describe('Such as "transfer", the default. A refusal lists those that are offered.')
    .optional(),
  payment: z
    .record(text(100), text(2000))
    .refine((entries) => Object.keys(entries).length <= 50)
    .default({}),
};

const OPERATIONS = {
  offline: "offline",
  redirect: "online_redirect",
  inline: "online_direct",
  qr: "online_direct",
};

/** Each start costs a call to a provider, and may hold stock. */
const STARTS: RateLimit = { name: "payment", attempts: 300, minutes: 15 };

/** The order must be new, or have been read under its lock. */
export function openPayment(
  actor: Actor,
  order: OrderRecord,
  { code, flow, isTest, holdFor }: OfferedProvider,
  invoiceId?: number,
): Promise<Row.Payment> {
  return addPaymentAfter(order.payments.length, actor, order, {
    provider: code,
    operation: OPERATIONS[flow],
    amount: order.due,
    isTest,
    invoiceId,
    state: flow === "offline" ? "pending" : "draft",
    expiresAt: holdFor === null ? null : new Date(Date.now() + holdFor * 60_000),
  });
}

/** Undoes a checkout whose provider never answered. The shopper was given nothing to pay, so no money can follow. */
function undoCheckout(id: number, cause: string): Promise<boolean> {
  return transaction(async () => {
    const payment = await lockedPayment({ id });
    // A second click may have got through where this one failed.
    if (payment && (payment.state !== "draft" || payment.prompt)) return false;
    if (!payment) return true;
    await writePayment(PROVIDER_ACTOR, payment, { state: "error", message: cause.slice(0, 500) });
    if ((await findOrderRow({ id: payment.orderId })).isHeld) {
      await cancelOrder(PROVIDER_ACTOR, payment.orderId);
      await deleteOrder(PROVIDER_ACTOR, payment.orderId);
    }
    return true;
  });
}

async function callProvider(payment: Row.Payment, entries: Record<string, string>): Promise<void> {
  let started: Started;
  try {
    await spendAttempt(STARTS, clientAddress());
    const provider = await findProvider(payment.provider);
    started =
      (await provider?.start?.(await contextOf(payment, provider), entries)) ?? refuse("PROVIDER_DOWN");
  } catch (error) {
    log("payments").warn(
      { provider: payment.provider },
      `A payment could not be started: ${errorMessage(error)}`,
    );
    if (!(await undoCheckout(payment.id, storableText(errorMessage(error))))) return;
    throw isRefusal(error) ? error : new Refusal({ code: "PROVIDER_DOWN" });
  }
  const { providerReference, prompt, report } = started;
  await db().payment.updateMany({
    where: { id: payment.id, providerReference: null },
    data: { providerReference, prompt },
  });
  if (report) await reportPayment(payment.provider, payment.token, report);
}

function latestPayment({ payments }: OrderRow): Row.Payment | undefined {
  return payments.findLast(({ operation }) => !BOOKKEEPING.includes(operation));
}

/** Calls the provider, with no lock held, unless that has been done. A checkout that was cut short resumes here. */
export async function startPayment(orderId: number, entries: Record<string, string> = {}): Promise<Placed> {
  const row = await findOrderRow({ id: orderId });
  const payment = latestPayment(row);
  if (payment?.state !== "draft" || payment.prompt) return toPlaced(row);
  await callProvider(payment, entries);
  return toPlaced(await findOrderRow({ id: orderId }));
}

export function toPlaced(row: OrderRow): Placed {
  const payment = latestPayment(row);
  return {
    ...toReceipt(toOrderRecord(row)),
    payment: payment
      ? {
          reference: payment.reference,
          state: payment.state,
          statusUrl: statusPath(payment),
          prompt: payment.state === "draft" ? (payment.prompt as Prompt | null) : null,
        }
      : null,
  };
}

/** The online ways to pay an existing order, such as one that staff entered. */
export async function waysToPay(visit: Visit, order: Receipt): Promise<OfferedProvider[]> {
  if (order.isHeld || !order.steps.includes("markPaid") || !decimal(order.due).gt(0)) return [];
  const country = order.address?.country ?? visit.site.country;
  const currency = { code: order.currency, decimals: order.currencyDecimals };
  return (await offeredProviders(visit, { amount: order.due, currency, country })).filter(
    ({ flow }) => flow !== "offline",
  );
}

const payOrderInput = z.strictObject({ ...paymentChoice, invoiceId: recordId.optional() });

/** The order as if only its open part of this invoice were due. */
function limitedToInvoice(row: OrderRow, invoiceId: number): OrderRecord {
  const { invoices, due } = booksOfOrder(row);
  const open = invoices.find((invoice) => invoice.invoiceId === invoiceId)?.open;
  if (!open?.gt(0)) refuse("NOT_AN_OPEN_DEBT");
  return { ...toOrderRecord(row), due: moneyText(Decimal.min(open, due), currencyOfOrder(row)) };
}

/** Pays all that is due, or one invoice. If this payment fails, the order stays as it was. */
export async function payOrder(visit: Visit, token: string, input: unknown): Promise<Placed> {
  const { paymentProvider, payment, invoiceId } = parseInput(payOrderInput, input);
  const { id: orderId } = (await findReceipt(visit.site, token)) ?? refuse("NOT_FOUND");
  await transaction(async () => {
    const row = await lockedOrder(PROVIDER_ACTOR, orderId);
    const order = invoiceId ? limitedToInvoice(row, invoiceId) : toOrderRecord(row);
    if (
      order.payments.some((one) => isOnline(one) && (one.state === "pending" || one.state === "authorized"))
    )
      refuse("PAYMENT_UNDER_WAY");
    const provider = chosenProvider(await waysToPay(visit, order), paymentProvider);
    await closePayments(visit.actor, orderId, { state: "draft" });
    await openPayment(visit.actor, order, provider, invoiceId);
  });
  return startPayment(orderId, payment);
}
