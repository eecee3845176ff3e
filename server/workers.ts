import cluster, { type Worker } from "node:cluster";
import { once } from "node:events";
import path from "node:path";
import { config } from "@/platform/config";
import { log } from "@/platform/log";
import { SetupError } from "@/platform/setup-error";
import type { Running } from "./serve";

/** Serves from several processes, and replaces one that dies. */
export async function serveWithWorkers(count: number, databaseUrl: string): Promise<Running> {
  const { root, dataDir } = config();
  cluster.setupPrimary({ exec: path.join(root, "dist/worker.js"), args: [] });
  const workers = new Set<Worker>();
  let isServing = false;

  function fork(): Promise<void> {
    const worker = cluster.fork({ DATABASE_URL: databaseUrl, CASELOT_DATA_DIR: dataDir });
    workers.add(worker);
    return new Promise((resolve, reject) => {
      worker.on("listening", () => resolve());
      worker.on("exit", (code, signal) => {
        workers.delete(worker);
        reject(new SetupError(`A worker stopped while starting (${signal ?? `exit code ${code}`}).`));
        if (!isServing) return;
        log().warn({ code, signal }, "A worker stopped, and is being replaced.");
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
  return { stop };
}
