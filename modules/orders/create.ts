import { z } from "zod";
import { addressInput } from "@/modules/customers/address";
import { ensureCustomer, findCustomerId } from "@/modules/customers/customers";
import { refuseUnorderable } from "@/modules/offers/assess";
import { staffVisit } from "@/modules/offers/staff-visit";
import { installedProviders } from "@/modules/payments/providers";
import { BY_HAND } from "@/modules/payments/store";
import { lockPromotions } from "@/modules/promotions/eligible";
import { lockStock } from "@/modules/stock/move";
import { type Actor, authorize } from "@/platform/access";
import { transaction } from "@/platform/db/client";
import { email, id, text, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse, refuseIfAny } from "@/platform/refusal";
import { mailConfirmation } from "./mail";
import type { OrderRecord } from "./record";
import { insertOrder } from "./snapshot";
import { staffBill, staffChoices } from "./staff-bill";
import { assessStaffLines, draftLines, type DraftOptions, staffLines } from "./staff-lines";

export const newOrder = z.strictObject({
  email,
  siteId: id.nullish(),
  customerId: id.nullish(),
  address: addressInput.nullish(),
  billingAddress: addressInput.nullish(),
  ...staffChoices,
  note: textOrBlank(2000),
  paymentProvider: text(100).optional(),
  pricelistId: id.nullish(),
  lines: staffLines,
  notify: z.boolean().default(false),
});

/** It decides which instructions the buyer gets. They may still pay online, from the order's page. */
async function offlinePayment(
  code: string | undefined,
): Promise<{ paymentProvider: string; isOnAccount: boolean }> {
  const offline = (await installedProviders()).filter(({ flow }) => flow === "offline");
  const provider = offline.find((one) => (code ? one.code === code : !one.isCredit));
  if (code && !provider)
    refuse("INVALID_CHOICE", "paymentProvider", { choices: offline.map((one) => one.code) });
  return { paymentProvider: provider?.code ?? BY_HAND, isOnAccount: provider?.isCredit ?? false };
}

/** An order that staff enter for a customer, at that customer's prices and under the same rules. */
export async function createOrder(
  actor: Actor,
  input: unknown,
  { mayBeEmpty = false }: DraftOptions = {},
): Promise<OrderRecord> {
  authorize(actor, "orders");
  const {
    lines,
    siteId,
    pricelistId,
    customerId: named,
    notify,
    deliveryMethodId,
    couponCode,
    ...details
  } = parseInput(mayBeEmpty ? newOrder.extend({ lines: draftLines }) : newOrder, input);
  return transaction(async () => {
    await lockStock(lines.map((line) => line.variantId));
    const known = named ?? (await findCustomerId(details.email));
    const visit = await staffVisit(actor, { siteId, pricelistId, customerId: known });
    await lockPromotions(visit.site, { couponCode });
    const assessment = await assessStaffLines(visit, lines);
    if (lines.length > 0) refuseUnorderable(assessment);
    const bill = await staffBill(visit, assessment, {
      ...details,
      customerId: known,
      deliveryMethodId,
      couponCode,
    });
    refuseIfAny(bill.problems);
    const customerId = known ?? (await ensureCustomer(actor, { ...details.address, email: details.email }));
    const order = await insertOrder(visit, assessment, bill, {
      ...details,
      customerId,
      ...(await offlinePayment(details.paymentProvider)),
    });
    if (notify) await mailConfirmation(order);
    return order;
  });
}
