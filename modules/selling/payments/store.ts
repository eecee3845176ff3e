import { mailShop, mailContext } from "@/modules/base/mail/context";
import { originOf } from "@/modules/base/sites/shop";
import { type Actor, systemActor } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { decimalParameter } from "@/platform/db/parameters";
import { decimalText } from "@/platform/numbers/decimal";
import { storableText } from "@/platform/input/fields";
import { moneyText } from "@/platform/numbers/money";
import { randomToken, sha256 } from "@/platform/access/secrets";
import type { PaymentContext } from "./provider";
import { type InstalledProvider, providerSettings } from "./providers";
import type { Attention } from "./states";

export type NewPayment = Pick<
  Prisma.PaymentUncheckedCreateInput,
  | "provider"
  | "operation"
  | "amount"
  | "isTest"
  | "state"
  | "expiresAt"
  | "parentId"
  | "paidOrder"
  | "attention"
  | "message"
  | "providerReference"
  | "paidOn"
  | "isManual"
  | "actorName"
  | "invoiceId"
  | "accountPaymentId"
>;

/** Stands for a provider where there is none: staff took the money, or nothing was owed. */
export const BY_HAND = "manual";

export const PROVIDER_ACTOR: Actor = systemActor("Payment provider");

function forHistory({ reference, provider, state, amount, attention }: Row.Payment): object {
  return { reference, provider, state, amount: decimalText(amount), attention };
}

interface PaidOrder {
  id: number;
  number: string;
}

/** Like every write here, it needs the order to be locked. */
export async function addPayment(actor: Actor, order: PaidOrder, fields: NewPayment): Promise<Row.Payment> {
  return addPaymentAfter(await db().payment.count({ where: { orderId: order.id } }), actor, order, fields);
}

/** For a caller that knows how many payments the order has. */
export async function addPaymentAfter(
  earlier: number,
  actor: Actor,
  order: PaidOrder,
  fields: NewPayment,
): Promise<Row.Payment> {
  const reference = earlier === 0 ? order.number : `${order.number}-${earlier + 1}`;
  const payment = await db().payment.create({
    data: {
      ...fields,
      amount: decimalParameter(fields.amount),
      reference,
      token: randomToken(),
      orderId: order.id,
    },
  });
  await announce(actor, { model: "payment", id: payment.id, before: null, after: forHistory(payment) });
  return payment;
}

export async function writePayment(
  actor: Actor,
  before: Row.Payment,
  data: Prisma.PaymentUncheckedUpdateInput,
): Promise<Row.Payment> {
  const after = await db().payment.update({ where: { id: before.id }, data });
  await announce(actor, {
    model: "payment",
    id: after.id,
    before: forHistory(before),
    after: forHistory(after),
  });
  return after;
}

/** Locks a payment's order, and then reads the payment. */
export async function lockedPayment(where: Prisma.PaymentWhereUniqueInput): Promise<Row.Payment | null> {
  const found = await db().payment.findUnique({ where, select: { orderId: true } });
  if (found) await lockRows("Order", [found.orderId]);
  return found && db().payment.findUnique({ where });
}

/** Stored in the transaction that acts on it, so that it counts as seen only if it had its effect. */
export async function isNewEvent(
  { id: paymentId }: Row.Payment,
  eventId: string | undefined,
): Promise<boolean> {
  if (!eventId) return true;
  return (
    (
      await db().paymentEvent.createMany({
        data: { paymentId, eventId: sha256(eventId) },
        skipDuplicates: true,
      })
    ).count > 0
  );
}

/** Marks a payment for staff, and mails the shop. */
export async function flagPayment(payment: Row.Payment, attention: Attention, message = ""): Promise<void> {
  const shown = storableText(message).slice(0, 500);
  await writePayment(PROVIDER_ACTOR, payment, { attention, message: shown });
  if (payment.attention === attention) return;
  const { site, id, number } = await db().order.findUniqueOrThrow({
    where: { id: payment.orderId },
    include: { site: true },
  });
  await mailShop(
    site,
    (t) => ({
      subject: t("mail.attention.subject", { number }),
      text: [t(`mail.attention.${attention}`), shown].filter(Boolean).join("\n\n"),
    }),
    `/admin/orders/${id}`,
  );
}

export function statusPath({ token }: { token: string }): string {
  return `/payment/status?token=${token}`;
}

export async function contextOf(payment: Row.Payment, provider: InstalledProvider): Promise<PaymentContext> {
  const { site, ...order } = await db().order.findUniqueOrThrow({
    where: { id: payment.orderId },
    include: { site: true },
  });
  const { reference, token, state, isTest, providerReference, expiresAt } = payment;
  return {
    reference,
    token,
    state,
    isTest,
    providerReference,
    expiresAt,
    amount: moneyText(payment.amount, { decimals: order.currencyDecimals }),
    currency: order.currency,
    orderNumber: order.number,
    email: order.email,
    shopName: site.name,
    origin: originOf(site),
    returnUrl: (await mailContext(site, order.language)).origin + statusPath(payment),
    settings: await providerSettings(provider).load(),
  };
}
