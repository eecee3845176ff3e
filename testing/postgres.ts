import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";
import type { TestProject } from "vitest/node";
import { syncAddons } from "@/modules/setup/addons/install";
import { ensureShop } from "@/modules/base/sites/shop";
import { connectDatabase, disconnectDatabase } from "@/platform/db/client";
import { leaseEmbeddedDatabase } from "@/platform/db/embedded/lease";
import { migrate } from "@/platform/db/migrate";
import { loadAddons } from "@/server/addons";

declare module "vitest" {
  interface ProvidedContext {
    postgres: { url: string; folder: string };
  }
}

/** One real server for the run, with a migrated empty shop that each test file copies. */
export default async function setup(project: TestProject) {
  const folder = mkdtempSync(path.join(tmpdir(), "caselot-test-"));
  chmodSync(folder, 0o755);
  const { url, release } = await leaseEmbeddedDatabase(folder);
  const admin = new pg.Client(url);
  await admin.connect();
  for (const sql of [
    "ALTER SYSTEM SET fsync = off",
    "SELECT pg_reload_conf()",
    "CREATE DATABASE empty_shop",
  ]) {
    await admin.query(sql);
  }
  await admin.end();
  connectDatabase(new URL("/empty_shop", url).href);
  await migrate();
  await ensureShop();
  loadAddons();
  await syncAddons();
  await disconnectDatabase();
  project.provide("postgres", { url, folder });
  return async () => {
    await release();
    rmSync(folder, { recursive: true });
  };
}
