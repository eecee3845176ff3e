import { once } from "node:events";
import { createServer } from "node:http";
import next from "next";
import { addonJobs } from "@/platform/addons/registry";
import { config } from "@/platform/config";
import { startJobs } from "@/platform/jobs/runner";
import { explainListenError } from "@/platform/net/ports";
import { markAddonRoute } from "./addons";
import { isApiCall, serveApi } from "./api/serve-api";
import { JOBS } from "./jobs";
import { settleLanguage } from "./languages";
import { requestListener } from "./request";

export interface Running {
  stop(): Promise<void>;
}

/** How long open requests and jobs get to finish once we are asked to stop. */
const GRACE_MS = 10_000;

/** Next reports how long its settings took to load, in the middle of our own progress. Warnings still show. */
async function withoutChatter(work: () => Promise<void>): Promise<void> {
  const { log } = console;
  console.log = () => {};
  await work().finally(() => (console.log = log));
}

/** Serves the shop and works off its jobs in this process. The database must be connected. */
export async function serve({ dev = false }: { dev?: boolean } = {}): Promise<Running> {
  const { root, host, port } = config();
  // Next and its plug-ins look for their files from the working folder.
  process.chdir(root);
  const server = createServer({ keepAliveTimeout: 65_000 });
  const app = next({ dev, dir: root, hostname: host, port, httpServer: server });
  await withoutChatter(() => app.prepare());
  const render = app.getRequestHandler();
  server.on(
    "request",
    requestListener(async (request, response) => {
      if (isApiCall(request)) return serveApi(request, response);
      if (!(await settleLanguage(request, response))) return;
      await markAddonRoute(request);
      await render(request, response);
    }),
  );
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw explainListenError(error, port, host);
  });
  const jobs = await startJobs([...JOBS, ...addonJobs()]);
  return {
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      const sweep = setInterval(() => server.closeIdleConnections(), 100);
      const deadline = new Promise((resolve) => setTimeout(resolve, dev ? 500 : GRACE_MS).unref());
      await Promise.race([Promise.all([closed, jobs.stop()]), deadline]);
      clearInterval(sweep);
      server.closeAllConnections();
      if (dev) await app.close();
    },
  };
}
