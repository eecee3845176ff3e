import { realpath } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import lockfile from "proper-lockfile";
import { log } from "../../logging/log";
import { storedSecret } from "../../access/secrets";
import { errorCode, SetupError } from "../../errors/setup-error";
import { clusterDir, DATABASE_USER, ensureCluster, readClaim, startCluster, stopCluster } from "./cluster";
import { findPrograms, type Programs } from "./programs";

export interface DatabaseLease {
  url: string;
  release(): Promise<void>;
}

const LEASE_NAME = "caselot-lease";
const START_ATTEMPTS = 10;
const RESTART_AFTER_MS = 2000;

async function exclusively<T>(dataDir: string, work: () => Promise<T>): Promise<T> {
  const unlock = await lockfile.lock(dataDir, {
    lockfilePath: path.join(dataDir, "postgres.lock"),
    stale: 5000,
    retries: { retries: 6000, minTimeout: 100, maxTimeout: 100 },
  });
  try {
    return await work();
  } finally {
    await unlock();
  }
}

function urlFor(dataDir: string, port: number): string {
  return `postgresql://${DATABASE_USER}:${storedSecret(dataDir, "database")}@127.0.0.1:${port}/postgres`;
}

/** Connects to this folder's own server, if it is running. A copied data folder still names the original's server. */
async function connectToOwn(dataDir: string): Promise<pg.Client | null> {
  const claim = await readClaim(dataDir);
  if (!claim) return null;
  const client = new pg.Client({
    connectionString: urlFor(dataDir, claim.port),
    application_name: LEASE_NAME,
    connectionTimeoutMillis: 3000,
  });
  client.on("error", () => {});
  try {
    await client.connect();
    const { rows } = await client.query<{ data_directory: string }>("SHOW data_directory");
    if (rows[0]?.data_directory === clusterDir(dataDir)) return client;
  } catch (error) {
    if (errorCode(error) === "28P01") {
      throw new SetupError(
        `The password in ${path.join(dataDir, "secrets/database")} does not open the built-in database.`,
      );
    }
  }
  await client.end();
  return null;
}

async function connectOrStart(programs: Programs, dataDir: string, port?: number): Promise<pg.Client> {
  for (let attempt = 1; ; attempt++) {
    try {
      const running = await connectToOwn(dataDir);
      if (running) return running;
      await startCluster(programs, dataDir, port);
      const started = await connectToOwn(dataDir);
      if (started) return started;
      throw new SetupError(`The built-in PostgreSQL does not answer: see ${clusterDir(dataDir)}/server.log.`);
    } catch (error) {
      // A killed server's child processes take a moment to exit.
      if (attempt === START_ATTEMPTS) throw error;
      await sleep(500);
    }
  }
}

/**
 * Commands and servers share the built-in PostgreSQL. Each keeps one marked connection open, and the last
 * to leave stops it. A killed process drops its connection too, so there is nothing to clean up after it.
 */
export async function leaseEmbeddedDatabase(folder: string): Promise<DatabaseLease> {
  const dataDir = await realpath(folder);
  const programs = await findPrograms(dataDir);
  let lease = await exclusively(dataDir, async () => {
    await ensureCluster(programs, dataDir, storedSecret(dataDir, "database"));
    return connectOrStart(programs, dataDir);
  });
  const { port } = lease;
  let isReleased = false;
  // PostgreSQL is restarted on the same port, so that every pool can reconnect.
  const restart = async (): Promise<void> => {
    if (!isReleased) lease = (await connectOrStart(programs, dataDir, port)).once("end", restartSoon);
  };
  function restartSoon(): void {
    if (isReleased) return;
    log("database").warn("The built-in PostgreSQL has stopped, and is being started again.");
    // Wait first: PostgreSQL may recover by itself, or the whole machine may be shutting down.
    void sleep(RESTART_AFTER_MS, undefined, { ref: false })
      .then(() => exclusively(dataDir, restart))
      .catch(restartSoon);
  }
  lease.once("end", restartSoon);
  const release = async (): Promise<void> => {
    isReleased = true;
    await lease.end();
    const client = await connectToOwn(dataDir);
    if (!client) return;
    const others = await client.query(
      "SELECT 1 FROM pg_stat_activity WHERE application_name = $1 AND pid <> pg_backend_pid()",
      [LEASE_NAME],
    );
    await client.end();
    if (others.rowCount === 0) await stopCluster(programs, dataDir);
  };
  return { url: urlFor(dataDir, lease.port), release: () => exclusively(dataDir, release) };
}
