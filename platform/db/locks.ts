import { setTimeout } from "node:timers/promises";
import { db, Prisma, sidePool } from "./client";

/** Locks rows until the transaction ends. Always in id order, so that two callers cannot deadlock. */
export async function lockRows(table: Prisma.ModelName, ids: number[]): Promise<void> {
  await db().$queryRaw`
    SELECT id FROM ${Prisma.raw(`"${table}"`)} WHERE id = ANY(${ids}::int[]) ORDER BY id FOR NO KEY UPDATE`;
}

/** Takes an advisory lock on a name until the transaction ends, for rules that span many rows. */
export async function lockName(name: string, mode: "exclusive" | "shared" = "exclusive"): Promise<void> {
  const lock = Prisma.raw(mode === "shared" ? "pg_advisory_xact_lock_shared" : "pg_advisory_xact_lock");
  await db().$executeRaw`SELECT ${lock}(hashtextextended(${name}, 0))`;
}

/** Keeps an advisory lock on a name across many transactions. Waiting for it uses no connection. */
export async function holdingName<T>(name: string, work: () => Promise<T>): Promise<T> {
  for (;;) {
    const client = await sidePool().connect();
    const query = "SELECT pg_try_advisory_lock(hashtextextended($1, 1)) AS held";
    try {
      if ((await client.query<{ held: boolean }>(query, [name])).rows[0]?.held) return await work();
    } finally {
      // Closing the connection frees the name, whatever state the work left it in.
      client.release(true);
    }
    await setTimeout(250);
  }
}

/** Whether the lock of `holdingName` is free. If so, this transaction keeps others from taking it. */
export async function isNameFree(name: string): Promise<boolean> {
  const [row] = await db().$queryRaw<
    { isFree: boolean }[]
  >`SELECT pg_try_advisory_xact_lock(hashtextextended(${name}, 1)) AS "isFree"`;
  return row?.isFree ?? false;
}
