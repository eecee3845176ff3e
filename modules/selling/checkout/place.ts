import { z } from "zod";
import { type BillChoices, billOf } from "@/modules/selling/billing/bill";
import type { Bill } from "@/modules/selling/billing/types";
import { billChoices } from "@/modules/selling/cart/choices";
import { type Cart, loadLines, lockCart, visitFor } from "@/modules/selling/cart/store";
import {
  addressInput,
  pickupAddressInput,
  refuseIfStreetless,
  strictAddressInput,
  strictPickupAddressInput,
} from "@/modules/buyers/customers/address";
import { keepFirstAddress } from "@/modules/buyers/customers/address-book";
import { ensureCustomer } from "@/modules/buyers/customers/customers";
import { assessLines, refuseUnorderable } from "@/modules/storefront/offers/assess";
import type { Visit } from "@/modules/storefront/visits/visit";
import { askForApproval, releaseOrder } from "@/modules/selling/orders/approval";
import { insertOrder } from "@/modules/selling/orders/insert";
import { checkAcceptance, keepTexts, type LegalText } from "@/modules/selling/orders/legal-texts";
import { buyersFields } from "@/modules/selling/orders/order-input";
import { markOrderPaid } from "@/modules/selling/orders/pay";
import { planFromBill } from "@/modules/selling/orders/plan/from-bill";
import type { OrderRecord } from "@/modules/selling/orders/record";
import type { OrderRow } from "@/modules/selling/orders/row";
import { checkoutPaymentOptions, chosenProvider } from "@/modules/selling/payments/providers";
import { BY_HAND } from "@/modules/selling/payments/store";
import { lockPromotions } from "@/modules/selling/promotions/eligible";
import { markAccepted } from "@/modules/selling/quotes/buyer";
import { activeMethods } from "@/modules/selling/shipping/methods";
import { lockStock } from "@/modules/goods/stock/move";
import { vatNumber } from "@/modules/base/tax/vat-number";
import { customerIdOf, systemActor } from "@/platform/access/access";
import { today } from "@/platform/calendar/days";
import { withBatchedHistory } from "@/platform/records/changes";
import { decimal } from "@/platform/numbers/decimal";
import { decimalField, email, id, text, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse, refuseIfAny } from "@/platform/errors/refusal";
import { openPayment, paymentChoice, type Placed, startPayment, toPlaced } from "./start";

export const checkoutInput = z.strictObject({
  email,
  address: pickupAddressInput.describe("A pick-up needs only `name` and `country`"),
  billingAddress: addressInput.nullish(),
  vatNumber: vatNumber.optional(),
  deliveryMethodId: id.optional(),
  note: textOrBlank(2000),
  reference: buyersFields.reference,
  wantedDate: buyersFields.wantedDate.optional(),
  ...paymentChoice,
  expectedTotal: decimalField({ min: "0", max: "1e24" }).optional(),
  expectedCurrency: text(10).optional(),
  acceptsTerms: z
    .boolean()
    .optional()
    .describe("Whether the buyer ticked a box for the terms, if you show one"),
  legalVersion: text(100)
    .optional()
    .describe("From GET /legal. It is refused if the texts have changed since."),
});

export type CheckoutInput = z.output<typeof checkoutInput>;

/** What was sent with the checkout wins over what the cart had saved. */
function checkoutChoices(
  visit: Visit,
  cart: Cart,
  input: Pick<CheckoutInput, "email" | "address" | "vatNumber" | "deliveryMethodId">,
): BillChoices {
  const saved = billChoices(visit, cart);
  return {
    ...saved,
    email: input.email,
    destination: input.address,
    vatNumber: input.vatNumber ?? saved.vatNumber,
    deliveryMethodId: input.deliveryMethodId ?? saved.deliveryMethodId,
  };
}

/** A coupon that does not apply is no obstacle if the shopper was shown the total without it. */
function refuseBillProblems({ totals, problems }: Bill, expectedTotal: CheckoutInput["expectedTotal"]): void {
  const sawThisTotal = decimal(totals.total).eq(expectedTotal ?? -1);
  refuseIfAny(problems.filter(({ field }) => field !== "couponCode" || !sawThisTotal));
}

function refuseChangedTotal(
  total: string,
  currency: string,
  { expectedTotal, expectedCurrency }: Pick<CheckoutInput, "expectedTotal" | "expectedCurrency">,
): void {
  if (!decimal(total).eq(expectedTotal ?? total) || currency !== (expectedCurrency ?? currency)) {
    refuse("TOTAL_CHANGED", "expectedTotal", { total, currency });
  }
}

/** The customer who is signed in. For a guest, the customer with that email, who is created if need be. */
async function orderingCustomerId({ actor }: Visit, input: CheckoutInput): Promise<number> {
  const ownId = customerIdOf(actor);
  if (ownId && input.address.street) await keepFirstAddress(actor, ownId, input.address);
  return ownId ?? ensureCustomer(actor, { ...input.address, email: input.email });
}

