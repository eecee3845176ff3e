import { randomUUID } from "node:crypto";
import path from "node:path";
import pg from "pg";
import { afterAll, beforeAll, inject } from "vitest";
import { connectDatabase, disconnectDatabase } from "@/platform/db/client";
import { loadAddons } from "@/server/addons";

const { url, folder } = inject("postgres");
const name = `shop_${randomUUID().replaceAll("-", "")}`;
process.env.CASELOT_DATA_DIR = path.join(folder, name);
process.env.CASELOT_LOG_LEVEL = "error";

beforeAll(async () => {
  const admin = new pg.Client(url);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name} TEMPLATE empty_shop`);
  await admin.end();
  loadAddons();
  connectDatabase(new URL(`/${name}`, url).href);
});

afterAll(disconnectDatabase);
