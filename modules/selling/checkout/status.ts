import type { Visit } from "@/modules/storefront/visits/visit";
import { type Receipt, toReceipt } from "@/modules/selling/orders/receipt";
import { toOrderRecord } from "@/modules/selling/orders/record";
import { findOrderRow } from "@/modules/selling/orders/row";
import type { PaymentContext, Prompt } from "@/modules/selling/payments/provider";
import { findProvider, providerText } from "@/modules/selling/payments/providers";
import type { PaymentState } from "@/modules/selling/payments/states";
import { contextOf, statusPath } from "@/modules/selling/payments/store";
import { customerIdOf } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { moneyText } from "@/platform/numbers/money";
import { isToken } from "@/platform/access/secrets";
import { refreshPayment } from "./check";

export interface PaymentStatus {
  token: string;
  state: PaymentState;
  isOffline: boolean;
  isTest: boolean;
  /** The shop received the money, but it did not count towards this order. */
  isStray: boolean;
  /** Set if the order was cancelled when its payment failed, so that the shopper must check out again. */
  checkoutPath: string | null;
  providerName: string;
  amount: string;
  prompt: Prompt | null;
  expiresAt: string | null;
  order: Receipt;
}

export async function paymentStatus(visit: Visit, token: string): Promise<PaymentStatus | null> {
  const payment = await refreshPayment(token);
  if (!payment) return null;
  const row = await findOrderRow({ id: payment.orderId });
  const provider = await findProvider(payment.provider);
  return {
    token,
    state: payment.state,
    isTest: payment.isTest,
    isOffline: payment.operation === "offline",
    isStray: !payment.paidOrder && (payment.state === "done" || payment.attention !== null),
    checkoutPath:
      row.state === "cancelled" && row.cartId === null
        ? `/shop/checkout${row.quoteId ? `?quote=${row.quoteId}` : ""}`
        : null,
    providerName: provider ? providerText(provider, visit.language).name : payment.provider,
    amount: moneyText(payment.amount, { decimals: row.currencyDecimals }),
    prompt: payment.prompt as Prompt | null,
    expiresAt: payment.expiresAt?.toISOString() ?? null,
    order: toReceipt(toOrderRecord(row)),
  };
}

/** The status page of a checkout that this visitor began and has not finished. */
export async function unfinishedCheckout(
  visit: Visit,
  cartToken: string | undefined,
): Promise<string | null> {
  const customerId = customerIdOf(visit.actor);
  if (!customerId && !isToken(cartToken ?? "")) return null;
  const cart = {
    siteId: visit.site.id,
    ...(customerId ? { customerId } : { token: cartToken, customerId: null }),
  };
  const payment = await db().payment.findFirst({
    where: { state: "draft", order: { isHeld: true, cart } },
    orderBy: { id: "desc" },
  });
  return payment && statusPath(payment);
}

/** A payment for its own provider's pages and routes. */
export async function providerPayment(code: string, token: string): Promise<PaymentContext | null> {
  const provider = await findProvider(code);
  const payment = isToken(token) ? await db().payment.findUnique({ where: { token, provider: code } }) : null;
  return provider && payment ? contextOf(payment, provider) : null;
}

/** The status page of an order that waits for its buyer to pay. */
export async function unfinishedPayment({ id, isHeld }: Receipt): Promise<string | null> {
  const payment = isHeld && (await db().payment.findFirst({ where: { orderId: id, state: "draft" } }));
  return payment ? statusPath(payment) : null;
}
