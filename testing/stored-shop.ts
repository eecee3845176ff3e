import path from "node:path";
import pg from "pg";
import { inject } from "vitest";
import { syncAddons } from "@/modules/setup/addons/install";
import { restoreBackup } from "@/platform/backup/restore";
import { connectDatabase, disconnectDatabase } from "@/platform/db/client";

export function storedShopFile(name: string): string {
  return path.join(import.meta.dirname, "stored-shops", name);
}

export async function moveToEmptyDatabase(name: string): Promise<void> {
  const { url } = inject("postgres");
  const admin = new pg.Client(url);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name}`).finally(() => admin.end());
  await disconnectDatabase();
  connectDatabase(new URL(`/${name}`, url).href);
}

/** Restores a backup into a new database, which migrates it, and goes on in that database. */
export async function openStoredShop(file: string, database: string): Promise<void> {
  await moveToEmptyDatabase(database);
  await restoreBackup(file);
  await syncAddons();
}
