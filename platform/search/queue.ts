import { keepOutOfCache } from "../cache/tags";
import { distinct } from "../values/collections";
import { db, Prisma, transaction } from "../db/client";
import { lockName } from "../db/locks";

const BATCH = 500;

export type Indexer = (ids: number[], withText: number[]) => Promise<void>;

/** Works off what triggers have queued, a batch to a transaction, for about this long. True once nothing is left. */
export async function drainQueue(kind: "product" | "page", index: Indexer, forMs: number): Promise<boolean> {
  const deadline = Date.now() + forMs;
  while (await db().indexQueue.findFirst({ where: { kind }, select: { id: true } })) {
    if (Date.now() > deadline) {
      keepOutOfCache();
      return false;
    }
    await transaction(async () => {
      await lockName(`index ${kind}`);
      const rows = await db().$queryRaw<{ recordId: number; hasText: boolean }[]>`
        DELETE FROM "IndexQueue" WHERE kind = ${kind}
          AND "recordId" IN (SELECT "recordId" FROM "IndexQueue" WHERE kind = ${kind} ORDER BY id LIMIT ${BATCH})
        RETURNING "recordId", "hasText"`;
      const idsOf = (some: typeof rows): number[] => distinct(some.map(({ recordId }) => recordId));
      // A record that is deleted meanwhile must not take the batch down with it.
      await db()
        .$queryRaw`SELECT id FROM ${Prisma.raw(kind === "page" ? '"Page"' : '"Product"')} WHERE id = ANY(${idsOf(rows)}::int[]) ORDER BY id FOR KEY SHARE`;
      await index(idsOf(rows), idsOf(rows.filter(({ hasText }) => hasText)));
    });
  }
  return true;
}

/** Queues products for indexing by hand, when a trigger cannot tell which are affected, as by a category's change. */
export async function queueProducts(where: Prisma.Sql): Promise<void> {
  await db()
    .$executeRaw`INSERT INTO "IndexQueue" (kind, "recordId", "hasText") SELECT 'product', id, true FROM "Product" WHERE ${where}`;
}
