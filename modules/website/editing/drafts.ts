import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { type Actor, authorize, nameOf } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { lockedPage, writePage } from "@/modules/website/pages/page-store";
import { validateDocument } from "@/modules/website/documents/validate";
import { keepDraft, keepVersion } from "@/modules/website/pages/versions";

const CHECKPOINT_MS = 10 * 60 * 1000;
const PRESENT_MS = 25_000;

export interface DraftSaved {
  /** The revision that the server now has. */
  revision: number;
  hasChanges: boolean;
  /** Set if someone else saved first: their name. The text that was not saved is kept as a version. */
  conflictWith?: string;
}

const tab = requiredText(60);
const draftSave = z.strictObject({ revision: z.number().int(), tab, document: z.unknown() });

/** An autosave. It names the revision that it started from, and never touches the live page. */
export async function saveDraft(actor: Actor, pageId: number, input: unknown): Promise<DraftSaved> {
  authorize(actor, "content");
  const given = parseInput(draftSave, input);
  const draft = validateDocument(given.document ?? refuse("REQUIRED", "document"));
  return transaction(async () => {
    const page = await lockedPage(actor, pageId);
    const { revision, hasChanges } = page;
    if (isDeepStrictEqual(draft, page.draft)) return { revision, hasChanges };
    // If the reply to this tab's last save was lost, the newer revision is its own, and so no conflict.
    const isOwn = page.draftTab === given.tab;
    if (given.revision !== revision && !isOwn) {
      await keepVersion(pageId, "conflict", draft, nameOf(actor));
      return { revision, hasChanges, conflictWith: page.draftBy ?? "" };
    }
    const recent = { pageId, createdAt: { gt: new Date(Date.now() - CHECKPOINT_MS) } };
    if (!isOwn || (await db().pageVersion.count({ where: recent })) === 0) await keepDraft(page);
    const saved = await writePage(
      actor,
      page,
      { revision: revision + 1, draftTab: given.tab, draftBy: nameOf(actor) },
      { draft },
    );
    return { revision: saved.revision, hasChanges: saved.hasChanges };
  });
}

const presence = z.strictObject({ tab, isLeaving: z.boolean().default(false) });

/** Records that this tab has the page open, and returns the names of the people who have it open elsewhere. */
export async function markPresent(actor: Actor, pageId: number, input: unknown): Promise<string[]> {
  authorize(actor, "content");
  const { tab: own, isLeaving } = parseInput(presence, input);
  await db().pagePresence.deleteMany({
    where: { pageId, OR: [{ tab: own }, { seenAt: { lt: new Date(Date.now() - PRESENT_MS) } }] },
  });
  const others = await db().pagePresence.findMany({ where: { pageId }, orderBy: { name: "asc" } });
  if (!isLeaving && (await db().page.count({ where: { id: pageId } }))) {
    await db().pagePresence.createMany({
      data: { pageId, tab: own, name: nameOf(actor), seenAt: new Date() },
      skipDuplicates: true,
    });
  }
  return [...new Set(others.map(({ name }) => name))];
}
