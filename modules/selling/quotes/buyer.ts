import { z } from "zod";
import {
  type Cart,
  type CartLine,
  findCart,
  findOpenCart,
  loadLines,
  lockOpenCart,
  visitFor,
} from "@/modules/selling/cart/store";
import { ownOrCompany } from "@/modules/buyers/customers/terms";
import { mailShop } from "@/modules/base/mail/context";
import { assessLines, type Assessment, refuseUnorderable } from "@/modules/storefront/offers/assess";
import { fullName, loadSellables } from "@/modules/storefront/offers/sellable";
import type { Visit } from "@/modules/storefront/visits/visit";
import { ownCustomerId } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { db, type Prisma, type Row, transaction } from "@/platform/db/client";
import { textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/numbers/money";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { randomToken } from "@/platform/access/secrets";
import { nextNumber } from "@/modules/base/numbering/take";
import {
  findQuotes,
  lockedQuote,
  type QuoteLine,
  type QuoteRecord,
  quoteStage,
  SHOWN_TO_BUYER,
  toQuoteRecord,
  WITH_BUYER,
  writeQuote,
} from "./record";

const REQUESTS: RateLimit = { name: "quote", attempts: 30, minutes: 60 };

/** A request starts at the prices that the buyer would pay today. */
function requestedLines({ lines, currency }: Assessment<CartLine>): QuoteLine[] {
  return lines.map(({ item, quantity, note, price }): QuoteLine => {
    const unitPrice = moneyText(price?.unitPrice ?? 0, currency);
    return {
      variantId: item.variantId,
      name: fullName(item),
      sku: item.sku,
      unit: item.unit,
      note,
      quantity: quantity.toFixed(),
      unitPrice,
      listPrice: unitPrice,
    };
  });
}

/** Sends the cart to staff as a request for a quote, and empties it. */
export async function requestQuote(visit: Visit, input: unknown): Promise<QuoteRecord> {
  const customerId = ownCustomerId(visit.actor);
  const { request } = parseInput(z.object({ request: textOrBlank(2000) }), input);
  await spendAttempt(REQUESTS, String(customerId));
  return transaction(async () => {
    const cart = await lockOpenCart(visit, ((await findOpenCart(visit)) ?? refuse("CART_EMPTY")).token);
    const assessment = await assessLines(await visitFor(visit, cart), await loadLines(visit, cart));
    refuseUnorderable(assessment);
    const { currency } = assessment;
    const data = {
      number: await nextNumber("quote"),
      siteId: visit.site.id,
      customerId,
      companyId: visit.company?.id,
      language: visit.language,
      currency: currency.code,
      currencyDecimals: currency.decimals,
      lines: requestedLines(assessment),
      request,
    };
    const quote = toQuoteRecord(await db().quote.create({ data, include: WITH_BUYER }));
    await db().cartLine.deleteMany({ where: { cartId: cart.id } });
    await announce(visit.actor, {
      model: "quote",
      id: quote.id,
      before: null,
      after: { quoteState: quote.state, subtotal: quote.subtotal },
    });
    await mailShop(
      visit.site,
      (t) => ({ subject: t("mail.quote.requested", { number: quote.number }), text: request }),
      `/admin/quotes/${quote.id}`,
    );
    return quote;
  });
}

async function visibleTo({ actor, site }: Visit): Promise<Prisma.QuoteWhereInput> {
  return { siteId: site.id, ...SHOWN_TO_BUYER, ...(await ownOrCompany(actor)) };
}

export async function ownQuotes(
  visit: Visit,
  page: { skip: number; take: number },
): Promise<{ quotes: QuoteRecord[]; total: number }> {
  const where = await visibleTo(visit);
  return {
    quotes: await findQuotes({ where, ...page, orderBy: { id: "desc" } }),
    total: await db().quote.count({ where }),
  };
}

/** Someone else's quote is treated as not found. */
export async function findOwnQuote(visit: Visit, id: number): Promise<QuoteRecord | null> {
  return (await findQuotes({ where: { ...(await visibleTo(visit)), id } }))[0] ?? null;
}

export function declineOwnQuote(visit: Visit, id: number): Promise<QuoteRecord> {
  return transaction(async () =>
    writeQuote(visit.actor, await lockedQuote({ ...(await visibleTo(visit)), id }), { state: "declined" }),
  );
}

/** Makes the cart that checks this quote out. It counts as accepted only when that order is placed. */
export function beginQuoteCheckout(visit: Visit, id: number): Promise<void> {
  return transaction(async () => {
    const { state, lines } = await lockedQuote({ ...(await visibleTo(visit)), id });
    if (state !== "offered") refuse(state === "expired" ? "QUOTE_EXPIRED" : "QUOTE_CLOSED");
    const items = await loadSellables(
      visit,
      lines.map(({ variantId }) => variantId),
    );
    const gone = lines.find(({ variantId }) => !items.has(variantId));
    if (gone) refuse("NOT_FOR_SALE", undefined, { product: gone.name });
    await db().cart.deleteMany({ where: { quoteId: id } });
    const data = lines.map(({ variantId, quantity, note }) => ({ variantId, quantity, note }));
    await db().cart.create({
      data: {
        token: randomToken(),
        siteId: visit.site.id,
        customerId: ownCustomerId(visit.actor),
        quoteId: id,
        lines: { createMany: { data } },
      },
    });
  });
}

export async function findQuoteCart(visit: Visit, quoteId: number): Promise<Cart | null> {
  const found = await db().cart.findUnique({
    where: { quoteId, order: null, quote: await visibleTo(visit) },
    select: { token: true },
  });
  return findCart(visit, found?.token);
}

/** Called by the checkout, which must already have locked the quote's cart. */
export async function markAccepted(visit: Visit, quote: Row.Quote): Promise<void> {
  const { actor, now } = visit;
  // The buyer may have left the company since they began.
  if (!(await findOwnQuote(visit, quote.id))) refuse("NOT_FOUND");
  const stage = quoteStage(quote, now);
  if (stage !== "offered") refuse(stage === "expired" ? "QUOTE_EXPIRED" : "QUOTE_CLOSED");
  await db().quote.update({
    where: { id: quote.id },
    data: { state: "accepted", version: { increment: 1 } },
  });
  await announce(actor, {
    model: "quote",
    id: quote.id,
    before: { quoteState: stage },
    after: { quoteState: "accepted" },
  });
}
