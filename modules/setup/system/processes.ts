import { db } from "@/platform/db/client";
import { keyFor } from "@/platform/access/secrets";
import { freeAbandonedJobs } from "@/platform/jobs/runner";

export interface Figures {
  startedAt: string;
  /** In bytes, as is the heap. */
  memory: number;
  heap: number;
  runsJobs: boolean;
  schedules: { job: string; schedule: string }[];
  /** The same for processes with the same secret. */
  secretMark: string;
  isWatching: boolean;
  /** Left out by a process that serves no requests. */
  cache?: { hits: number; misses: number; entries: number; bytes: number };
}

/** What a process stores about itself every few seconds. */
interface Report extends Figures {
  runningJobIds?: string[];
}

/** A process that has not reported for this long is no longer shown. */
const SILENT_AFTER_MS = 30_000;

/** A process that has not reported for this long is taken to be dead, and its jobs run again elsewhere. */
const DEAD_AFTER_MS = 120_000;

/** A short fingerprint of the shop's secret, to warn of nodes whose secrets differ. */
export function secretMark(): string {
  return keyFor("same secret").toString("hex", 0, 4);
}

export async function reportProcess(
  name: string,
  figures: Figures,
  runningJobIds: string[] = [],
): Promise<void> {
  const data = { seenAt: new Date(), figures: { ...figures, runningJobIds } };
  await db().process.upsert({ where: { name }, create: { name, ...data }, update: data });
}

/** Removes this process's report, and those left behind by processes that were killed. */
export async function forgetProcess(name: string): Promise<void> {
  await db().process.deleteMany({
    where: { OR: [{ name }, { seenAt: { lt: new Date(Date.now() - DEAD_AFTER_MS) } }] },
  });
}

async function reportsWithin(ms: number): Promise<(Report & { name: string })[]> {
  const where = { seenAt: { gte: new Date(Date.now() - ms) } };
  const rows = await db().process.findMany({ where, orderBy: { name: "asc" } });
  return rows.map(({ name, figures }) => ({ name, ...(figures as unknown as Report) }));
}

/** The processes of every node that have reported lately. */
export async function livingProcesses(): Promise<(Figures & { name: string })[]> {
  const reports = await reportsWithin(SILENT_AFTER_MS);
  for (const report of reports) delete report.runningJobIds;
  return reports;
}

export async function freeJobsOfDeadProcesses(): Promise<void> {
  const reports = await reportsWithin(DEAD_AFTER_MS);
  await freeAbandonedJobs(
    reports.flatMap(({ runningJobIds = [] }) => runningJobIds),
    DEAD_AFTER_MS,
  );
}
