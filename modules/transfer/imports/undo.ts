import { PRODUCTS_PER_BATCH } from "@/modules/goods/catalog/product-save";
import type { Actor } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { db, type Prisma, type Row, transaction } from "@/platform/db/client";
import { holdingName } from "@/platform/db/locks";
import { MAX_ID } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { findRun } from "./run-record";
import { takeBackRun } from "./scheduled/run-log";
import { SUPPORTING_MODELS, UNDO_KINDS } from "./undo-kinds";
import type { UndoNote, UndoReport } from "./undo-types";

const MAX_NOTES = 10_000;

/** The next items with an id below `belowId`. A batch ends before a record repeats, so its saves are undone in turn. */
async function nextBatch(runId: number, model: string, belowId: number): Promise<Row.ImportItem[]> {
  const found = await db().importItem.findMany({
    where: { runId, model, id: { lt: belowId } },
    orderBy: { id: "desc" },
    take: model === "product" ? PRODUCTS_PER_BATCH : 50,
  });
  const repeat = found.findIndex(
    (item, index) => found.findIndex(({ recordId }) => recordId === item.recordId) < index,
  );
  return repeat < 0 ? found : found.slice(0, repeat);
}

async function* batchesNewestFirst(runId: number, model: string): AsyncGenerator<Row.ImportItem[]> {
  let items = await nextBatch(runId, model, MAX_ID);
  while (items.length > 0) {
    yield items;
    items = await nextBatch(runId, model, at(items, -1).id);
  }
}

/** The items of kept records stay, so that a later undo with `force` finds them. */
async function deleteUndoneItems(items: Row.ImportItem[], notes: UndoNote[]): Promise<void> {
  await db().importItem.deleteMany({
    where: {
      id: { in: items.map((item) => item.id) },
      recordId: { notIn: notes.filter(({ isKept }) => isKept).map((note) => note.id) },
    },
  });
}

function addToReport(report: UndoReport, itemCount: number, notes: UndoNote[]): void {
  const kept = notes.filter(({ isKept }) => isKept).length;
  report.kept += kept;
  report.reverted += itemCount - kept;
  report.notes = report.notes.concat(notes).slice(0, MAX_NOTES);
}

/** Undoes an import, newest record first. Records that it keeps can be undone later, with `force`. */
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
      for await (const items of batchesNewestFirst(id, model)) {
        const notes = await transaction(async () => {
          const batchNotes = await undo({ actor, since: run.startedAt, hasImages, force }, items);
          await deleteUndoneItems(items, batchNotes);
          return batchNotes;
        });
        done += items.length;
        await onProgress?.(done, total);
        if (!SUPPORTING_MODELS.includes(model)) addToReport(report, items.length, notes);
      }
    }
    await takeBackRun(run);
    await db().importRun.update({
      where: { id },
      data: { state: "undone", undoReport: report as unknown as Prisma.InputJsonObject },
      select: { id: true },
    });
    return report;
  });
}
