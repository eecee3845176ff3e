import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import pg from "pg";
import { leaseEmbeddedDatabase } from "@/platform/db/embedded/lease";
import { withProgress } from "@/scripts/lib/progress.js";
import { toolEnvironment } from "@/scripts/lib/run.js";
import { writePhotos } from "./catalogue";

/** It is kept between runs, since filling Vendure takes many minutes. */
export const FOLDER: string = process.env.CASELOT_BENCH_DIR ?? path.join(tmpdir(), "caselot-bench");

export interface Workspace {
  /** A fresh copy of a database, which is filled the first time that it is asked for. */
  copyOf(name: string, fill: (url: string) => Promise<void>): Promise<string>;
  close(): Promise<void>;
}

export async function query<Row extends object>(
  url: string,
  sql: string,
  values?: unknown[],
): Promise<Row[]> {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query<Row>(sql, values).finally(() => client.end())).rows;
}

/** One PostgreSQL serves every shop, with the settings that Caselot gives its own. */
export async function openWorkspace(): Promise<Workspace> {
  await mkdir(FOLDER, { recursive: true });
  if (!existsSync(path.join(FOLDER, "photos"))) await writePhotos(path.join(FOLDER, "photos"));
  const { url, release } = await leaseEmbeddedDatabase(FOLDER);
  const create = async (name: string, template: string): Promise<string> => {
    await query(url, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    await query(url, `CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY file_copy`);
    return new URL(`/${name}`, url).href;
  };
  return {
    async copyOf(name, fill) {
      const mark = path.join(FOLDER, `${name}.filled`);
      if (!existsSync(mark)) {
        await withProgress(`Filling ${name}, once`, async () => fill(await create(name, "template0")));
        await writeFile(mark, "");
      }
      return create(`${name}_run`, name);
    },
    close: release,
  };
}

export interface Served {
  pid: number;
  stop(): Promise<void>;
}

/** A checkout that is started for the first time installs and builds itself. */
const MAX_START_MINUTES = 20;

/** Starts a server, and waits until it says that it is running. Its log is shown, unless `onLog` takes it. */
export async function startServer(
  args: string[],
  env: Record<string, string>,
  onLog: (line: string) => void = console.error,
): Promise<Served> {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...toolEnvironment, NODE_ENV: "production", ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const closed = once(child, "close");
  const timer = setTimeout(() => child.kill(), MAX_START_MINUTES * 60_000);
  createInterface(child.stderr).on("line", onLog);
  try {
    for await (const line of createInterface(child.stdout)) {
      if (!line.includes("is running")) continue;
      child.stdout.resume();
      return { pid: Number(child.pid), stop: async () => void (await (child.kill(), closed)) };
    }
  } finally {
    clearTimeout(timer);
  }
  throw new Error(`${args.join(" ")} did not start.`);
}
