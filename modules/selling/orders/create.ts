import { refuseIfStreetless } from "@/modules/buyers/customers/address";
import { ensureCustomer, findCustomerId } from "@/modules/buyers/customers/customers";
import { staffVisit } from "@/modules/storefront/visits/staff-visit";
import type { Visit } from "@/modules/storefront/visits/visit";
import { installedProviders, providerSettings } from "@/modules/selling/payments/providers";
import { BY_HAND } from "@/modules/selling/payments/store";
import { lockPromotions } from "@/modules/selling/promotions/eligible";
import { lockStock } from "@/modules/goods/stock/move";
import { type Actor, authorize } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { transaction } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { refuse, refuseIfAny } from "@/platform/errors/refusal";
import { languageOfSite } from "./language";
import { insertOrder } from "./insert";
import { draftLines, type DraftOptions } from "./line-input";
import { mailConfirmation } from "./mail";
import { newOrder } from "./order-input";
import { planOrder, problemsOfPlan } from "./plan/plan-order";
import type { OrderRecord } from "./record";

/**
 * Chooses a staff order's way to pay, which decides the instructions that the buyer gets. They may still pay
 * online.
 */
export async function offlinePayment(
  code: string | undefined,
  hasAccount: boolean,
): Promise<{ paymentProvider: string; isOnAccount: boolean }> {
  const offline = (await installedProviders()).filter(({ flow }) => flow === "offline");
  const account = hasAccount ? offline.find(({ isCredit }) => isCredit) : undefined;
  const isAccountOpen = account && (await providerSettings(account).load()).state === "enabled";
  const usual = isAccountOpen ? account : offline.find(({ isCredit }) => !isCredit);
  const provider = code ? offline.find((one) => one.code === code) : usual;
  if (code && !provider)
    refuse("INVALID_CHOICE", "paymentProvider", { choices: offline.map((one) => one.code) });
  return { paymentProvider: provider?.code ?? BY_HAND, isOnAccount: provider?.isCredit ?? false };
}

export function defaultsToOnAccount({ company, shop }: Visit): boolean {
  return shop.ordersOnAccount && Boolean(company?.creditLimit);
}

/** An order that staff enter for a customer, at that customer's prices and under the same rules. */
export async function createOrder(
  actor: Actor,
  input: unknown,
  { mayBeEmpty = false }: DraftOptions = {},
): Promise<OrderRecord> {
  authorize(actor, "orders");
  const parsed = parseInput(mayBeEmpty ? newOrder.extend({ lines: draftLines }) : newOrder, input);
  const {
    lines,
    siteId,
    pricelistId,
    notify,
    deliveryMethodId,
    couponCode,
    paymentDays,
    language,
    ...details
  } = parsed;
  return transaction(async () => {
    await lockStock(distinct(lines.map(({ variantId }) => variantId)));
    const knownId = details.customerId ?? (await findCustomerId(details.email));
    const usual = await staffVisit(actor, { siteId, pricelistId, customerId: knownId });
    const visit = language ? { ...usual, language: languageOfSite(usual.site, language) } : usual;
    await lockPromotions(visit.site, { couponCode });
    // With no address given, the visit is already taxed at the customer's default address.
    const plan = await planOrder(visit, { ...parsed, customerId: knownId }, null);
    if (!plan.totals.delivery?.isPickup) refuseIfStreetless(details.address);
    refuseIfAny(problemsOfPlan(plan));
    // An order that starts empty goes on account only if the API client asks, or its later lines could hit
    // the credit limit.
    const payment = await offlinePayment(details.paymentProvider, defaultsToOnAccount(visit) && !mayBeEmpty);
    const { order } = await insertOrder(visit, plan, {
      ...details,
      ...payment,
      address: details.address === undefined ? visit.company?.address : details.address,
      paymentDays: paymentDays ?? undefined,
      customerId: knownId ?? (await ensureCustomer(actor, { ...details.address, email: details.email })),
    });
    if (notify) await mailConfirmation(order);
    return order;
  });
}
