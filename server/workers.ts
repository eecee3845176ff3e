import cluster, { type Worker } from "node:cluster";
import { once } from "node:events";
import path from "node:path";
import { config } from "@/platform/runtime/config";
import { log } from "@/platform/logging/log";
import { SetupError } from "@/platform/errors/setup-error";
import type { Running } from "./background";

/** A larger young heap lets V8 collect a render's garbage cheaply. Slower growth keeps the old heap small. */
const HEAP = ["--min-semi-space-size=16", "--max-semi-space-size=16", "--heap-growing-percent=25"];

/** glibc would keep a pool of freed memory for every thread. */
const ALLOCATOR = { MALLOC_ARENA_MAX: process.env.MALLOC_ARENA_MAX ?? "2" };

/** Serves from several processes, and replaces one that dies. */
export async function serveWithWorkers(count: number, databaseUrl: string): Promise<Running> {
  const { root, dataDir, logFile = "" } = config();
  cluster.setupPrimary({
    exec: path.join(root, "dist/worker.js"),
    args: [],
    execArgv: [...process.execArgv, ...HEAP],
  });
  const workers = new Set<Worker>();
  // Until it listens, a worker has no handler for a signal and would die of it.
  const listening = new WeakSet<Worker>();
  let isServing = false;

  function fork(): Promise<void> {
    const worker = cluster.fork({
      ...ALLOCATOR,
      DATABASE_URL: databaseUrl,
      CASELOT_DATA_DIR: dataDir,
      CASELOT_LOG_FILE: logFile,
    });
    workers.add(worker);
    return new Promise((resolve, reject) => {
      worker.on("listening", () => resolve(void listening.add(worker)));
      worker.on("exit", (code, signal) => {
        workers.delete(worker);
        reject(new SetupError(`A worker stopped while starting (${signal ?? `exit code ${code}`}).`));
        if (!isServing) return;
        log("system").warn({ code, signal }, "A worker stopped, and is being replaced.");
        setTimeout(() => isServing && fork().catch(() => {}), 1000);
      });
    });
  }

  async function stop(): Promise<void> {
    isServing = false;
    const signalled = [...workers].filter((worker) => worker.process.kill("SIGTERM"));
    await Promise.all(signalled.map((worker) => once(worker, "exit")));
  }

  await Promise.all(Array.from({ length: count }, fork)).catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  isServing = true;
  process.on("SIGUSR2", () =>
    workers.forEach(
      (worker) => worker.isConnected() && listening.has(worker) && worker.process.kill("SIGUSR2"),
    ),
  );
  return { stop };
}
