import { hostname } from "node:os";
import { getHeapStatistics } from "node:v8";
import {
  type Figures,
  forgetProcess,
  freeJobsOfDeadProcesses,
  reportProcess,
  secretMark,
} from "@/modules/setup/system/processes";
import { addonJobs } from "@/platform/addons/registry";
import { isWatching } from "@/platform/cache/watch";
import { config } from "@/platform/runtime/config";
import { type JobRunner, startJobs } from "@/platform/jobs/runner";
import type { Job } from "@/platform/jobs/queue";
import { log } from "@/platform/logging/log";
import { JOBS } from "./jobs";
import { storeWarnings } from "./logs/stored";
import { startTelemetry } from "./telemetry/start";

export interface Running {
  stop(): Promise<void>;
}

const REPORT_EVERY_MS = 10_000;

/** How long stopping waits for the telemetry collector and the database, either of which may be gone. */
const SHUTDOWN_TIMEOUT_MS = 3000;

interface BackgroundOptions {
  runsJobs: boolean;
  cache?: () => NonNullable<Figures["cache"]>;
}

/** Gives a function that reads this process's current figures. */
function figuresReader(jobs: Job<never>[], { runsJobs, cache }: BackgroundOptions): () => Figures {
  const startedAt = new Date().toISOString();
  const schedules = runsJobs
    ? jobs.flatMap(({ name: job, schedule }) => (schedule ? [{ job, schedule }] : []))
    : [];
  return () => ({
    startedAt,
    runsJobs,
    schedules,
    secretMark: secretMark(),
    isWatching: isWatching(),
    cache: cache?.(),
    memory: process.memoryUsage.rss(),
    heap: getHeapStatistics().used_heap_size,
  });
}

/** Tells the other processes that this one is alive and which jobs it is running, and frees the jobs of dead ones. */
function startHeartbeat(figures: () => Figures, runner?: JobRunner): Running {
  const name = `${hostname()} ${process.pid}`;
  const report = async (): Promise<void> => {
    await reportProcess(name, figures(), runner?.runningIds());
    if (runner) await freeJobsOfDeadProcesses();
  };
  // If the database is down, the next report tries again.
  const tryToReport = (): void => void report().catch(() => {});
  const timer = setInterval(tryToReport, REPORT_EVERY_MS).unref();
  setTimeout(tryToReport, 1000).unref();
  return {
    stop() {
      clearInterval(timer);
      return forgetProcess(name);
    },
  };
}

/** The operator asked for this line with a signal, so it is logged whatever the log level. */
function logMemory({ memory, heap, cache }: Figures): void {
  log("system").child({}, { level: "info" }).info({ memory, heap, cache }, "Memory and cache, in bytes.");
}

/** What every long-lived process does, with or without requests to serve: jobs, telemetry and reports on itself. */
export async function startBackground(
  options: BackgroundOptions,
): Promise<Running & { stopJobs(): Promise<void> }> {
  const jobs = [...JOBS, ...addonJobs()];
  const figures = figuresReader(jobs, options);
  const stopTelemetry = await startTelemetry(figures);
  const stopStoring = config().storesWarnings ? storeWarnings() : undefined;
  const runner = options.runsJobs ? await startJobs(jobs) : undefined;
  const heartbeat = startHeartbeat(figures, runner);
  process.on("SIGUSR2", () => logMemory(figures()));
  let stoppingJobs: Promise<void> | undefined;
  const stopJobs = async (): Promise<void> => (stoppingJobs ??= runner?.stop());
  return {
    stopJobs,
    async stop() {
      const all = Promise.allSettled([stopJobs(), heartbeat.stop(), stopStoring?.(), stopTelemetry()]);
      await Promise.race([all, new Promise((resolve) => setTimeout(resolve, SHUTDOWN_TIMEOUT_MS).unref())]);
    },
  };
}
