import pg from "pg";
import { db, sidePool } from "../db/client";
import { deliverSignal, LIVE_CHANNEL } from "../http/live";
import { log } from "../logging/log";
import { randomToken } from "../access/secrets";
import { errorMessage } from "../errors/setup-error";
import { singleton } from "../runtime/singleton";
import { LEASE_MS } from "./lease";
import { SHOP } from "./tags";

const CHANNEL = "caselot_cache";
const SILENCE_MS = 5000;
const RETRY_MS = 1000;
const MAX_TAGS = 50_000;

const watch = singleton("cache watch", () => ({
  /** Null while writes may go unheard. */
  client: null as pg.Client | null,
  clock: 0,
  changedAt: new Map<string, number>(),
  isAsking: false,
  underWay: Promise.resolve(false),
  /** When the last round trip that succeeded began. */
  askedAt: -Infinity,
  next: null as Promise<boolean> | null,
}));

/** For a write that no trigger announces. It counts from the commit. */
export async function announceTag(tag: string): Promise<void> {
  await db().$executeRaw`SELECT pg_notify(${CHANNEL}, ${tag})`;
}

/** A moment to ask `isUnchanged` about. Take it before reading. */
export function cacheClock(): number {
  return watch.clock;
}

export function isUnchanged(tags: readonly string[], since: number): boolean {
  return watch.client !== null && tags.every((tag) => (watch.changedAt.get(tag) ?? 0) <= since);
}

export function isWatching(): boolean {
  return watch.client !== null;
}

function hear(tag: string): void {
  const isEverything = tag === SHOP || watch.changedAt.size >= MAX_TAGS;
  if (isEverything) watch.changedAt.clear();
  watch.changedAt.set(isEverything ? SHOP : tag, ++watch.clock);
}

async function roundTrip(): Promise<boolean> {
  const { client } = watch;
  const askedAt = performance.now();
  try {
    await client?.query("");
    watch.askedAt = askedAt;
    return client !== null;
  } catch (error) {
    client?.emit("error", error);
    return false;
  }
}

/** PostgreSQL sends its waiting notifications ahead of any answer. Callers share one round trip. */
function askForNews(): Promise<boolean> {
  return (watch.next ??= watch.underWay.then(() => {
    watch.next = null;
    watch.isAsking = true;
    return (watch.underWay = roundTrip().finally(() => (watch.isAsking = false)));
  }));
}

/** True once this process has heard of every write that has been answered, or false if it cannot hear. */
export function catchUpWithWrites(): boolean | Promise<boolean> {
  if (!watch.client) return false;
  const age = performance.now() - watch.askedAt;
  if (age >= LEASE_MS) return askForNews();
  // A busy process renews its lease before anyone has to wait for that.
  if (age > LEASE_MS / 3 && !watch.isAsking) void askForNews();
  return true;
}

/** Listens for writes, and connects again whenever it must. Nothing is cached without it. */
export async function watchWrites(connectionString: string): Promise<{ stop(): Promise<void> }> {
  let isStopped = false;

  async function connect(): Promise<void> {
    const client = new pg.Client({
      connectionString,
      application_name: "caselot-cache",
      query_timeout: SILENCE_MS,
      connectionTimeoutMillis: SILENCE_MS,
    });
    const probe = `probe ${randomToken()}`;
    let isLost = false;
    const lose = (error: unknown): void => {
      if (isLost || isStopped) return;
      isLost = true;
      if (watch.client)
        log("cache").warn(`The cache is off until the database is back: ${errorMessage(error)}`);
      watch.client = null;
      client.end().catch(() => {});
      setTimeout(() => isStopped || void connect(), RETRY_MS).unref();
    };
    client.on("error", lose).on("notification", ({ channel, payload = SHOP }) => {
      if (channel === LIVE_CHANNEL) return deliverSignal(payload);
      if (!payload.startsWith("probe ")) return hear(payload);
      if (payload !== probe || isLost) return;
      hear(SHOP);
      watch.client = client;
      deliverSignal(null);
    });
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}; LISTEN ${LIVE_CHANNEL}`);
      // A pooler in transaction mode accepts LISTEN and then delivers nothing, so hearing is put to the proof.
      await sidePool().query("SELECT pg_notify($1, $2)", [CHANNEL, probe]);
      await client.query("");
    } catch (error) {
      lose(error);
    }
  }

  await connect();
  return {
    async stop() {
      isStopped = true;
      const { client } = watch;
      watch.client = null;
      await client?.end();
    },
  };
}
