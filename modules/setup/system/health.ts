import { statfs } from "node:fs/promises";
import { type Actor, authorize, ownUserId } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { config } from "@/platform/runtime/config";
import { db } from "@/platform/db/client";
import { type RequestTrace, tracesOf } from "@/platform/logging/developer";
import { errorMessage } from "@/platform/errors/setup-error";
import { checkStorage } from "@/platform/storage/storage";
import { type Figures, livingProcesses } from "./processes";

export type HealthWarning = "noJobs" | "secretsDiffer" | "cacheOff" | "diskFull";

export interface Health {
  database: { version: string; bytes: number; connections: number; maxConnections: number; ms: number };
  /** `failure` is blank while it answers. */
  storage: { place: string; failure: string };
  freeDiskBytes: number;
  processes: (Figures & { name: string })[];
  worries: HealthWarning[];
}

const LOW_DISK_BYTES = 2 ** 30;

export async function systemHealth(actor: Actor): Promise<Health> {
  authorize(actor, "settings");
  const started = performance.now();
  await db().$queryRaw`SELECT 1`;
  const ms = Math.ceil(performance.now() - started);
  const facts = await db().$queryRaw<Omit<Health["database"], "ms">[]>`
    SELECT split_part(current_setting('server_version'), ' ', 1) AS version,
      pg_database_size(current_database())::float8 AS bytes, current_setting('max_connections')::int AS "maxConnections",
      (SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'client backend')::int AS connections`;
  const { dataDir, bucket } = config();
  const processes = await livingProcesses();
  const disk = await statfs(dataDir);
  const worries: Record<HealthWarning, boolean> = {
    noJobs: processes.length > 0 && !processes.some(({ runsJobs }) => runsJobs),
    secretsDiffer: new Set(processes.map(({ secretMark }) => secretMark)).size > 1,
    cacheOff: processes.some(({ cache, isWatching }) => cache && !isWatching),
    diskFull: disk.bavail * disk.bsize < LOW_DISK_BYTES,
  };
  return {
    database: { ...at(facts, 0), ms },
    storage: { place: bucket?.url ?? dataDir, failure: await checkStorage().then(() => "", errorMessage) },
    freeDiskBytes: disk.bavail * disk.bsize,
    processes,
    worries: (Object.keys(worries) as HealthWarning[]).filter((worry) => worries[worry]),
  };
}

export async function setDeveloperMode(actor: Actor, isDeveloper: boolean): Promise<void> {
  authorize(actor, "settings");
  await db().user.update({ where: { id: ownUserId(actor) }, data: { isDeveloper } });
  await db().requestTrace.deleteMany({ where: { userId: ownUserId(actor) } });
}

export function ownTraces(actor: Actor): Promise<RequestTrace[]> {
  authorize(actor, "settings");
  return tracesOf(ownUserId(actor));
}

export async function isInDeveloperMode(actor: Actor): Promise<boolean> {
  return (await db().user.count({ where: { id: ownUserId(actor), isDeveloper: true } })) > 0;
}
