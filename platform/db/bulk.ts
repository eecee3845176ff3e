import { at } from "../values/collections";
import { db, Prisma } from "./client";

type Columns = Record<string, unknown>;

/** Ids for rows that others must point at before they are written. */
export async function reserveIds(table: Prisma.ModelName, count: number): Promise<number[]> {
  if (count === 0) return [];
  const rows = await db().$queryRaw<{ id: number }[]>`
    SELECT nextval(pg_get_serial_sequence(${`"${table}"`}, 'id'))::int AS id FROM generate_series(1, ${count}::int)`;
  return rows.map(({ id }) => id);
}

function columnList(names: string[]): Prisma.Sql {
  return Prisma.raw(names.map((column) => `"${column}"`).join(", "));
}

/** Rows travel as one JSON value, which is many times faster than a parameter for each cell. They share their columns. */
function asTable(table: Prisma.ModelName, rows: Columns[]): Record<"name" | "columns" | "given", Prisma.Sql> {
  const name = Prisma.raw(`"${table}"`);
  return {
    name,
    columns: columnList(Object.keys(at(rows, 0))),
    given: Prisma.sql`jsonb_populate_recordset(NULL::${name}, ${JSON.stringify(rows)}::jsonb)`,
  };
}

export async function insertRows(table: Prisma.ModelName, rows: Columns[]): Promise<void> {
  if (rows.length === 0) return;
  const { name, columns, given } = asTable(table, rows);
  await db().$executeRaw`INSERT INTO ${name} (${columns}) SELECT ${columns} FROM ${given}`;
}

/**
 * Gives the stored rows, in no set order. Prisma's `createManyAndReturn` does too, but compiles its query anew each
 * time. With `skipDuplicates`, a row that breaks a unique constraint is left out.
 */
export async function insertAndReturn<Stored>(
  table: Prisma.ModelName,
  rows: Columns[],
  { skipDuplicates = false }: { skipDuplicates?: boolean } = {},
): Promise<Stored[]> {
  if (rows.length === 0) return [];
  const { name, columns, given } = asTable(table, rows);
  const onConflict = skipDuplicates ? Prisma.sql`ON CONFLICT DO NOTHING` : Prisma.empty;
  // Named, because `*` would tie a prepared statement to today's columns.
  const all = columnList(Object.keys(Prisma[`${table}ScalarFieldEnum`]));
  return db().$queryRaw<Stored[]>`
    INSERT INTO ${name} (${columns}) SELECT ${columns} FROM ${given} ${onConflict} RETURNING ${all}`;
}

export async function updateRows(table: Prisma.ModelName, rows: (Columns & { id: number })[]): Promise<void> {
  if (rows.length === 0) return;
  const { name, given } = asTable(table, rows);
  const sets = Object.keys(at(rows, 0)).flatMap((column) =>
    column === "id" ? [] : [`"${column}" = given."${column}"`],
  );
  await db().$executeRaw`UPDATE ${name} AS old SET ${Prisma.raw(sets.join(", "))} FROM ${given} AS given
    WHERE old.id = given.id AND old.id = ANY(${rows.map(({ id }) => id)}::int[])`;
}
