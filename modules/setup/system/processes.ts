import { db } from "@/platform/db/client";
import { keyFor } from "@/platform/access/secrets";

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

const SILENT_AFTER_MS = 30_000;

export function secretMark(): string {
  return keyFor("same secret").toString("hex", 0, 4);
}

export async function reportProcess(name: string, figures: Figures): Promise<void> {
  const data = { seenAt: new Date(), figures: { ...figures } };
  await db().process.upsert({ where: { name }, create: { name, ...data }, update: data });
}

/** Takes along those that were killed without a word. */
export async function forgetProcess(name: string): Promise<void> {
  await db().process.deleteMany({
    where: { OR: [{ name }, { seenAt: { lt: new Date(Date.now() - SILENT_AFTER_MS) } }] },
  });
}

/** On every node. */
export async function livingProcesses(): Promise<(Figures & { name: string })[]> {
  const where = { seenAt: { gte: new Date(Date.now() - SILENT_AFTER_MS) } };
  const rows = await db().process.findMany({ where, orderBy: { name: "asc" } });
  return rows.map(({ name, figures }) => ({ name, ...(figures as unknown as Figures) }));
}
