import { createWriteStream } from "node:fs";
import { mkdir, readdir, rename, rm } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type pg from "pg";
import { chunks } from "../values/collections";
import { config } from "../runtime/config";
import { sidePool } from "../db/client";
import { appliedMigrations } from "../db/migrate";
import { unfinishedJobs } from "../jobs/private-reads";
import { sha256, shopSecret } from "../access/secrets";
import { errorCode, SetupError } from "../errors/setup-error";
import { getFile, keysOn } from "../storage/storage";
import { type BackupCounts, type BackupHead, type BackupLine, PLAIN_SESSION, relationsOf } from "./format";

const BYTES_AT_A_TIME = 2 ** 21;
const UPGRADE_BACKUPS_KEPT = 3;

async function headOfBackup(client: pg.ClientBase, tables: string[]): Promise<BackupHead> {
  const addons = tables.includes('"Addon"')
    ? (
        await client.query<BackupHead["addons"][number]>(
          'SELECT name, migrations FROM "Addon" WHERE installed AND migrations > 0',
        )
      ).rows
    : [];
  return {
    format: "caselot-backup",
    version: 1,
    createdAt: new Date().toISOString(),
    addons,
    migrations: await appliedMigrations(client),
    secret: config().secret ? undefined : shopSecret(),
    secretHash: sha256(shopSecret()),
  };
}

/** A row can hold a 25 MB mail, so a table with files in it is read a row at a time. */
async function* rowsOf(client: pg.ClientBase, table: string): AsyncGenerator<string[]> {
  const holdsFiles = (
    await client.query(
      "SELECT FROM pg_attribute WHERE attrelid = $1::regclass AND atttypid = 'bytea'::regtype",
      [table],
    )
  ).rowCount;
  await client.query(`DECLARE backup NO SCROLL CURSOR FOR SELECT ROW(t.*)::text AS row FROM ${table} t`);
  for (let count = 1; ;) {
    const rows = (await client.query<{ row: string }>(`FETCH ${count} FROM backup`)).rows.map(
      ({ row }) => row,
    );
    if (rows.length === 0) break;
    yield rows;
    const size = rows.reduce((all, row) => all + row.length, 0) / rows.length;
    count = holdsFiles ? 1 : Math.max(1, Math.min(count * 10, 1000, Math.floor(BYTES_AT_A_TIME / size)));
  }
  await client.query("CLOSE backup");
}

async function* databaseLines(client: pg.ClientBase): AsyncGenerator<BackupHead | BackupLine> {
  await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${PLAIN_SESSION}`);
  const tables = await relationsOf(client, "r");
  yield await headOfBackup(client, tables);
  for (const table of tables) for await (const rows of rowsOf(client, table)) yield { table, rows };
  for (const sequence of await relationsOf(client, "S")) {
    const { rows } = await client.query<{ value: string }>(
      `SELECT last_value::text AS value FROM ${sequence} WHERE is_called`,
    );
    if (rows[0]) yield { sequence, value: rows[0].value };
  }
  for (const jobs of chunks(await unfinishedJobs(client), 1000)) yield { jobs };
  await client.query("COMMIT");
}

/** Files are written before the rows that name them and never removed, so those read after the snapshot cover it. */
async function* fileLines(): AsyncGenerator<BackupLine> {
  for (const file of await keysOn("files")) {
    const content = await getFile("files", file);
    if (content) yield { file, content: content.toString("base64") };
  }
}

/** Backs up a consistent snapshot while the shop keeps running. The file gets its name only once it is complete. */
export async function writeBackup(file: string, { withFiles = true } = {}): Promise<BackupCounts> {
  const client = await sidePool().connect();
  const draft = `${file}.${process.pid}.part`;
  const counts = { rows: 0, files: 0 };
  async function* lines(): AsyncGenerator<string> {
    for (const source of [databaseLines(client), withFiles ? fileLines() : [], [{ end: true }]]) {
      for await (const line of source) {
        counts.rows += "rows" in line ? line.rows.length : 0;
        counts.files += "file" in line ? 1 : 0;
        yield `${JSON.stringify(line)}\n`;
      }
    }
  }
  try {
    await pipeline(lines(), createGzip({ level: 3 }), createWriteStream(draft, { mode: 0o600, flush: true }));
    await rename(draft, file);
    return counts;
  } catch (error) {
    throw /^E[A-Z]+$/.test(errorCode(error) ?? "")
      ? new SetupError(`Cannot write the backup ${file} (${errorCode(error)}).`)
      : error;
  } finally {
    client.release(true);
    await rm(draft, { force: true }).catch(() => {});
  }
}

/** The automatic backup before an upgrade. It leaves out the files, since no migration touches them. */
export async function backUpBefore(migration: string): Promise<void> {
  const folder = path.join(config().dataDir, "backups");
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeBackup(path.join(folder, `before-${migration}.backup`), { withFiles: false });
  const all = (await readdir(folder)).filter((name) => /^before-.*\.backup$/.test(name)).sort();
  for (const name of all.slice(0, -UPGRADE_BACKUPS_KEPT)) await rm(path.join(folder, name));
}
