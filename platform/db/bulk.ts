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

/** Rows travel as one JSON value, which is many times faster than a parameter for each cell. They share their columns. */
function asTable(table: Prisma.ModelName, rows: Columns[]): Record<"name" | "columns" | "given", Prisma.Sql> {
  const name = Prisma.raw(`"${table}"`);
  return {
    name,
    columns: Prisma.raw(
      Object.keys(at(rows, 0))
        .map((column) => `"${column}"`)
        .join(", "),
    ),
    given: Prisma.sql`jsonb_populate_recordset(NULL::${name}, ${JSON.stringify(rows)}::jsonb)`,
  };
}

export async function insertRows(table: Prisma.ModelName, rows: Columns[]): Promise<void> {
  if (rows.length === 0) return;
  const { name, columns, given } = asTable(table, rows);
  await db().$executeRaw`INSERT INTO ${name} (${columns}) SELECT ${columns} FROM ${given}`;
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
