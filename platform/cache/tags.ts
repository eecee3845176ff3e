import { requestContext } from "../http/request-context";

// Database triggers send these same tags, so every write clears the caches, even one made in plain SQL.

/** Whatever changes seldom: settings, sites, categories, pricelists, pages, and which products there are. */
export const SHOP = "shop";

/** Whatever may move any product into or out of a list, which a sale from plentiful stock cannot. */
export const LISTINGS = "listings";

export function productTag(id: number): string {
  return `product ${id}`;
}

/** A change of stock that is too small to be announced as a change of the product. */
export function stockTag(productId: number): string {
  return `stock ${productId}`;
}

/** Stands for every person's tag, when there have been too many to keep. */
export const PEOPLE = "people";

/** For what is remembered of one visitor. No page depends on these. */
export function personTag(
  kind: "user" | "users" | "customer" | "companies" | "cart" | "carts",
  id?: number,
): string {
  return id === undefined ? `${PEOPLE} ${kind}` : `${PEOPLE} ${kind} ${id}`;
}

/** Says what the response being made has read. Every response depends on SHOP without saying so. */
export function dependOn(tags: string[]): void {
  const reads = requestContext()?.reads;
  for (const tag of tags) reads?.tags.add(tag);
}

/** Marks the page as the same for everyone in its audience. Only such pages are cached. */
export function allowCaching(): void {
  const reads = requestContext()?.reads;
  if (reads) reads.isShared = true;
}

/** Stops this response from being cached: it is incomplete, or it read data that has no cache tag. */
export function keepOutOfCache(): void {
  const reads = requestContext()?.reads;
  if (reads) reads.isSpoiled = true;
}
