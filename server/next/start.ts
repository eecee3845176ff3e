import type { Server } from "node:http";
import { format } from "node:util";
import next from "next";
import { keyFor } from "@/platform/access/secrets";
import { log } from "@/platform/logging/log";
import { config } from "@/platform/runtime/config";
import { listenForRenderFaults } from "./faults";

// Next has no option for a logger, so its use of the console is redirected here.

/** Next prints how long its settings took to load, in the middle of our own progress. Warnings still show. */
async function withoutConsoleLog(work: () => Promise<void>): Promise<void> {
  const { log: print } = console;
  console.log = () => {};
  await work().finally(() => (console.log = print));
}

/** Gives Next's errors our log's format and its removal of secrets. faults.ts has logged those with a digest. */
function logNextError(...parts: unknown[]): void {
  const isLogged = parts.some((part) => part instanceof Error && "digest" in part);
  log("next")[isLogged ? "debug" : "warn"]("%s", format(...parts));
}

export async function startNext(httpServer: Server, dev: boolean): Promise<ReturnType<typeof next>> {
  const { root, host, port } = config();
  process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = keyFor("server actions").toString("base64");
  listenForRenderFaults();
  const app = next({ dev, dir: root, hostname: host, port, httpServer });
  await withoutConsoleLog(() => app.prepare());
  if (!dev) console.error = logNextError;
  return app;
}
