import { existsSync } from "node:fs";
import { chown, mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { freePort } from "../../net/ports";
import { errorMessage, SetupError } from "../../errors/setup-error";
import type { Programs } from "./programs";

export const DATABASE_USER = "caselot";

export function clusterDir(dataDir: string): string {
  return path.join(dataDir, "postgres");
}

/** Builds the cluster in a temporary folder and renames it, so that an interrupted first start leaves no broken one. */
export async function ensureCluster(programs: Programs, dataDir: string, password: string): Promise<void> {
  if (existsSync(clusterDir(dataDir))) return;
  const workDir = path.join(dataDir, "postgres.new");
  const passwordFile = path.join(workDir, "password");
  await rm(workDir, { recursive: true, force: true, maxRetries: 5 });
  await mkdir(workDir, { mode: 0o700 });
  await writeFile(passwordFile, password, { mode: 0o600 });
  const { account } = programs;
  if (account)
    await Promise.all([workDir, passwordFile].map((file) => chown(file, account.uid, account.gid)));
  try {
    await programs.run("initdb", [
      `--pgdata=${path.join(workDir, "data")}`,
      `--username=${DATABASE_USER}`,
      `--pwfile=${passwordFile}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
      "--set=listen_addresses=127.0.0.1",
      "--set=unix_socket_directories=",
      "--set=timezone=UTC",
      "--set=max_connections=300",
      "--set=log_checkpoints=off",
    ]);
    await rename(path.join(workDir, "data"), clusterDir(dataDir));
  } catch (error) {
    const cause = errorMessage(error).trim().split("\n").at(-1);
    throw new SetupError(`Could not create the database in ${dataDir}: ${cause}`);
  } finally {
    await rm(workDir, { recursive: true, force: true });
  }
}

/** The server that last claimed the cluster. It may have died since. */
export async function readClaim(dataDir: string): Promise<{ pid: number; port: number } | null> {
  const text = await readFile(path.join(clusterDir(dataDir), "postmaster.pid"), "utf8").catch(() => "");
  const [pid, , , port] = text.split("\n").map(Number);
  return pid && port ? { pid, port } : null;
}

/** After a crash the stored process id may belong to another process, which PostgreSQL mistakes for a running server. */
async function dropDeadClaim(dataDir: string): Promise<void> {
  const claim = await readClaim(dataDir);
  if (!claim || process.platform !== "linux") return;
  const command = await readFile(`/proc/${claim.pid}/cmdline`, "utf8").catch(() => null);
  if (command !== null && !/postgres\0-D\0/.test(command))
    await rm(path.join(clusterDir(dataDir), "postmaster.pid"));
}

/** pg_ctl detaches the server, so Ctrl-C reaches only us and we can close things in order. */
export async function startCluster(
  programs: Programs,
  dataDir: string,
  wantedPort?: number,
): Promise<number> {
  const port = wantedPort ?? (await freePort());
  const logFile = path.join(clusterDir(dataDir), "server.log");
  await dropDeadClaim(dataDir);
  await rename(logFile, `${logFile}.previous`).catch(() => {});
  try {
    await programs.run("pg_ctl", [
      "start",
      "-w",
      "-t",
      "600",
      "-D",
      clusterDir(dataDir),
      "-l",
      logFile,
      "-o",
      `-p ${port}`,
    ]);
  } catch (error) {
    const logged = /(?:FATAL|PANIC): +(.*)/.exec(await readFile(logFile, "utf8").catch(() => ""))?.[1];
    const cause = logged ?? errorMessage(error).trim().split("\n").at(-1);
    throw new SetupError(`The built-in PostgreSQL did not start (${cause}): see ${logFile}.`);
  }
  return port;
}

export async function stopCluster(programs: Programs, dataDir: string): Promise<void> {
  await programs.run("pg_ctl", ["stop", "-w", "-m", "fast", "-D", clusterDir(dataDir)]);
}
