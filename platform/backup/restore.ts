import { createReadStream } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import type pg from "pg";
import { addonSchema, knownAddons, loadableAddons } from "../addons/registry";
import { distinct } from "../values/collections";
import { config } from "../runtime/config";
import { sidePool } from "../db/client";
import { appliedMigrations, knownMigrations, migrate } from "../db/migrate";
import { sha256 } from "../access/secrets";
import { errorCode, SetupError } from "../errors/setup-error";
import { putFile } from "../storage/storage";
import { type BackupCounts, type BackupHead, type BackupLine, PLAIN_SESSION, relationsOf } from "./format";

const MAX_LINE_LENGTH = 2 ** 28;
const secretFile = (): string => path.join(config().dataDir, "secrets/application");

async function* linesOf(file: string): AsyncGenerator<unknown> {
  const damaged = new SetupError(
    `${file} is damaged or cut short, or is not a Caselot backup. Nothing was restored.`,
  );
  let rest = "";
  try {
    // A failure anywhere in the pipeline also ends the loop below with it.
    for await (const chunk of pipeline(
      createReadStream(file),
      createGunzip({ chunkSize: 2 ** 20 }),
      () => {},
    ).setEncoding("utf8")) {
      const [first = "", ...others] = String(chunk).split("\n");
      const parts = [rest + first, ...others];
      rest = parts.pop() ?? "";
      if (rest.length > MAX_LINE_LENGTH) throw damaged;
      for (const part of parts) yield JSON.parse(part);
    }
  } catch (error) {
    throw /^E[A-Z]+$/.test(errorCode(error) ?? "")
      ? new SetupError(`Cannot read ${file} (${errorCode(error)}).`)
      : damaged;
  }
}

async function checkHead(file: string, head: BackupHead | undefined): Promise<BackupHead> {
  if (head?.format !== "caselot-backup")
    throw new SetupError(`${file} is damaged, or is not a Caselot backup.`);
  const known = await knownMigrations();
  if (head.version !== 1 || head.migrations.some((name) => !known.includes(name)))
    throw new SetupError(`${file} was made by a newer Caselot.`);
  const missing = head.addons.find(
    ({ name, migrations }) =>
      (knownAddons().find((addon) => addon.name === name)?.tables?.length ?? 0) < migrations,
  );
  if (missing)
    throw new SetupError(
      `The backup holds tables of the add-on ${missing.name}, which is missing or older here.`,
    );
  if (sha256(config().secret ?? head.secret ?? "") !== head.secretHash)
    throw new SetupError(
      head.secret
        ? "The backup brings its own secret: leave CASELOT_SECRET unset."
        : "Set CASELOT_SECRET as it was in the shop that was backed up.",
    );
  return head;
}

/** A restore that failed leaves tables with no site in them, and can be tried again. */
async function refuseIfInUse(client: pg.ClientBase, head: BackupHead): Promise<void> {
  const isUsed =
    (await relationsOf(client, "r")).includes('"Site"') &&
    ((await client.query('SELECT FROM "Site" LIMIT 1')).rowCount ||
      (await appliedMigrations(client)).some((name) => !head.migrations.includes(name)));
  // The folder's secret may open a shop whose database is elsewhere.
  const ownSecret = await readFile(secretFile(), "utf8").catch(() => null);
  if (isUsed || (head.secret && ownSecret && ownSecret.trim() !== head.secret))
    throw new SetupError("This data folder or database already holds a shop. Restore into empty ones.");
}

async function createAddonTables(client: pg.ClientBase, { addons }: BackupHead): Promise<void> {
  // Add-ons are made in the order in which they depend on each other.
  for (const { name, tables = [] } of distinct([...loadableAddons(), ...knownAddons()])) {
    const count = addons.find((addon) => addon.name === name)?.migrations;
    if (!count) continue;
    await client.query(
      `CREATE SCHEMA ${addonSchema(name)}; SET LOCAL search_path TO ${addonSchema(name)}, public`,
    );
    for (const statement of tables.slice(0, count)) await client.query(statement);
    await client.query("SET LOCAL search_path TO DEFAULT");
  }
}

