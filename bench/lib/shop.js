import { promisify } from "node:util";
import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import pg from "pg";
import { signIn } from "./sign-in.js";

const command = path.resolve(import.meta.dirname, "../../bin/caselot.js");
const ADMIN = { email: "bench@example.com", password: "only for this run" };

/**
 * Runs a measurement against a new shop on the production build, signed in as its administrator.
 * @param {"empty" | "demo"} kind
 * @param {(shop: { origin: string, cookie: string, database: pg.Client, run: (...args: string[]) => Promise<string> }) => Promise<void>} measure
 * @returns {Promise<void>}
 */
export async function withShop(kind, measure) {
  const folder = mkdtempSync(path.join(tmpdir(), "caselot-bench-"));
  chmodSync(folder, 0o755);
  const env = { ...process.env, CASELOT_DATA_DIR: folder, PORT: "3951", DATABASE_URL: "", CASELOT_URL: "" };
  // What is timed in an empty shop is the making of a page.
  if (kind === "empty") Object.assign(env, { CASELOT_CACHE_MB: "0", CASELOT_WORKERS: "1" });
  const origin = "http://localhost:3951";
  const server = spawn(process.execPath, [command, "start", ...(kind === "empty" ? ["--empty"] : [])], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(server, "close");
  try {
    for await (const line of createInterface(server.stdout)) if (line.includes("is running")) break;
    server.stdout.resume();
    execFileSync(
      process.execPath,
      [command, "user", "create", "--role", "admin", "--email", ADMIN.email, "--password", ADMIN.password],
      { env },
    );
    const cookie = await signIn(origin, ADMIN);
    const port = Number(readFileSync(path.join(folder, "postgres/postmaster.pid"), "utf8").split("\n")[3]);
    const password = readFileSync(path.join(folder, "secrets/database"), "utf8");
    const database = new pg.Client({
      host: "127.0.0.1",
      port,
      user: "caselot",
      password,
      database: "postgres",
    });
    await database.connect();
    const run = async (/** @type {string[]} */ ...args) =>
      (await promisify(execFile)(process.execPath, [command, ...args], { env, maxBuffer: 2 ** 28 })).stdout;
    await measure({ origin, cookie, database, run }).finally(() => database.end());
  } finally {
    server.kill("SIGINT");
    await closed;
    rmSync(folder, { recursive: true });
  }
}