/** Takes a new order's first step. One that is held for an online payment has none until the provider reports. */
async function advanceNewOrder(order: OrderRecord, hasProvider: boolean): Promise<OrderRecord> {
  if (order.needsApproval) await askForApproval(order);
  else if (!hasProvider) return markOrderPaid(systemActor("Checkout"), order.id);
  else if (!order.isHeld) return releaseOrder(systemActor("Checkout"), order);
  return order;
}

interface Ordered {
  id: number;
  /** The order as it was stored, if it only waits for an offline payment and so need not be read again. */
  finished?: OrderRow;
}

/** Checks everything again, takes the stock, and opens the payment. No other server is called in here. */
async function orderFromCart(
  visitor: Visit,
  token: string,
  input: CheckoutInput,
  legalTexts: LegalText[],
): Promise<Ordered> {
  const {
    expectedTotal,
    expectedCurrency,
    deliveryMethodId,
    paymentProvider,
    payment,
    legalVersion,
    ...details
  } = input;
  const cart = await lockCart(visitor, token);
  if (cart.order) return cart.order;
  if (details.wantedDate && details.wantedDate < today(visitor.site.timeZone))
    refuse("DAY_HAS_PASSED", "wantedDate");
  checkAcceptance(visitor.site, legalTexts, input);
  await lockStock(cart.lines.map((line) => line.variantId));
  await lockPromotions(visitor.site, cart);
  const visit = await visitFor(visitor, cart);
  const assessment = await assessLines(visit, await loadLines(visit, cart));
  refuseUnorderable(assessment);

  const choices = checkoutChoices(visit, cart, { ...details, deliveryMethodId });
  const bill = await billOf(visit, assessment, choices);
  const { total } = bill.totals;
  const { currency } = assessment;
  if (!bill.totals.delivery?.isPickup) refuseIfStreetless(details.address);
  refuseBillProblems(bill, expectedTotal);
  refuseChangedTotal(total, currency.code, { expectedTotal, expectedCurrency });

  const ways = await checkoutPaymentOptions(visit, {
    amount: total,
    currency,
    country: details.address.country,
  });
  const isPaidLater = decimal(total).lte(0) || (ways.needsApproval && ways.offered.length === 0);
  const provider = isPaidLater ? null : chosenProvider(ways.offered, paymentProvider);
  if (cart.quote) await markAccepted(visit, cart.quote);

  const customerId = await orderingCustomerId(visit, input);
  const { row, order } = await insertOrder(visit, planFromBill(visit, assessment, bill), {
    ...details,
    customerId,
    cartId: cart.id,
    vatNumber: choices.vatNumber,
    paymentProvider: provider?.code ?? BY_HAND,
    isHeld: !ways.needsApproval && provider?.flow !== "offline",
    isOnAccount: provider?.isCredit,
    needsApproval: ways.needsApproval,
    quoteId: cart.quoteId,
    legalTexts: await keepTexts(legalTexts),
  });
  const payments = provider ? [await openPayment(visit.actor, order, provider)] : [];
  const advanced = await advanceNewOrder(order, provider !== null);
  const isFinished = provider?.flow === "offline" && advanced === order;
  return { id: order.id, finished: isFinished ? { ...row, payments } : undefined };
}

export interface CheckoutOptions {
  legalTexts?: LegalText[];
  /** Holds the addresses to all of their countries' rules. It is for screens, as the API has always taken looser ones. */
  checksAddresses?: boolean;
}

/** A schema is compiled when it is first used, so these are made once. */
const INPUTS = {
  loose: {
    delivery: checkoutInput.extend({ address: addressInput }),
    pickup: checkoutInput,
  },
  strict: {
    delivery: checkoutInput.extend({
      address: strictAddressInput,
      billingAddress: strictAddressInput.nullish(),
    }),
    pickup: checkoutInput.extend({
      address: strictPickupAddressInput,
      billingAddress: strictAddressInput.nullish(),
    }),
  },
};

const namedMethod = z.object({ deliveryMethodId: id });

/** Asks for the street along with everything else, unless the order could be picked up. */
async function inputFor(
  { site }: Visit,
  input: unknown,
  isStrict: boolean,
): Promise<z.ZodType<CheckoutInput>> {
  const namedId = namedMethod.safeParse(input).data?.deliveryMethodId;
  const mayBePickup = (await activeMethods(site)).some(
    (method) => method.kind === "pickup" && method.id === (namedId ?? method.id),
  );
  return INPUTS[isStrict ? "strict" : "loose"][mayBePickup ? "pickup" : "delivery"];
}

/** Turns a cart into an order and starts its payment. Asked twice, it answers with the same order. */
export async function placeOrder(
  visitor: Visit,
  token: string,
  input: unknown,
  { legalTexts = [], checksAddresses = false }: CheckoutOptions = {},
): Promise<Placed> {
  const parsed = parseInput(await inputFor(visitor, input, checksAddresses), input);
  const { id: orderId, finished } = await withBatchedHistory(() =>
    orderFromCart(visitor, token, parsed, legalTexts),
  );
  return finished ? toPlaced(finished) : startPayment(orderId, parsed.payment);
}
