import { Logger, run, runMigrations, runOnce, type RunnerOptions } from "graphile-worker";
import { sidePool } from "../db/client";
import { log } from "../log";
import type { Job } from "./queue";

function baseOptions(): RunnerOptions {
  const logger = new Logger(() => (level, message) => {
    if (["error", "warning"].includes(level)) log().warn({ module: "jobs" }, message);
  });
  return { pgPool: sidePool(), logger, noHandleSignals: true, concurrency: 3 };
}

function optionsFor(jobs: Job<never>[]): RunnerOptions {
  const tasks = jobs.map((job) => [job.name, (payload: unknown) => job.run(payload as never)] as const);
  return { ...baseOptions(), taskList: Object.fromEntries(tasks) };
}

export function migrateJobQueue(): Promise<void> {
  return runMigrations(baseOptions());
}

export function startJobs(jobs: Job<never>[]): Promise<{ stop(): Promise<void> }> {
  const crontab = jobs.flatMap((job) => (job.schedule ? [`${job.schedule} ${job.name}`] : [])).join("\n");
  return run({ ...optionsFor(jobs), crontab });
}

/** Runs whatever is due, and returns when nothing is left. */
export function runDueJobs(jobs: Job<never>[]): Promise<void> {
  return runOnce(optionsFor(jobs));
}
