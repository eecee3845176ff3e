import { randomUUID } from "node:crypto";
import path from "node:path";
import pg from "pg";
import { afterAll, beforeAll, inject, vi } from "vitest";
import { refreshShopZone } from "@/platform/calendar/refresh-zone";
import { connectDatabase, disconnectDatabase } from "@/platform/db/client";
import { setOverrides } from "@/platform/language/i18n";
import { singleton } from "@/platform/runtime/singleton";
import { loadAddons } from "@/server/addons";

const { url, folder } = inject("postgres");
const name = `shop_${randomUUID().replaceAll("-", "")}`;
// Files share a process, so whatever one has set or cached must not reach the next.
const environment = { ...process.env };
for (const cached of ["config", "secret"])
  Reflect.deleteProperty(globalThis, Symbol.for(`caselot.${cached}`));
singleton("sitemaps", () => new Map()).clear();
Object.assign(
  singleton("image cache room", () => ({})),
  { listed: 0, odd: 0 },
);
setOverrides({});
process.env.CASELOT_DATA_DIR = path.join(folder, name);
process.env.CASELOT_LOG_LEVEL = "error";

beforeAll(async () => {
  const admin = new pg.Client(url);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name} TEMPLATE empty_shop`);
  await admin.end();
  loadAddons();
  connectDatabase(new URL(`/${name}`, url).href);
  await refreshShopZone();
});

afterAll(async () => {
  await disconnectDatabase();
  process.env = environment;
  vi.restoreAllMocks();
});
