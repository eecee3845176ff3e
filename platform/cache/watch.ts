import { setImmediate as nextTurn } from "node:timers/promises";
import pg from "pg";
import { sidePool } from "../db/client";
import { log } from "../log";
import { randomToken } from "../secrets";
import { errorMessage } from "../setup-error";
import { singleton } from "../singleton";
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
  underWay: Promise.resolve(false),
  next: null as Promise<boolean> | null,
}));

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
  try {
    await client?.query("");
    return client !== null;
  } catch (error) {
    client?.emit("error", error);
    return false;
  }
}

/**
 * Resolves once this process has heard of every write that was committed before the call, or with false if it
 * cannot. PostgreSQL sends its waiting notifications ahead of any answer, and callers share one round trip.
 */
export function catchUpWithWrites(): Promise<boolean> {
  if (!watch.client) return Promise.resolve(false);
  return (watch.next ??= watch.underWay
    .then(() => nextTurn())
    .then(() => {
      watch.next = null;
      return (watch.underWay = roundTrip());
    }));
}

/** Listens for writes, and connects again whenever it must. Nothing is cached without it. */
export async function watchWrites(connectionString: string): Promise<{ stop(): Promise<void> }> {
  let isStopped = false;

  async function connect(): Promise<void> {
    const client = new pg.Client({
      ...{ connectionString, application_name: "caselot-cache" },
      ...{ query_timeout: SILENCE_MS, connectionTimeoutMillis: SILENCE_MS },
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
    client.on("error", lose).on("notification", ({ payload = SHOP }) => {
      if (!payload.startsWith("probe ")) return hear(payload);
      if (payload !== probe || isLost) return;
      hear(SHOP);
      watch.client = client;
    });
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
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