/** Rows come in no order of dependency. Only a superuser could switch foreign keys off, so they are dropped and made again. */
async function withoutChecks(
  client: pg.ClientBase,
  tables: string[],
  load: () => Promise<void>,
): Promise<void> {
  const { rows: keys } = await client.query<Record<"owner" | "name" | "definition", string>>(
    "SELECT conrelid::regclass::text AS owner, quote_ident(conname) AS name, pg_get_constraintdef(oid) AS definition FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY($1::text[]::regclass[])",
    [tables],
  );
  for (const { owner, name } of keys) await client.query(`ALTER TABLE ${owner} DROP CONSTRAINT ${name}`);
  for (const table of tables)
    await client.query(`ALTER TABLE ${table} DISABLE TRIGGER USER; DELETE FROM ${table}`);
  await load();
  for (const table of tables) await client.query(`ALTER TABLE ${table} ENABLE TRIGGER USER`);
  for (const { owner, name, definition } of keys)
    await client.query(`ALTER TABLE ${owner} ADD CONSTRAINT ${name} ${definition}`);
}

async function loadLine(client: pg.ClientBase, tables: string[], line: BackupLine): Promise<void> {
  if ("table" in line) {
    const table = tables.find((name) => name === line.table);
    if (!table)
      throw new SetupError(
        `The backup has a table that Caselot does not make: ${JSON.stringify(line.table)}.`,
      );
    await client.query(
      `INSERT INTO ${table} OVERRIDING SYSTEM VALUE SELECT * FROM unnest($1::text[]::${table}[])`,
      [line.rows],
    );
  }
  if ("sequence" in line)
    await client.query("SELECT setval($1::regclass, $2::bigint)", [line.sequence, line.value]);
  if ("file" in line) await putFile("files", line.file, Buffer.from(line.content, "base64"));
  if ("jobs" in line)
    await client.query(
      `SELECT graphile_worker.add_job(identifier, payload, run_at => run_at, max_attempts => max_attempts, job_key => key, priority => priority, queue_name => queue_name)
       FROM json_to_recordset($1) AS given(identifier text, payload json, run_at timestamptz, max_attempts int, key text, priority int, queue_name text)`,
      [JSON.stringify(line.jobs)],
    );
}

/** Makes the schema as it was at the backup, loads it in one transaction, and then migrates it as any shop is. */
export async function restoreBackup(file: string): Promise<BackupCounts> {
  const lines = linesOf(file);
  const counts = { rows: 0, files: 0 };
  const head = await checkHead(file, (await lines.next()).value as BackupHead | undefined);
  const client = await sidePool().connect();
  try {
    await refuseIfInUse(client, head);
    await migrate({ only: head.migrations });
    await client.query(`BEGIN; ${PLAIN_SESSION}`);
    await createAddonTables(client, head);
    const tables = await relationsOf(client, "r");
    await withoutChecks(client, tables, async () => {
      let isWhole = false;
      for await (const line of lines as AsyncIterable<BackupLine>) {
        await loadLine(client, tables, line);
        counts.rows += "rows" in line ? line.rows.length : 0;
        counts.files += "file" in line ? 1 : 0;
        isWhole = "end" in line;
      }
      if (!isWhole) throw new SetupError(`${file} is damaged or cut short. Nothing was restored.`);
    });
    await mkdir(path.dirname(secretFile()), { recursive: true, mode: 0o700 });
    if (head.secret) await writeFile(secretFile(), head.secret, { mode: 0o600, flush: true });
    await client.query(`COMMIT; ANALYZE ${tables.join(", ")}`);
  } finally {
    client.release(true);
  }
  await migrate();
  return counts;
}
