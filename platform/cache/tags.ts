import { requestContext } from "../http/request-context";

// Triggers announce these same tags, so a write is heard of however and wherever it was made.

/** Whatever changes seldom: settings, sites, categories, pricelists, pages, and which products there are. */
export const SHOP = "shop";

/** Anything about any product or variant, since that may move it into or out of a list. */
export const LISTINGS = "listings";

export function productTag(id: number): string {
  return `product ${id}`;
}

/** Says what the response being made has read. Every response depends on SHOP without saying so. */
export function dependOn(tags: string[]): void {
  const reads = requestContext()?.reads;
  for (const tag of tags) reads?.tags.add(tag);
}

/** For a page that is the same for every guest. No other is kept. */
export function allowCaching(): void {
  const reads = requestContext()?.reads;
  if (reads) reads.isShared = true;
}

/** For a response that is incomplete, or that rests on something that no tag stands for. */
export function keepOutOfCache(): void {
  const reads = requestContext()?.reads;
  if (reads) reads.isSpoiled = true;
}
