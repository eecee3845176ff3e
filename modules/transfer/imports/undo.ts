import { PRODUCTS_PER_BATCH } from "@/modules/goods/catalog/product-save";
import type { Actor } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { db, type Prisma, transaction } from "@/platform/db/client";
import { holdingName } from "@/platform/db/locks";
import { MAX_ID } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { findRun } from "./run-record";
import { UNDO_KINDS, type UndoReport } from "./undo-kinds";

const MAX_NOTES = 10_000;

/** Takes an import back, newest record first. What it keeps can be taken back later, with `force`. */
export async function undoImport(
  actor: Actor,
  id: number,
  { force = false, onProgress }: { force?: boolean; onProgress?(done: number, total: number): unknown } = {},
): Promise<UndoReport> {
  const run = await findRun(actor, id);
  return holdingName("imports", async () => {
    const total = await db().importItem.count({ where: { runId: id } });
    if (total === 0 && run.state !== "done" && run.state !== "undoing") refuse("IMPORT_NOT_UNDOABLE");
    const report: UndoReport = { id, reverted: 0, kept: 0, notes: [] };
    const hasImages = (run.report as { imagesQueued?: number } | null)?.imagesQueued !== 0;
    let done = 0;
    for (const [model, undo] of Object.entries(UNDO_KINDS)) {
      const take = model === "product" ? PRODUCTS_PER_BATCH : 50;
      for (let below = MAX_ID; ;) {
        const found = await db().importItem.findMany({
          where: { runId: id, model, id: { lt: below } },
          orderBy: { id: "desc" },
          take,
        });
        // A record that was saved twice is taken back in two steps.
        const repeat = found.findIndex(
          (item, index) => found.findIndex(({ recordId }) => recordId === item.recordId) < index,
        );
        const items = repeat < 0 ? found : found.slice(0, repeat);
        if (items.length === 0) break;
        below = at(items, -1).id;
        const notes = await transaction(async () => {
          const some = await undo({ actor, since: run.startedAt, hasImages, force }, items);
          await db().importItem.deleteMany({
            where: {
              id: { in: items.map((item) => item.id) },
              recordId: { notIn: some.filter(({ isKept }) => isKept).map((note) => note.id) },
            },
          });
          return some;
        });
        await onProgress?.((done += items.length), total);
        if (model === "category") continue;
        const kept = notes.filter(({ isKept }) => isKept).length;
        Object.assign(report, {
          kept: report.kept + kept,
          reverted: report.reverted + items.length - kept,
          notes: report.notes.concat(notes).slice(0, MAX_NOTES),
        });
      }
    }
    await db().importRun.update({
      where: { id },
      data: { state: "undone", undoReport: report as unknown as Prisma.InputJsonObject },
      select: { id: true },
    });
    return report;
  });
}
