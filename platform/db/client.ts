import { AsyncLocalStorage } from "node:async_hooks";
import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { waitForCacheLeases } from "../cache/lease";
import { singleton } from "../runtime/singleton";
import { type Prisma, PrismaClient } from "./generated/client";
import { openMainPool, openSidePool } from "./pools";
import { statementName } from "./prepared";

export { Prisma } from "./generated/client";
export type * as Row from "./generated/client";

export const TRANSACTION_TIMEOUT_MS = 60_000;

interface Connection {
  prisma: PrismaClient;
  mainPool: pg.Pool;
  sidePool: pg.Pool;
}

const state = singleton("db", () => ({
  connection: null as Connection | null,
  transaction: new AsyncLocalStorage<Prisma.TransactionClient>(),
}));

/**
 * One record comes with its relations in one query. A list does so only if it asks, because PostgreSQL would
 * otherwise join every row that it sorts and not just the page that it keeps.
 */
function withListsUnjoined(prisma: PrismaClient): PrismaClient {
  return prisma.$extends({
    query: {
      $allModels: { findMany: ({ args, query }) => query({ relationLoadStrategy: "query", ...args }) },
    },
  }) as unknown as PrismaClient;
}

export function connectDatabase(url: string): void {
  const mainPool = openMainPool(url);
  const prisma = new PrismaClient({
    adapter: new PrismaPg(mainPool, { statementNameGenerator: statementName }),
    // A plan takes some 40 KB, and Prisma would keep 1,000. Shoppers need about 100.
    queryPlanCacheMaxSize: 300,
    transactionOptions: { maxWait: 30_000, timeout: TRANSACTION_TIMEOUT_MS },
  });
  state.connection = { prisma: withListsUnjoined(prisma), mainPool, sidePool: openSidePool(url) };
}

export async function disconnectDatabase(): Promise<void> {
  const open = state.connection;
  state.connection = null;
  await open?.prisma.$disconnect();
  await Promise.all([open?.mainPool.end(), open?.sidePool.end()]);
}

function connection(): Connection {
  if (!state.connection) throw new Error("The database is not connected: start Caselot with `npm start`.");
  return state.connection;
}

/** The transaction that the caller is in, or else the pool. */
export function db(): Prisma.TransactionClient {
  return state.transaction.getStore() ?? connection().prisma;
}

/** Runs the work in one transaction. Inside another, it joins that one. */
export async function transaction<T>(work: () => Promise<T>): Promise<T> {
  if (state.transaction.getStore()) return work();
  const result = await connection().prisma.$transaction((client) => state.transaction.run(client, work));
  await waitForCacheLeases();
  return result;
}

/** Runs the work as `transaction` does, then rolls it back: a way to see what it would do. */
export async function rehearse<T>(work: () => Promise<T>): Promise<T> {
  const rollback = new Error("Rehearsal over");
  let result!: T;
  const rehearsal = connection().prisma.$transaction(async (client) => {
    result = await state.transaction.run(client, work);
    throw rollback;
  });
  await rehearsal.catch((error: unknown) => {
    if (error !== rollback) throw error;
  });
  return result;
}

/**
 * A small second pool, outside the caller's transaction. Use it for writes that must survive a rollback. Taking a
 * second connection from the main pool instead could deadlock when every connection is in a transaction.
 */
export function sidePool(): pg.Pool {
  return connection().sidePool;
}

/** Within a transaction: if the work fails, only its own writes are taken back. */
export async function withSavepoint<T>(work: () => Promise<T>): Promise<T> {
  await db().$executeRaw`SAVEPOINT part`;
  try {
    return await work();
  } catch (error) {
    await db().$executeRaw`ROLLBACK TO SAVEPOINT part`;
    throw error;
  } finally {
    await db().$executeRaw`RELEASE SAVEPOINT part`;
  }
}
