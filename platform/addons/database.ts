import { keepOutOfCache } from "../cache/tags";
import { db, type Prisma } from "../db/client";

/** No tag stands for what an add-on reads, so a page that it has read anything for is not kept. */
export function addonDb(): Prisma.TransactionClient {
  keepOutOfCache();
  return db();
}
