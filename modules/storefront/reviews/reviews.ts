import { z } from "zod";
import { lockedCustomer } from "@/modules/buyers/customers/customers";
import type { Visit } from "@/modules/storefront/visits/visit";
import { type Actor, authorize, customerIdOf, ownCustomerId } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { announce } from "@/platform/records/changes";
import { db, Prisma, type Row, transaction } from "@/platform/db/client";
import { byRecord, byValue } from "@/platform/lists/groupings";
import { id, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";

export const REVIEWS_PER_PAGE = 10;

export interface ProductReviews {
  count: number;
  /** To one decimal. */
  average: string;
  items: Pick<Row.Review, "id" | "author" | "rating" | "text" | "createdAt">[];
  /** Null unless the visitor has bought it. */
  own: { review: Pick<Row.Review, "rating" | "text" | "state"> | null } | null;
}

/** A line counts once some of it has shipped, or money has covered it, whatever became due on its order since. */
/** The products that they have received or paid for, or just this one if they have. */
export async function boughtProductIds(customerId: number, productId?: number): Promise<number[]> {
  const rows = await db().$queryRaw<{ productId: number }[]>`
    SELECT DISTINCT variant."productId" FROM "OrderLine" line
    JOIN "Order" o ON o.id = line."orderId"
    JOIN "Variant" variant ON variant.id = line."variantId"
    WHERE o."customerId" = ${customerId} ${productId ? Prisma.sql`AND variant."productId" = ${productId}` : Prisma.empty}
      AND o.state <> 'cancelled' AND line.cancelled < line.quantity
      AND (line.shipped > 0 OR o."paidAt" IS NOT NULL OR (o.received > 0 AND o.received >= line.total))`;
  return rows.map((row) => row.productId);
}

async function hasBought(customerId: number, productId: number): Promise<boolean> {
  return (await boughtProductIds(customerId, productId)).length > 0;
}

export async function reviewedProductIds(customerId: number): Promise<number[]> {
  const rows = await db().review.findMany({ where: { customerId }, select: { productId: true } });
  return rows.map(({ productId }) => productId);
}

export async function productReviews({ actor }: Visit, productId: number, page = 1): Promise<ProductReviews> {
  const where = { productId, state: "approved" } as const;
  const { _count: count, _avg } = await db().review.aggregate({
    where,
    _count: true,
    _avg: { rating: true },
  });
  const select = { id: true, author: true, rating: true, text: true, createdAt: true };
  const customerId = customerIdOf(actor);
  const isBuyer = customerId && (await hasBought(customerId, productId));
  return {
    count,
    average: (_avg.rating ?? 0).toFixed(1),
    items:
      count > 0
        ? await db().review.findMany({
            where,
            select,
            orderBy: { id: "desc" },
            skip: (page - 1) * REVIEWS_PER_PAGE,
            take: REVIEWS_PER_PAGE,
          })
        : [],
    own: isBuyer
      ? {
          review: await db().review.findUnique({
            where: { productId_customerId: { productId, customerId } },
            select: { rating: true, text: true, state: true },
          }),
        }
      : null,
  };
}

const reviewInput = z.object({
  productId: z.coerce.number().pipe(id),
  rating: z.coerce.number().int().min(1).max(5),
  text: textOrBlank(3000),
});

/** A buyer has one review of a product. Changing it sends it back to be moderated. */
export async function writeReview(actor: Actor, input: unknown): Promise<void> {
  const customerId = ownCustomerId(actor);
  const { productId, ...given } = parseInput(reviewInput, input);
  await transaction(async () => {
    const { name, email: address } = await lockedCustomer(customerId);
    if (!(await hasBought(customerId, productId))) refuse("NOT_A_BUYER");
    const [first = "", ...others] = (name === address ? name.replace(/@.*/, "") : name).split(/\s+/);
    const initial = [...(others.at(-1) ?? "")][0];
    const data = { ...given, state: "pending", author: initial ? `${first} ${initial}.` : first } as const;
    const where = { productId_customerId: { productId, customerId } };
    const before = await db().review.findUnique({ where, select: { state: true, rating: true } });
    const review = await db().review.upsert({
      where,
      create: { ...data, productId, customerId },
      update: { ...data, createdAt: new Date() },
    });
    await announce(actor, {
      model: "review",
      id: review.id,
      before,
      after: { state: review.state, rating: review.rating, productId },
    });
  });
}

export function moderateReview(
  actor: Actor,
  reviewId: number,
  state: "approved" | "rejected",
  /** When the moderator read it. What has been rewritten since is not published unread. */
  readAt?: string,
): Promise<void> {
  authorize(actor, "catalog");
  return transaction(async () => {
    const before = (await db().review.findUnique({ where: { id: reviewId } })) ?? refuse("NOT_FOUND");
    if (state === "approved" && readAt && before.createdAt > new Date(readAt)) refuse("EDIT_CONFLICT");
    await db().review.update({ where: { id: reviewId }, data: { state } });
    await announce(actor, {
      model: "review",
      id: reviewId,
      before: { state: before.state },
      after: { state },
    });
  });
}

export type ReviewRow = Row.Review & { product: { name: string } };

export function browseReviews(actor: Actor, query: ListQuery): Promise<Listed<ReviewRow>> {
  authorize(actor, "catalog");
  return browse<Prisma.ReviewWhereInput, ReviewRow>(query, {
    sorts: { state: "state", date: "id", rating: "rating" },
    defaultSort: "state",
    search: (word) => ({ OR: [{ text: word }, { author: word }, { product: { name: word } }] }),
    filters: {
      state: {
        pending: { state: "pending" },
        approved: { state: "approved" },
        rejected: { state: "rejected" },
      },
    },
    date: "createdAt",
    grouping: {
      table: "Review",
      by: {
        state: byValue("state", ["pending", "approved", "rejected"]),
        product: byRecord("productId", "Product"),
      },
    },
    count: (where) => db().review.count({ where }),
    find: (args) => db().review.findMany({ ...args, include: { product: { select: { name: true } } } }),
  });
}

export async function getReview(actor: Actor, reviewId: number): Promise<Row.Review> {
  authorize(actor, "catalog");
  return (await db().review.findUnique({ where: { id: reviewId } })) ?? refuse("NOT_FOUND");
}

export const reviewVerdict = z.strictObject({ state: z.enum(["approved", "rejected"]) });

export async function updateReview(actor: Actor, reviewId: number, input: unknown): Promise<Row.Review> {
  await moderateReview(actor, reviewId, parseInput(reviewVerdict, input).state);
  return getReview(actor, reviewId);
}
