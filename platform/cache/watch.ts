import pg from "pg";
import { db, sidePool } from "../db/client";
import { deliverSignal, LIVE_CHANNEL } from "../http/live";
import { log } from "../logging/log";
import { randomToken } from "../access/secrets";
import { errorMessage } from "../errors/setup-error";
import { singleton } from "../runtime/singleton";
import { LEASE_MS } from "./lease";
import { PEOPLE, SHOP } from "./tags";

const CHANNEL = "caselot_cache";
const TIMEOUT_MS = 5000;
const RETRY_MS = 1000;
const MAX_TAGS = 50_000;

const watch = singleton("cache watch", () => ({
  /** The listening connection. While it is null, notifications may be missed and nothing is cached. */
  client: null as pg.Client | null,
  clock: 0,
  changedAt: new Map<string, number>(),
  isFetching: false,
  currentRoundTrip: Promise.resolve(false),
  /** When the last round trip that succeeded began. */
  askedAt: -Infinity,
  nextRoundTrip: null as Promise<boolean> | null,
}));

/** Clears a cache tag in every process at the commit. For a write to a table that has no trigger. */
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

/** When there are too many tags, those of people go first: a busy shop has many carts, and they clear no page. */
function makeRoom(): void {
  for (const tag of watch.changedAt.keys()) if (tag.startsWith(PEOPLE)) watch.changedAt.delete(tag);
  watch.changedAt.set(PEOPLE, ++watch.clock);
  if (watch.changedAt.size > MAX_TAGS / 2) markChanged(SHOP);
}

function markChanged(tag: string): void {
  if (tag === SHOP) watch.changedAt.clear();
  watch.changedAt.set(tag, ++watch.clock);
  if (watch.changedAt.size > MAX_TAGS) makeRoom();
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
function fetchNotifications(): Promise<boolean> {
  return (watch.nextRoundTrip ??= watch.currentRoundTrip.then(() => {
    watch.nextRoundTrip = null;
    watch.isFetching = true;
    return (watch.currentRoundTrip = roundTrip().finally(() => (watch.isFetching = false)));
  }));
}

/** True once this process has the notifications of all finished writes. False if it is not listening. */
export function catchUpWithWrites(): boolean | Promise<boolean> {
  if (!watch.client) return false;
  const age = performance.now() - watch.askedAt;
  if (age >= LEASE_MS) return fetchNotifications();
  // A busy process renews its lease before anyone has to wait for that.
  if (age > LEASE_MS / 3 && !watch.isFetching) void fetchNotifications();
  return true;
}

/** Listens for writes, and connects again whenever it must. Nothing is cached without it. */
export async function watchWrites(connectionString: string): Promise<{ stop(): Promise<void> }> {
  let isStopped = false;

  async function connect(): Promise<void> {
    const client = new pg.Client({
      connectionString,
      application_name: "caselot-cache",
      query_timeout: TIMEOUT_MS,
      connectionTimeoutMillis: TIMEOUT_MS,
    });
    const probe = `probe ${randomToken()}`;
    let isLost = false;
    const reconnect = (error: unknown): void => {
      if (isLost || isStopped) return;
      isLost = true;
      if (watch.client)
        log("cache").warn(`The cache is off until the database is back: ${errorMessage(error)}`);
      watch.client = null;
      client.end().catch(() => {});
      setTimeout(() => isStopped || void connect(), RETRY_MS).unref();
    };
    client.on("error", reconnect).on("notification", ({ channel, payload = SHOP }) => {
      if (channel === LIVE_CHANNEL) return deliverSignal(payload);
      if (!payload.startsWith("probe ")) return markChanged(payload);
      if (payload !== probe || isLost) return;
      markChanged(SHOP);
      watch.client = client;
      deliverSignal(null);
    });
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}; LISTEN ${LIVE_CHANNEL}`);
      // A pooler in transaction mode accepts LISTEN and then delivers nothing, so we send ourselves a test notification.
      await sidePool().query("SELECT pg_notify($1, $2)", [CHANNEL, probe]);
      await client.query("");
    } catch (error) {
      reconnect(error);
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
