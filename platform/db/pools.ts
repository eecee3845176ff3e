import { channel } from "node:diagnostics_channel";
import pg from "pg";
import { log } from "../logging/log";
import { config } from "../runtime/config";
import { observed } from "./observe";

const SIDE_POOL_SIZE = 4;

/** Gets a message for every query that either pool sends. Tests count queries with it. */
export const queryChannel = channel("caselot:query");

// pg declares `query` with many overloads. `never` is the only return type that lets one override pass for them all.

class PublishingClient extends pg.Client {
  override query(...args: unknown[]): never {
    queryChannel.publish(args[0]);
    return Reflect.apply(super.query, this, args) as never;
  }
}

/**
 * Sends a transaction's queries one at a time, and logs each. Prisma sends the queries for a record's relations all
 * at once, and pg has deprecated its own queue for them.
 */
class SerialClient extends PublishingClient {
  private previousQuery: Promise<unknown> = Promise.resolve();

  override query(...args: unknown[]): never {
    // Only `pool.query` passes a callback. It has this connection to itself, and `ObservedPool` logs it.
    if (typeof args.at(-1) === "function") return super.query(...args);
    const result = this.previousQuery.then(() => observed(args[0], () => super.query(...args)));
    this.previousQuery = result.catch(() => {});
    return result as never;
  }
}

/** Logs the queries made outside a transaction. By the time a connection is free, the caller's request is unknown. */
class ObservedPool extends pg.Pool {
  override query(...args: unknown[]): never {
    return observed(args[0], () => Reflect.apply(super.query, this, args) as Promise<unknown>) as never;
  }
}

function poolOptions(connectionString: string): pg.PoolConfig {
  return {
    connectionString,
    application_name: "caselot",
    connectionTimeoutMillis: 30_000,
    keepAlive: true,
    options: "-c TimeZone=UTC",
  };
}

/** An "error" event with no listener would end the process. The pool replaces the connection on the next query. */
function surviveLostConnections(pool: pg.Pool): pg.Pool {
  const warn = (error: Error): void => log("database").warn(`Lost a database connection: ${error.message}`);
  return pool.on("error", () => {}).on("connect", (client) => client.on("error", warn));
}

/** The pool behind Prisma. */
export function openMainPool(url: string): pg.Pool {
  return surviveLostConnections(
    new ObservedPool({ ...poolOptions(url), max: config().poolSize, Client: SerialClient }),
  );
}

export function openSidePool(url: string): pg.Pool {
  return surviveLostConnections(
    new pg.Pool({ ...poolOptions(url), max: SIDE_POOL_SIZE, Client: PublishingClient }),
  );
}
