import { accessSync, constants, mkdirSync } from "node:fs";
import pg from "pg";
import { backUpBefore } from "../backup/write";
import { config } from "../runtime/config";
import { errorCode, errorMessage, SetupError } from "../errors/setup-error";
import { connectDatabase, disconnectDatabase } from "./client";
import { type DatabaseLease, leaseEmbeddedDatabase } from "./embedded/lease";
import { migrate } from "./migrate";

const OLDEST_POSTGRES = 15;

function ensureDataDir(dataDir: string): void {
  try {
    mkdirSync(dataDir, { recursive: true });
    accessSync(dataDir, constants.W_OK);
  } catch (error) {
    throw new SetupError(
      `Cannot write to the data folder ${dataDir} (${errorCode(error)}): check CASELOT_DATA_DIR.`,
    );
  }
}

async function useExternalDatabase(url: string): Promise<DatabaseLease> {
  let client: pg.Client | undefined;
  let server: { major: number; encoding: string } | undefined;
  try {
    client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
    await client.connect();
    const { rows } = await client.query<NonNullable<typeof server>>(
      "SELECT current_setting('server_version_num')::int / 10000 AS major, getdatabaseencoding() AS encoding",
    );
    server = rows[0];
  } catch (error) {
    const place = client ? ` at ${client.host}:${client.port}` : "";
    throw new SetupError(`Cannot use the database${place} that DATABASE_URL names: ${errorMessage(error)}.`);
  } finally {
    await client?.end();
  }
  if (!server || server.major < OLDEST_POSTGRES || server.encoding !== "UTF8") {
    throw new SetupError(
      `DATABASE_URL must name a UTF8 database on PostgreSQL ${OLDEST_POSTGRES} or later, not ${server?.encoding} on ${server?.major}.`,
    );
  }
  return { url, release: () => Promise.resolve() };
}

/** An external server is for its own operator to back up. */
function upgrade(): Promise<void> {
  return migrate({ beforeUpgrade: config().databaseUrl ? undefined : backUpBefore });
}

/** Connects this process to a migrated database, starting the built-in one if need be. */
export async function openDatabase(prepare: () => Promise<void> = upgrade): Promise<DatabaseLease> {
  const { databaseUrl, dataDir } = config();
  ensureDataDir(dataDir);
  const lease = await (databaseUrl ? useExternalDatabase(databaseUrl) : leaseEmbeddedDatabase(dataDir));
  const release = async (): Promise<void> => {
    await disconnectDatabase();
    await lease.release();
  };
  connectDatabase(lease.url);
  try {
    await prepare();
  } catch (error) {
    await release();
    throw error;
  }
  return { url: lease.url, release };
}
