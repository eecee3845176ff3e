import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { watchWrites } from "@/platform/cache/watch";
import { config } from "@/platform/runtime/config";
import { explainListenError } from "@/platform/net/ports";
import { announceStop } from "@/platform/runtime/stopping";
import { type Running, startBackground } from "./background";
import { PageCache } from "./cache/pages";
import { ResponseStore } from "./cache/store";
import { startNext } from "./next/start";
import { areRequestsObserved } from "./observe";
import { MESSAGE_CLASSES, requestListener } from "./request";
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
const IDLE_TIMEOUT_MS = 120_000;

/** Takes no new requests or jobs, waits for those under way, and then closes every connection. */
async function drain(server: Server, stopJobs: () => Promise<void>, graceMs: number): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  const sweep = setInterval(() => server.closeIdleConnections(), 100);
  const deadline = new Promise((resolve) => setTimeout(resolve, graceMs).unref());
  announceStop();
  await Promise.race([Promise.all([closed, stopJobs()]), deadline]);
  clearInterval(sweep);
  server.closeAllConnections();
}

/** Serves the shop and works off its jobs in this process. The database must be connected. */
export async function serve(databaseUrl: string, { dev = false }: { dev?: boolean } = {}): Promise<Running> {
  const { root, host, port, runsJobs } = config();
  // Next and its plug-ins look for their files from the working folder.
  process.chdir(root);
  const store = new ResponseStore();
  const background = await startBackground({ runsJobs, cache: () => store.figures() });
  const server = createServer({ ...TIME_LIMITS, ...MESSAGE_CLASSES }).setTimeout(IDLE_TIMEOUT_MS);
  const app = await startNext(server, dev);
  const watcher = await watchWrites(databaseUrl);
  const cache = dev ? null : new PageCache(store);
  const listener = requestListener(router(app.getRequestHandler(), cache));
  // The fast path skips logging and tracing, so it is off when either is on.
  const fastPath = areRequestsObserved() ? null : cache;
  server.on(
    "request",
    (request, response) => fastPath?.answerAtOnce(request, response) || listener(request, response),
  );
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw explainListenError(error, port, host);
  });
  return {
    async stop() {
      await drain(server, () => background.stopJobs(), dev ? 500 : GRACE_MS);
      await Promise.all([watcher.stop(), background.stop()]);
      if (dev) await app.close();
    },
  };
}
