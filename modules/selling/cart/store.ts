import { z } from "zod";
import type { WantedLine } from "@/modules/storefront/offers/assess";
import { type Holdings, holdingsOf } from "@/modules/storefront/offers/holdings";
import { loadSellables } from "@/modules/storefront/offers/sellable";
import { inCurrency, type Visit, withClaims } from "@/modules/storefront/visits/visit";
import { unlockList } from "@/modules/goods/pricing/visitor-list";
import { customerIdOf } from "@/platform/access/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { decimal } from "@/platform/numbers/decimal";
import { textOrNull } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import type { Job } from "@/platform/jobs/queue";
import { refuse } from "@/platform/errors/refusal";
import { isToken, randomToken } from "@/platform/access/secrets";

export const MAX_LINES = 1000;
export const CART_LIFETIME_DAYS = 90;

export type Cart = Row.Cart & {
  lines: (Row.CartLine & { variant: { productId: number } })[];
  order: { id: number } | null;
  quote: Row.Quote | null;
};

export interface CartLine extends WantedLine {
  id: number;
}

export const newCart = z.strictObject({ pricelistCode: textOrNull(200).optional() });

/** Carts are temporary, so their writes are not announced to history, webhooks or automation. */
export async function createCart(visit: Visit, input: unknown = {}): Promise<Cart> {
  const { pricelistCode } = parseInput(newCart, input);
  if (pricelistCode) await unlockList(visit.site, pricelistCode);
  const row = await db().cart.create({
    data: {
      token: randomToken(),
      siteId: visit.site.id,
      customerId: customerIdOf(visit.actor),
      pricelistCode,
    },
  });
  return { ...row, lines: [], order: null, quote: null };
}

type CartOwner = Pick<Visit, "actor" | "site">;

const WITH_LINES = {
  lines: { orderBy: { id: "asc" }, include: { variant: { select: { productId: true } } } },
  order: { select: { id: true } },
  quote: true,
} as const;

/** The token alone opens a guest's cart. A customer's cart also needs that customer to be signed in. */
export async function findCart(visit: CartOwner, token: string | undefined): Promise<Cart | null> {
  if (!token || !isToken(token)) return null;
  return db().cart.findUnique({
    where: {
      token,
      siteId: visit.site.id,
      OR: [{ customerId: null }, { customerId: customerIdOf(visit.actor) }],
    },
    include: WITH_LINES,
  });
}

/** The cart that a visitor is filling: a customer's follows them between devices, and a guest's is their token's. */
export async function findOpenCart(visit: CartOwner, token?: string): Promise<Cart | null> {
  const customerId = customerIdOf(visit.actor);
  if (customerId) {
    const where = { customerId, siteId: visit.site.id, order: null, quoteId: null };
    return db().cart.findFirst({ where, orderBy: { id: "asc" }, include: WITH_LINES });
  }
  const cart = await findCart(visit, token);
  return cart?.order ? null : cart;
}

/** Two devices of one customer may ask at once, and must end up with the same cart. */
export function ensureOpenCart(visit: Visit, token?: string): Promise<Cart> {
  return transaction(async () => {
    const customerId = customerIdOf(visit.actor);
    if (customerId) await lockName(`cart of ${customerId}`);
    return (await findOpenCart(visit, token)) ?? createCart(visit);
  });
}

/** Locks the cart, so that its changes and checkouts run one at a time. This also postpones its expiry. */
export async function lockCart(visit: Visit, token: string): Promise<Cart> {
  if (isToken(token)) await db().cart.updateMany({ where: { token }, data: { updatedAt: new Date() } });
  return (await findCart(visit, token)) ?? refuse("NOT_FOUND");
}

/** Locks a cart in order to change its lines. A quote's cart is refused. */
export async function lockOpenCart(visit: Visit, token: string): Promise<Cart> {
  const cart = await lockCart(visit, token);
  if (cart.order) refuse("CART_ALREADY_ORDERED");
  return cart.quote ? refuse("QUOTE_CLOSED") : cart;
}

/** A cart made with a code is priced by that code's list, for as long as the list keeps the code. */
export async function visitFor(visit: Visit, cart: Cart): Promise<Visit> {
  if (cart.quote) return inCurrency(visit, cart.quote.currency);
  return cart.pricelistCode ? withClaims(visit, { code: cart.pricelistCode }) : visit;
}

export async function loadLines(visit: Visit, cart: Cart): Promise<CartLine[]> {
  const items = await loadSellables(
    visit,
    cart.lines.map((line) => line.variantId),
  );
  const quoted = (cart.quote?.lines ?? []) as { variantId: number; note: string; unitPrice: string }[];
  const agreed = new Map(
    quoted.map(({ variantId, note, unitPrice }) => [`${variantId} ${note}`, decimal(unitPrice)]),
  );
  return cart.lines.flatMap(({ id, variantId, quantity, note }) => {
    const item = items.get(variantId);
    return item
      ? [{ id, item, quantity: decimal(quantity), note, agreedPrice: agreed.get(`${variantId} ${note}`) }]
      : [];
  });
}

export function cartHoldings(cart: Cart | null): Holdings {
  return holdingsOf(
    (cart?.lines ?? []).map(({ variantId, variant, quantity }) => ({
      variantId,
      ...variant,
      quantity: decimal(quantity),
    })),
  );
}

export const forgetOldCarts: Job<void> = {
  name: "forget_old_carts",
  schedule: "23 3 * * *",
  async run() {
    const cutoff = new Date(Date.now() - CART_LIFETIME_DAYS * 86_400_000);
    await db().cart.deleteMany({ where: { updatedAt: { lt: cutoff } } });
  },
};
