import { z } from "zod";
import { parseId } from "../input/fields";
import { parseInput, reject } from "../input/parse";

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
  total: number;
}

export interface PageRequest {
  limit?: string | number;
  cursor?: string;
  /** The page's ids, where filters have chosen them already. */
  ids?: number[];
}

export const MAX_PAGE_SIZE = 500;

export const pageRequest = z.object({
  limit: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).default(50),
  cursor: z
    .string()
    .transform((cursor, context) => parseId(cursor) ?? reject(context, "INVALID_VALUE"))
    .default(0),
});

export function readPageRequest(request: PageRequest): { limit: number; cursor: number } {
  return parseInput(pageRequest, request);
}

/** The part of a query that selects one page. */
export interface Window {
  where: { id: { gt: number; in?: number[] } };
  orderBy: { id: "asc" };
  take: number;
}

/** Pages by id, so that rows written meanwhile never shift or repeat an item. */
export async function pageById<Item extends { id: number }>(
  request: PageRequest,
  find: (window: Window) => Promise<Item[]>,
  count: () => Promise<number>,
): Promise<Page<Item>> {
  const { limit, cursor } = readPageRequest(request);
  const found = await find({
    where: { id: { gt: cursor, in: Array.isArray(request.ids) ? request.ids : undefined } },
    orderBy: { id: "asc" },
    take: limit + 1,
  });
  const items = found.slice(0, limit);
  return { items, nextCursor: found.length > limit ? String(items.at(-1)?.id) : null, total: await count() };
}
