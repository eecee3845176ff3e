import { pathKey } from "@/modules/website/redirects/paths";
import type { Site } from "@/modules/base/sites/shop";
import { db } from "@/platform/db/client";

export const MISSES_KEPT = 1000;

/** Counts a 404. The table is bounded, so a scanner pushes out only what was asked for least. */
export async function recordMiss({ id: siteId }: Site, address: string): Promise<void> {
  const path = pathKey(address);
  // These paths contain secret tokens, which staff must not see.
  if (path.length > 300 || /^\/(preview|login|my|shop\/confirmation)\//.test(path)) return;
  const [row] = await db().$queryRaw<{ hits: number }[]>`
    INSERT INTO "Miss" ("siteId", path) VALUES (${siteId}, ${path})
    ON CONFLICT ("siteId", path) DO UPDATE SET hits = LEAST("Miss".hits, 999999999) + 1, "lastAt" = now() RETURNING hits`;
  if (row?.hits !== 1) return;
  await db().$executeRaw`
    DELETE FROM "Miss" WHERE "siteId" = ${siteId} AND path IN (
      SELECT path FROM "Miss" WHERE "siteId" = ${siteId} AND path <> ${path} ORDER BY hits DESC, "lastAt" DESC OFFSET ${MISSES_KEPT - 1})`;
}
