import type { Manifest } from "@/platform/addons/manifest";
import { addonSchema } from "@/platform/addons/registry";
import { db, Prisma } from "@/platform/db/client";

function schemaOf(addon: string): Prisma.Sql {
  return Prisma.raw(addonSchema(addon));
}

/** Runs the add-on's statements that have not run yet, and returns how many have run in all. */
export async function migrateTables({ name, tables = [] }: Manifest, done: number): Promise<number> {
  if (tables.length <= done) return done;
  await db().$executeRaw`CREATE SCHEMA IF NOT EXISTS ${schemaOf(name)}`;
  await db().$executeRaw`SET LOCAL search_path TO ${schemaOf(name)}, public`;
  for (const statement of tables.slice(done)) await db().$executeRaw`${Prisma.raw(statement)}`;
  await db().$executeRaw`SET LOCAL search_path TO DEFAULT`;
  return tables.length;
}

export async function dropTables(name: string): Promise<void> {
  await db().$executeRaw`DROP SCHEMA IF EXISTS ${schemaOf(name)} CASCADE`;
}
