import { randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import type pg from "pg";
import { config } from "../runtime/config";
import { migrateJobQueue } from "../jobs/runner";
import { sha256 } from "../access/secrets";
import { errorMessage, SetupError } from "../errors/setup-error";
import { sidePool } from "./client";

// The table that Prisma's own tools keep, so that they can read this database too.
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
    migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

async function apply(client: pg.PoolClient, name: string, sql: string): Promise<void> {
  try {
    await client.query("BEGIN");
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), sha256(sql), name],
    );
    await client.query("COMMIT");
  } catch (error) {
    throw new SetupError(`The migration ${name} failed and was undone: ${errorMessage(error)}.`);
  }
}

const folder = (): string => path.join(config().root, "prisma/migrations");

export async function knownMigrations(): Promise<string[]> {
  const entries = await readdir(folder(), { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
}

export async function appliedMigrations(client: pg.ClientBase): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    "SELECT migration_name AS name FROM _prisma_migrations ORDER BY 1",
  );
  return rows.map((row) => row.name);
}

export interface MigrationOptions {
  /** Stops at the schema that a backup was made with. */
  only?: string[];
  /** Called before the first migration of a database that has had others. */
  beforeUpgrade?(migration: string): Promise<void>;
}

/** Applies the migrations that this database lacks, each in one transaction, one process at a time. */
export async function migrate({ only, beforeUpgrade }: MigrationOptions = {}): Promise<void> {
  const known = await knownMigrations();
  const client = await sidePool().connect();
  try {
    await client.query("SELECT pg_advisory_lock(hashtextextended('caselot migrations', 0))");
    await client.query(CREATE_HISTORY).catch((error: unknown) => {
      throw new SetupError(`Caselot cannot create tables in this database: ${errorMessage(error)}.`);
    });
    const applied = await appliedMigrations(client);
    const unknown = applied.find((name) => !known.includes(name));
    if (unknown) {
      throw new SetupError(
        `This database belongs to a newer Caselot or another program: it has the migration ${unknown}.`,
      );
    }
    const pending = (only ?? known).filter((name) => !applied.includes(name));
    if (applied.length > 0 && pending[0]) await beforeUpgrade?.(pending[0]);
    for (const name of pending) {
      await apply(client, name, await readFile(path.join(folder(), name, "migration.sql"), "utf8"));
    }
    await migrateJobQueue();
  } finally {
    // Closing the connection frees the lock and rolls back whatever failed.
    client.release(true);
  }
}
