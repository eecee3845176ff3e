import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { freePort } from "../../platform/net/ports";

const command = path.resolve(import.meta.dirname, "../../bin/caselot.js");

/** A data folder and a port of its own, driven through the real command. */
export async function install(settings: Record<string, string> = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "caselot-e2e-"));
  chmodSync(folder, 0o755);
  const port = await freePort();
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(CASELOT_|DATABASE_URL|HOST$|FORCE_COLOR)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), PORT: String(port), CASELOT_WORKERS: "1", ...settings };
  const stops: (() => Promise<unknown>)[] = [];

  function launch(args: string[], more: Record<string, string> = {}, launcher = [process.execPath, command]) {
    const child = spawn(launcher[0]!, [...launcher.slice(1), ...args], {
      cwd: folder,
      env: { ...env, ...more },
    });
    const output = { stdout: "", stderr: "" };
    // Without an encoding, a letter whose bytes fall in two chunks would be garbled.
    child.stdout.setEncoding("utf8").on("data", (chunk) => (output.stdout += chunk));
    child.stderr.setEncoding("utf8").on("data", (chunk) => (output.stderr += chunk));
    const ended = once(child, "close").then(([code]) => ({ code, ...output }));
    const stop = (signal: NodeJS.Signals = "SIGINT") => (child.kill(signal), ended);
    stops.push(stop);
    return { child, output, ended, stop };
  }

  async function whenServing(server: ReturnType<typeof launch>) {
    await new Promise<void>((resolve, reject) => {
      server.child.stdout.on("data", () => server.output.stdout.includes("Ctrl-C") && resolve());
      void server.ended.then(({ stderr }) => reject(new Error(`The shop did not start:\n${stderr}`)));
    });
    return server;
  }

  const claimFile = path.join(folder, ".caselot/postgres/postmaster.pid");
  return {
    folder,
    env: env as Record<string, string>,
    port,
    url: `http://localhost:${port}`,
    run: (args: string[], more?: Record<string, string>) => launch(args, more).ended,
    start: (...args: string[]) => whenServing(launch(["start", ...args])),
    startJobs: (more: Record<string, string>) => whenServing(launch(["jobs"], more)),
    startInstalled() {
      const server = launch(["start"], {}, ["npx", "--no-install", "caselot"]);
      // The shell that npx puts in between ignores a SIGINT that does not come from a terminal.
      stops.unshift(() => server.stop("SIGTERM"));
      return whenServing(server);
    },
    startWithNpm: () =>
      whenServing(
        launch(["start", "--", "--empty"], { CASELOT_DATA_DIR: path.join(folder, ".caselot") }, [
          "npm",
          "--prefix",
          path.resolve(command, "../.."),
        ]),
      ),
    /** The built-in PostgreSQL, while it claims the data folder. */
    postgres() {
      if (!existsSync(claimFile)) return null;
      const [pid, , , databasePort] = readFileSync(claimFile, "utf8").split("\n");
      const password = readFileSync(path.join(folder, ".caselot/secrets/database"), "utf8");
      return { pid: Number(pid), url: `postgresql://caselot:${password}@127.0.0.1:${databasePort}/postgres` };
    },
    async remove() {
      for (const stop of stops) await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type Installation = Awaited<ReturnType<typeof install>>;
