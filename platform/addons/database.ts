import { remembered } from "../cache/memo";
import { keepOutOfCache, SHOP } from "../cache/tags";
import { announceTag } from "../cache/watch";
import { db, type Prisma } from "../db/client";
import { requestContext, withRequestContext } from "../http/request-context";

/** An add-on's tables have no cache tags, so a page whose render calls this is not cached. */
export function addonDb(): Prisma.TransactionClient {
  keepOutOfCache();
  return db();
}

/** Reads something that is the same for every visitor, and that pages may be kept with until `forgetKept`. */
export function keptForPages<Value>(key: string, load: () => Promise<Value>): Promise<Value> {
  const context = requestContext();
  return remembered(`add-on ${key}`, () =>
    context ? withRequestContext({ ...context, reads: undefined }, load) : load(),
  );
}

/** Call it in the transaction that changes what `keptForPages` has read. */
export function forgetKept(): Promise<void> {
  return announceTag(SHOP);
}
