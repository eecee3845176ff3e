import { once } from "node:events";
import { createServer } from "node:http";
import { format } from "node:util";
import next from "next";
import { watchWrites } from "@/platform/cache/watch";
import { config } from "@/platform/runtime/config";
import { log } from "@/platform/logging/log";
import { explainListenError } from "@/platform/net/ports";
import { keyFor } from "@/platform/access/secrets";
import { announceStop } from "@/platform/runtime/stopping";
import { type Running, startBackground } from "./background";
import { PageCache } from "./cache/pages";
import { ResponseStore } from "./cache/store";
import { areRequestsObserved } from "./observe";
import { requestListener } from "./request";
import { router } from "./route";

/** How long open requests and jobs get to finish once we are asked to stop. */
const GRACE_MS = 10_000;

const TIME_LIMITS = {
  headersTimeout: 20_000,
  /** For the whole of a request, such as an upload on a slow line. */
  requestTimeout: 300_000,
  keepAliveTimeout: 65_000,
  connectionsCheckingInterval: 5000,
};

/** For a connection on which nothing moves either way, as when an answer never comes. */
const SILENCE_MS = 120_000;

/** Next reports how long its settings took to load, in the middle of our own progress. Warnings still show. */
async function withoutChatter(work: () => Promise<void>): Promise<void> {
  const { log: print } = console;
  console.log = () => {};
  await work().finally(() => (console.log = print));
}

/** Next would print past the log's format and its guard on secrets. A fault with a digest has been logged already. */
function logForNext(...parts: unknown[]): void {
  const isKnown = parts.some((part) => part instanceof Error && "digest" in part);
  log("next")[isKnown ? "debug" : "warn"]("%s", format(...parts));
}

/** Serves the shop and works off its jobs in this process. The database must be connected. */
export async function serve(databaseUrl: string, { dev = false }: { dev?: boolean } = {}): Promise<Running> {
  const { root, host, port, runsJobs } = config();
  // Next and its plug-ins look for their files from the working folder.
  process.chdir(root);
  process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = keyFor("server actions").toString("base64");
  const store = new ResponseStore();
  const background = await startBackground({ runsJobs, cache: () => store.figures() });
  const server = createServer(TIME_LIMITS).setTimeout(SILENCE_MS);
  const app = next({ dev, dir: root, hostname: host, port, httpServer: server });
  await withoutChatter(() => app.prepare());
  if (!dev) console.error = logForNext;
  const watcher = await watchWrites(databaseUrl);
  const cache = dev ? null : new PageCache(store);
  const listener = requestListener(router(app.getRequestHandler(), cache));
  const shortcut = areRequestsObserved() ? null : cache;
  server.on(
    "request",
    (request, response) => shortcut?.answerAtOnce(request, response) || listener(request, response),
  );
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw explainListenError(error, port, host);
  });
  return {
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      const sweep = setInterval(() => server.closeIdleConnections(), 100);
      const deadline = new Promise((resolve) => setTimeout(resolve, dev ? 500 : GRACE_MS).unref());
      announceStop();
      await Promise.race([Promise.all([closed, background.stopJobs()]), deadline]);
      clearInterval(sweep);
      server.closeAllConnections();
      await Promise.all([watcher.stop(), background.stop()]);
      if (dev) await app.close();
    },
  };
}
