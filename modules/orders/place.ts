import { z } from "zod";
import { loadLines, lockCart, visitFor } from "@/modules/cart/store";
import { keepFirstAddress } from "@/modules/customers/address-book";
import { ensureCustomer } from "@/modules/customers/customers";
import { assessLines } from "@/modules/offers/assess";
import type { Visit } from "@/modules/offers/visit";
import { lockStock } from "@/modules/stock/move";
import { customerIdOf } from "@/platform/access";
import { transaction } from "@/platform/db/client";
import { decimalField, email, text, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/money";
import { refuse } from "@/platform/refusal";
import { addressInput } from "@/modules/customers/address";
import { mailConfirmation } from "./mail";
import { toReceipt, type Receipt } from "./receipt";
import { findOrderRow, toOrderRecord } from "./record";
import { insertOrder, refuseUnorderable } from "./snapshot";

export const paymentProvider = z.enum(["transfer"]).default("transfer");

const checkoutInput = z.strictObject({
  email,
  address: addressInput,
  note: textOrBlank(2000),
  paymentProvider,
  expectedTotal: decimalField({ min: "0", max: "1e24" }).optional(),
  expectedCurrency: text(10).optional(),
});

/** Turns a cart into an order, checking everything again. Asked twice, it answers with the same order. */
export async function placeOrder(visitor: Visit, token: string, input: unknown): Promise<Receipt> {
  const { expectedTotal, expectedCurrency, ...details } = parseInput(checkoutInput, input);
  return transaction(async () => {
    const cart = await lockCart(visitor, token);
    if (cart.order) return toReceipt(toOrderRecord(await findOrderRow(cart.order)));
    await lockStock(cart.lines.map((line) => line.variantId));
    const visit = await visitFor(visitor, cart);
    const assessment = await assessLines(visit, await loadLines(visit, cart));
    refuseUnorderable(assessment);
    const { total, currency } = assessment;
    if (!total.eq(expectedTotal ?? total) || currency.code !== (expectedCurrency ?? currency.code)) {
      refuse("TOTAL_CHANGED", "expectedTotal", {
        total: moneyText(total, currency),
        currency: currency.code,
      });
    }
    const ownId = customerIdOf(visit.actor);
    if (ownId) await keepFirstAddress(visit.actor, ownId, details.address);
    const customerId =
      ownId ?? (await ensureCustomer(visit.actor, { ...details.address, email: details.email }));
    const order = await insertOrder(visit, assessment, { ...details, customerId, cartId: cart.id });
    await mailConfirmation(visit, order);
    return toReceipt(order);
  });
}
