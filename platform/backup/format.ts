import type pg from "pg";

/**
 * A backup is gzipped lines of JSON: a head, then rows, sequences, jobs and files, then an end.
 * Rows are in PostgreSQL's own text form, which is exact and needs no pg_dump.
 */
export interface BackupHead {
  format: "caselot-backup";
  version: 1;
  createdAt: string;
  migrations: string[];
  /** The installed add-ons that have tables, and how many of their statements have run. */
  addons: { name: string; migrations: number }[];
  /** One that was given as CASELOT_SECRET is left out, and known by its hash alone. */
  secret?: string;
  secretHash: string;
}

export type BackupLine =
  | { table: string; rows: string[] }
  | { sequence: string; value: string }
  | { jobs: object[] }
  | { file: string; content: string }
  | { end: true };

export interface BackupCounts {
  rows: number;
  files: number;
}

const OUR_SCHEMAS = "(n.nspname = current_schema() OR n.nspname LIKE 'addon\\_%')";

/** The shop's tables or sequences, by names that are safe in SQL. */
export async function relationsOf(client: pg.ClientBase, kind: "r" | "S"): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT c.oid::regclass::text AS name FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
     WHERE c.relkind = $1 AND ${OUR_SCHEMAS} AND c.relname <> '_prisma_migrations' ORDER BY 1`,
    [kind],
  );
  return rows.map(({ name }) => name);
}

/** So that the text of a value is the same on every server. */
export const PLAIN_SESSION =
  "SET LOCAL DateStyle = 'ISO'; SET LOCAL bytea_output = 'hex'; SET LOCAL extra_float_digits = 3; SET LOCAL statement_timeout = 0";
