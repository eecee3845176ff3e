import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import path from "node:path";
import mysql from "mysql2/promise";
import pg from "pg";
import { afterAll, inject, vi } from "vitest";
import { freePort } from "@/platform/net/ports";

export const SOURCE_PASSWORD = "s3cr3t/p@ss word";

/** Another system's database. Its user may write, so that only the import keeps a query from doing so. */
export interface SourceDatabase {
  url: string;
  execute(sql: string): Promise<unknown>;
}

const login = (user: string) => `${user}:${encodeURIComponent(SOURCE_PASSWORD)}`;

/** A second database on the tests' own server, in a time zone that is not the shop's. */
export async function postgresSource(): Promise<SourceDatabase> {
  const server = new URL(inject("postgres").url);
  const name = `erp_${randomUUID().replaceAll("-", "")}`;
  const admin = new pg.Client(server.href);
  await admin.connect();
  await admin.query(`CREATE ROLE ${name} LOGIN PASSWORD '${SOURCE_PASSWORD}'`);
  await admin.query(`CREATE DATABASE ${name} OWNER ${name}`);
  await admin.query(`ALTER DATABASE ${name} SET TimeZone = 'Asia/Kolkata'`);
  await admin.query(`ALTER DATABASE ${name} SET DateStyle = 'German'`);
  await admin.end();
  const url = `postgres://${login(name)}@${server.host}/${name}`;
  const client = new pg.Client(url);
  await client.connect();
  afterAll(() => client.end());
  return { url, execute: (sql) => client.query(sql) };
}

const findProgram = (name: string) =>
  [...process.env.PATH!.split(path.delimiter), "/usr/sbin"]
    .map((folder) => path.join(folder, name))
    .find((file) => existsSync(file));

/** A MariaDB of its own, with TLS where openssl is there to make a certificate. Null if MariaDB is not installed. */
export async function mariaDbSource(): Promise<(SourceDatabase & { hasTls: boolean }) | null> {
  const server = findProgram("mariadbd");
  const installer = findProgram("mariadb-install-db");
  if (!server || !installer) {
    console.warn("Skipping the tests against MariaDB: mariadbd is not installed.");
    return null;
  }
  const folder = mkdtempSync(path.join(tmpdir(), "caselot-mariadb-"));
  const inFolder = (name: string) => path.join(folder, name);
  const common = [
    "--no-defaults",
    `--datadir=${inFolder("data")}`,
    `--user=${userInfo().username}`,
    "--innodb-log-file-size=4M",
  ];
  execFileSync(
    installer,
    [...common, "--auth-root-authentication-method=normal", "--skip-test-db", "--skip-name-resolve"],
    { stdio: "pipe" },
  );
  const openssl = findProgram("openssl");
  if (openssl) {
    const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=erp -keyout key.pem -out cert.pem";
    execFileSync(openssl, request.split(" "), { cwd: folder, stdio: "pipe" });
  }
  const port = await freePort();
  const running = spawn(
    server,
    [
      ...common,
      "--bind-address=127.0.0.1",
      `--port=${port}`,
      `--socket=${inFolder("socket")}`,
      `--pid-file=${inFolder("pid")}`,
      "--default-time-zone=-08:00",
      "--character-set-server=utf8mb4",
      ...(openssl ? [`--ssl-cert=${inFolder("cert.pem")}`, `--ssl-key=${inFolder("key.pem")}`] : []),
    ],
    { stdio: "ignore" },
  );
  const exited = once(running, "exit");
  afterAll(async () => {
    running.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true });
  });
  const options = { socketPath: inFolder("socket"), user: "root", multipleStatements: true };
  const connection = await vi.waitFor(() => mysql.createConnection(options), {
    timeout: 50_000,
    interval: 200,
  });
  afterAll(() => connection.destroy());
  await connection.query(`CREATE DATABASE erp; USE erp;
    CREATE USER reader@'127.0.0.1' IDENTIFIED BY '${SOURCE_PASSWORD}'; GRANT ALL ON erp.* TO reader@'127.0.0.1'`);
  return {
    url: `mysql://${login("reader")}@127.0.0.1:${port}/erp`,
    execute: (sql) => connection.query(sql),
    hasTls: Boolean(openssl),
  };
}
