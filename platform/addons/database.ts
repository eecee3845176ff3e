import { remembered } from "../cache/memo";
import { keepOutOfCache, SHOP } from "../cache/tags";
import { announceTag } from "../cache/watch";
import { db, type Prisma } from "../db/client";
import { requestContext, withRequestContext } from "../http/request-context";

/** No tag stands for what an add-on reads, so a page that it has read anything for is not kept. */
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
