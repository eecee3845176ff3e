import { hostname } from "node:os";
import { getHeapStatistics } from "node:v8";
import { type Figures, forgetProcess, reportProcess, secretMark } from "@/modules/setup/system/processes";
import { addonJobs } from "@/platform/addons/registry";
import { isWatching } from "@/platform/cache/watch";
import { config } from "@/platform/runtime/config";
import { startJobs } from "@/platform/jobs/runner";
import { log } from "@/platform/logging/log";
import { JOBS } from "./jobs";
import { storeWarnings } from "./logs/stored";
import { startTelemetry } from "./telemetry/start";

export interface Running {
  stop(): Promise<void>;
}

const REPORT_EVERY_MS = 10_000;

/** How long we wait for a collector or a database that may be gone. */
const LAST_WORDS_MS = 3000;

/** What every long-lived process does, with or without requests to serve: jobs, telemetry and reports on itself. */
export async function startBackground({
  runsJobs,
  cache,
}: {
  runsJobs: boolean;
  cache?: () => NonNullable<Figures["cache"]>;
}): Promise<Running & { stopJobs(): Promise<void> }> {
  const name = `${hostname()} ${process.pid}`;
  const startedAt = new Date().toISOString();
  const jobs = [...JOBS, ...addonJobs()];
  const schedules = runsJobs
    ? jobs.flatMap(({ name: job, schedule }) => (schedule ? [{ job, schedule }] : []))
    : [];
  const figures = (): Figures => ({
    startedAt,
    runsJobs,
    schedules,
    secretMark: secretMark(),
    isWatching: isWatching(),
    cache: cache?.(),
    memory: process.memoryUsage.rss(),
    heap: getHeapStatistics().used_heap_size,
  });
  const stopTelemetry = await startTelemetry(figures);
  const stopStoring = config().storesWarnings ? storeWarnings() : undefined;
  const runner = runsJobs ? await startJobs(jobs) : undefined;
  // While the database is away, the next report tries again.
  const report = (): void => void reportProcess(name, figures()).catch(() => {});
  const timer = setInterval(report, REPORT_EVERY_MS).unref();
  setTimeout(report, 1000).unref();
  process.on("SIGUSR2", () => {
    const { memory, heap, cache: cached } = figures();
    // It was asked for, so it shows at any level.
    log("system")
      .child({}, { level: "info" })
      .info({ memory, heap, cache: cached }, "Memory and cache, in bytes.");
  });
  let stoppingJobs: Promise<void> | undefined;
  const stopJobs = async (): Promise<void> => (stoppingJobs ??= runner?.stop());
  return {
    stopJobs,
    async stop() {
      clearInterval(timer);
      const all = Promise.allSettled([stopJobs(), forgetProcess(name), stopStoring?.(), stopTelemetry()]);
      await Promise.race([all, new Promise((resolve) => setTimeout(resolve, LAST_WORDS_MS).unref())]);
    },
  };
}
