import { z } from "zod";
import type { BillChoices } from "@/modules/selling/billing/bill";
import type { Visit } from "@/modules/storefront/visits/visit";
import { eligiblePromotions, findCoupon } from "@/modules/selling/promotions/eligible";
import { activeMethods } from "@/modules/selling/shipping/methods";
import { vatNumber } from "@/modules/base/tax/vat-number";
import { customerIdOf } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { db, type Prisma, transaction } from "@/platform/db/client";
import { country, email, id, text, textOrNull } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse, refuseIfAny } from "@/platform/errors/refusal";
import { type Cart, lockCart } from "./store";

/** What has been entered at checkout so far. It is checked only when the order is placed. */
export type CartChoices = {
  email?: string;
  country?: string;
  region?: string;
  postcode?: string;
  vatNumber?: string;
  deliveryMethodId?: number;
  /** The whole form as it was last sent, for a shopper who comes back from a payment that failed. */
  entries?: Record<string, string>;
};

const choicesInput = z.object({
  email: email.optional().catch(undefined),
  country: country.optional().catch(undefined),
  region: text(100).optional().catch(undefined),
  postcode: text(20).optional().catch(undefined),
  vatNumber: vatNumber.optional().catch(undefined),
  deliveryMethodId: id.optional().catch(undefined),
  entries: z
    .record(text(40), text(2000))
    .refine((all) => Object.keys(all).length <= 40)
    .optional()
    .catch(undefined),
});

export function choicesOf(cart: Cart): CartChoices {
  return cart.choices as CartChoices;
}

export function billChoices(visit: Visit, cart: Cart): BillChoices {
  const { country: chosen, region, postcode, entries, ...choices } = choicesOf(cart);
  return {
    ...choices,
    couponCode: cart.couponCode,
    // A quote's prices are final, so no promotion applies.
    keptPromotions: cart.quote ? [] : undefined,
    customerId: customerIdOf(visit.actor),
    destination: chosen ? { country: chosen, region, postcode } : undefined,
  };
}

function changeCart(
  visit: Visit,
  token: string,
  change: (cart: Cart) => Promise<Prisma.CartUpdateInput>,
): Promise<Cart> {
  return transaction(async () => {
    const cart = await lockCart(visit, token);
    if (cart.order) refuse("CART_ALREADY_ORDERED");
    return { ...cart, ...(await db().cart.update({ where: { id: cart.id }, data: await change(cart) })) };
  });
}

/** Half-typed entries are left out rather than refused, since the shopper is still at work on them. */
export function saveChoices(visit: Visit, token: string, input: unknown): Promise<Cart> {
  return changeCart(visit, token, async (cart) => ({
    choices: { entries: choicesOf(cart).entries, ...parseInput(choicesInput, input) },
  }));
}

/** A coupon below its minimum is kept, and counts once the cart has grown. Null removes it. */
export async function setCoupon(visit: Visit, token: string, typed: string | null): Promise<Cart> {
  const couponCode = typed ? (await findCoupon(visit.site, typed)).code : null;
  return changeCart(visit, token, async (cart) => {
    const { problem } = await eligiblePromotions(
      visit.site,
      { ...billChoices(visit, cart), couponCode },
      visit.now,
    );
    refuseIfAny(distinct([problem]));
    return { couponCode };
  });
}

export const cartPatch = z
  .strictObject({
    couponCode: textOrNull(100),
    country,
    region: text(100),
    postcode: text(20),
    vatNumber,
    deliveryMethodId: id,
  })
  .partial();

/** For clients that want the true total before they check out. */
export async function updateCart(visit: Visit, token: string, input: unknown): Promise<Cart> {
  const { couponCode, ...patch } = parseInput(cartPatch, input);
  if (
    patch.deliveryMethodId &&
    !(await activeMethods(visit.site)).some((method) => method.id === patch.deliveryMethodId)
  )
    refuse("UNKNOWN_REFERENCE", "deliveryMethodId");
  if (couponCode !== undefined) await setCoupon(visit, token, couponCode);
  return changeCart(visit, token, async (cart) => ({ choices: { ...choicesOf(cart), ...patch } }));
}

/** A customer has one open cart, so an old one does not come back while they are filling another. */
export async function mayReopen(cartId: number | null): Promise<boolean> {
  const cart = cartId && (await db().cart.findUnique({ where: { id: cartId } }));
  if (!cart) return false;
  return (
    !cart.customerId ||
    cart.quoteId !== null ||
    (await db().cart.count({
      where: { customerId: cart.customerId, siteId: cart.siteId, order: null, quoteId: null },
    })) === 0
  );
}
