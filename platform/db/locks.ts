import { db, Prisma } from "./client";

/** Holds rows until the transaction ends. Always in id order, so that two callers cannot deadlock. */
export async function lockRows(table: Prisma.ModelName, ids: number[]): Promise<void> {
  await db().$queryRaw`
    SELECT id FROM ${Prisma.raw(`"${table}"`)} WHERE id = ANY(${ids}::int[]) ORDER BY id FOR NO KEY UPDATE`;
}

/** Holds a name until the transaction ends, for rules that span many rows. */
export async function lockName(name: string, mode: "exclusive" | "shared" = "exclusive"): Promise<void> {
  const lock = Prisma.raw(mode === "shared" ? "pg_advisory_xact_lock_shared" : "pg_advisory_xact_lock");
  await db().$executeRaw`SELECT ${lock}(hashtextextended(${name}, 0))`;
}
