import type { IncomingHttpHeaders } from "node:http";
import { LRUCache } from "lru-cache";
import { listClaimsOf, tokenInSessionCookie } from "@/platform/http/cookie-claims";
import { actorOf, findSession } from "@/modules/office/accounts/sessions";
import { wishedVariants } from "@/modules/selling/buying/lists";
import { findOpenCart } from "@/modules/selling/cart/store";
import { boughtProductIds, reviewedProductIds } from "@/modules/storefront/reviews/reviews";
import { audienceOf } from "@/modules/storefront/visits/audience";
import { openVisit } from "@/modules/storefront/visits/visit";
import { pagesForCustomer } from "@/modules/website/pages/visibility";
import type { ListClaims } from "@/modules/goods/pricing/visitor-list";
import { findSite } from "@/modules/base/sites/shop";
import { type Actor, ANONYMOUS, customerIdOf, isStaff } from "@/platform/access/access";
import type { Audience } from "@/platform/cache/audience";
import { personTag, PEOPLE, SHOP } from "@/platform/cache/tags";
import { cacheClock, isUnchanged } from "@/platform/cache/watch";
import { config } from "@/platform/runtime/config";
import type { Cookies } from "./cookies";

/** Counted in ids. It holds some 20,000 visitors with small histories, in about 30 MB at the very most. */
const MAX_SIZE = 1_000_000;
const SIZE_OF_ONE = 50;

interface Dated {
  tags: string[];
  readAt: number;
}

/** Who a session's cookie stands for. */
interface Account extends Dated {
  actor: Actor;
  claims: ListClaims;
  /** Null for a guest, and for staff. */
  audience: Audience | null;
  /** The audience, as it stands in the cache's key. */
  audienceKey: string;
  wished: { variantId: number; productId: number }[];
  boughtIds: Set<number>;
  reviewedIds: Set<number>;
  expiresAt: number;
}

interface Basket extends Dated {
  lines: number;
  productIds: Set<number>;
}

/** What the page cache must know of someone with a session or a cart. */
export interface Visitor {
  account: Account;
  basket: Basket;
}

const GUEST: Omit<Account, keyof Dated> = {
  actor: ANONYMOUS,
  claims: {},
  audience: null,
  audienceKey: "",
  wished: [],
  boughtIds: new Set(),
  reviewedIds: new Set(),
  expiresAt: Infinity,
};

function countryIn(headers: IncomingHttpHeaders): string | undefined {
  return headers[config().countryHeader?.toLowerCase() ?? ""]?.toString();
}

async function loadAccount(cookies: Cookies, headers: IncomingHttpHeaders): Promise<Omit<Account, "readAt">> {
  const token = await tokenInSessionCookie(cookies.session);
  const session = await findSession(token);
  // A session that is unknown stays so, but an account that is disabled can be enabled again.
  if (!session) return { ...GUEST, tags: token ? [personTag("users")] : [] };
  const tags = [personTag("user", session.user.id)];
  const actor = session.needsCode ? ANONYMOUS : actorOf(session.user);
  const customerId = customerIdOf(actor);
  const expiresAt = session.expiresAt.getTime();
  if (!customerId || isStaff(actor)) return { ...GUEST, actor, tags, expiresAt };
  const claims = listClaimsOf({ ...cookies, country: countryIn(headers) });
  const [visit, wished, bought, reviewed] = await Promise.all([
    openVisit(actor, headers.host, claims),
    wishedVariants(customerId),
    boughtProductIds(customerId),
    reviewedProductIds(customerId),
  ]);
  const audience = audienceOf(visit, await pagesForCustomer(visit.site, customerId));
  return {
    actor,
    claims,
    audience,
    audienceKey: JSON.stringify(Object.values(audience)),
    wished,
    boughtIds: new Set(bought),
    reviewedIds: new Set(reviewed),
    expiresAt,
    // Few companies change in a day, and one that is not approved yet is no part of the visit.
    tags: [...tags, personTag("customer", customerId), personTag("companies")],
  };
}

async function loadBasket(actor: Actor, cookies: Cookies, host?: string): Promise<Omit<Basket, "readAt">> {
  const cart = await findOpenCart({ actor, site: await findSite(host) }, cookies.cart);
  const customerId = customerIdOf(actor);
  return {
    lines: cart?.lines.length ?? 0,
    productIds: new Set(cart?.lines.map(({ variant }) => variant.productId)),
    tags: [
      ...(cart ? [personTag("cart", cart.id)] : []),
      ...(customerId ? [personTag("carts", customerId)] : []),
    ],
  };
}

function holds({ tags, readAt }: Dated): boolean {
  return isUnchanged([SHOP, PEOPLE, ...tags], readAt);
}

function isCurrent(account: Account): boolean {
  return Date.now() < account.expiresAt && holds(account);
}

/** Remembers each visitor by their cookies, until a write says that something about them has changed. */
export class Visitors {
  private readonly known = new LRUCache<string, Visitor>({
    maxSize: MAX_SIZE,
    sizeCalculation: ({ account, basket }) =>
      SIZE_OF_ONE + account.wished.length + account.boughtIds.size + basket.productIds.size,
  });

  private keyOf({ session, cart, pricelist, picked }: Cookies, headers: IncomingHttpHeaders): string {
    return [headers.host, session, cart, pricelist, picked, countryIn(headers)].join("\n");
  }

  /** Undefined if the database must be asked. */
  recall(cookies: Cookies, headers: IncomingHttpHeaders): Visitor | undefined {
    const visitor = this.known.get(this.keyOf(cookies, headers));
    return visitor && isCurrent(visitor.account) && holds(visitor.basket) ? visitor : undefined;
  }

  async find(
    cookies: Cookies,
    headers: IncomingHttpHeaders,
    readAt: number = cacheClock(),
  ): Promise<Visitor> {
    const key = this.keyOf(cookies, headers);
    const old = this.known.get(key);
    const account =
      old && isCurrent(old.account) ? old.account : { ...(await loadAccount(cookies, headers)), readAt };
    const basket =
      account === old?.account && holds(old.basket)
        ? old.basket
        : { ...(await loadBasket(account.actor, cookies, headers.host)), readAt };
    const visitor = { account, basket };
    this.known.set(key, visitor);
    return visitor;
  }
}
