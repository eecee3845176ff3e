import { z } from "zod";
import { type Actor, authorize, nameOf, systemActor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { instant, readOnly } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { refuse } from "@/platform/errors/refusal";
import type { PageDocument } from "@/modules/website/documents/document";
import {
  documentsOf,
  findPageRow,
  lockedPage,
  type PageRecord,
  type PageRow,
  toPageRecord,
  writePage,
} from "./page-store";
import { lockPaths } from "@/modules/website/redirects/redirects";
import { keepVersion } from "./versions";

/** Lock the site's paths before the page, as renaming does, or the two can deadlock. */
export async function lockedWithPaths(actor: Actor, pageId: number): Promise<PageRow> {
  await lockPaths((await findPageRow(actor, pageId)).siteId);
  return lockedPage(actor, pageId);
}

function refuseUntitled(document: PageDocument): void {
  if (document.root.props.title.trim() === "") refuse("PAGE_UNTITLED", "title");
}

/** Publishes a page. The caller must have locked it with `lockedWithPaths`. */
export async function goLive(
  actor: Actor,
  page: PageRow,
  live: PageDocument,
  at: Date = new Date(),
): Promise<PageRow> {
  refuseUntitled(live);
  await keepVersion(page.id, "published", live, nameOf(actor));
  // Remove any redirect from this path, or it would take effect again when the page is unpublished.
  if (page.path) await db().redirect.deleteMany({ where: { siteId: page.siteId, from: page.path } });
  const data = { published: true, liveAt: new Date(), publishedAt: page.publishedAt ?? at, publishAt: null };
  return writePage(actor, page, data, { live, scheduled: null });
}

/** `revision` is the draft that the editor was looking at. If someone has changed it since, nothing is published. */
export function publishPage(actor: Actor, pageId: number, revision?: unknown): Promise<PageRecord> {
  return transaction(async () => {
    const page = await lockedWithPaths(actor, pageId);
    if (revision !== undefined && revision !== page.revision) refuse("DRAFT_CHANGED");
    return toPageRecord(await goLive(actor, page, documentsOf(page).draft));
  });
}

export function unpublishPage(actor: Actor, pageId: number): Promise<PageRecord> {
  return transaction(async () =>
    toPageRecord(
      await writePage(actor, await lockedPage(actor, pageId), { published: false, unpublishAt: null }),
    ),
  );
}

/**
 * Publishes and unpublishes whatever is due, however late. Each time has its own job, and a periodic run
 * catches any that were missed.
 */
export const applySchedules: Job<object> = {
  name: "apply_page_schedules",
  schedule: "* * * * *",
  async run() {
    const actor = systemActor("The schedule");
    const now = new Date();
    const due = await db().page.findMany({
      where: { OR: [{ publishAt: { lte: now } }, { unpublishAt: { lte: now } }] },
      select: { id: true },
    });
    for (const { id } of due) {
      await transaction(async () => {
        const page = await lockedWithPaths(actor, id);
        const { publishAt, unpublishAt } = page;
        const { scheduled } = documentsOf(page);
        const isUp = scheduled && publishAt && publishAt <= now;
        if (isUp) await goLive(actor, page, scheduled, publishAt);
        if (!unpublishAt || unpublishAt > now) return;
        // If the times to publish and to unpublish have both passed, the later one wins.
        if (isUp && publishAt > unpublishAt)
          await db().page.update({ where: { id }, data: { unpublishAt: null } });
        else await unpublishPage(actor, id);
      });
    }
  },
};

export const scheduleInput = z
  .strictObject({ ...readOnly("version"), publishAt: instant.nullable(), unpublishAt: instant.nullable() })
  .partial();

/** Publishing is scheduled for the draft as it is now, so that later edits cannot go live unseen. Null clears a time. */
export async function schedulePage(actor: Actor, pageId: number, input: unknown): Promise<PageRecord> {
  authorize(actor, "content");
  const { version, ...times } = parseInput(scheduleInput, input);
  return transaction(async () => {
    const page = await lockedPage(actor, pageId);
    const { draft } = documentsOf(page);
    for (const [field, time] of Object.entries(times)) {
      if (time && new Date(time) <= new Date()) refuse("TIME_HAS_PASSED", field);
      if (time) await enqueue(applySchedules, {}, `${field} of page ${pageId}`, new Date(time));
    }
    if (times.publishAt) refuseUntitled(draft);
    const saved = await writePage(
      actor,
      page,
      times,
      times.publishAt === undefined ? undefined : { scheduled: times.publishAt ? draft : null },
    );
    const { published, publishAt, unpublishAt } = saved;
    if (!published && publishAt && unpublishAt && unpublishAt <= publishAt)
      refuse("END_BEFORE_START", "unpublishAt");
    return toPageRecord(saved);
  });
}
