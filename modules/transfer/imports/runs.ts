import { z } from "zod";
import { type Actor, admit } from "@/platform/access/access";
import { db, Prisma, type Row, transaction } from "@/platform/db/client";
import { isNameFree, lockRows } from "@/platform/db/locks";
import { storableText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { DATE_ORDERS } from "@/platform/tables/dates";
import { refuse } from "@/platform/errors/refusal";
import { importFile } from "./import-file";
import { failureOf } from "./failure";
import { MAPPABLE_KINDS, mappingInput } from "./mapping";
import type { ReadOptions } from "./read-options";
import { reportedProblem } from "./report";
import { findRun, getRun, remainsOf, type RunRecord } from "./run-record";
import { workOnScheduledRun } from "./scheduled/take-turns";
import { undoImport } from "./undo";

/** Larger files must be imported from the command line. */
export const MAX_UPLOAD_BYTES = 24 * 2 ** 20;
const MAX_SHEETS_NAMED = 200;
const KEPT_FOR_MS = 7 * 24 * 60 * 60 * 1000;

export const runOptions = z.strictObject({
  encoding: text(40).nullish(),
  decimalMark: z.enum([".", ","]).nullish(),
  dateOrder: z.enum(DATE_ORDERS).nullish(),
  sheets: z.array(text(100)).min(1).max(MAX_SHEETS_NAMED).nullish(),
  kind: z.enum(MAPPABLE_KINDS).nullish(),
  pricelist: text(255).nullish(),
  allProducts: z.boolean().nullish(),
  mapping: mappingInput.nullish(),
  saveMapping: z.boolean().optional(),
  images: z.boolean().optional(),
});

export const undoOptions = z.strictObject({ force: z.boolean().default(false) });

async function write(id: number, data: Record<string, unknown>): Promise<void> {
  await db().importRun.update({ where: { id }, data, select: { id: true } });
}

/** Does whatever the run's state asks for. If it is cut off, doing it again finishes it. */
export const workOnImport: Job<{ id: number; force?: boolean }> = {
  name: "work_on_import",
  maxAttempts: 3,
  async run({ id, force }) {
    const run = await db().importRun.findUnique({ where: { id } });
    if (!run) return;
    if (run.sqlImportId && run.state !== "undoing") return workOnScheduledRun(id);
    const actor = run.actor as Actor;
    const bytes = run.file && Buffer.from(run.file);
    const onProgress = (done: number, total: number): Promise<void> => write(id, { done, total });
    const options = { ...(run.options as object), filename: run.filename, onProgress };
    try {
      if (run.state === "undoing") await undoImport(actor, id, { force, onProgress });
      if (run.state === "running" && bytes) await importFile(actor, bytes, { ...options, runId: id });
      if (run.state !== "previewing" || !bytes) return;
      const report = await importFile(actor, bytes, { ...options, dryRun: true });
      await write(id, { state: "previewed", report, format: report.format, kind: report.kind });
    } catch (error) {
      await write(id, {
        state: "failed",
        failure: await failureOf(error, bytes, run.options as ReadOptions),
      });
    }
  },
};

/** Keeps the file, and starts on a preview of it. Nothing else changes until `startImport`. */
export async function uploadImport(
  actor: Actor,
  { filename, bytes }: { filename: string; bytes: Buffer },
): Promise<RunRecord> {
  admit(actor, "staff");
  if (bytes.length > MAX_UPLOAD_BYTES) refuse("TOO_BIG", "file", { megabytes: MAX_UPLOAD_BYTES / 2 ** 20 });
  return transaction(async () => {
    const data = {
      filename: storableText(filename).slice(0, 255),
      format: "",
      actor,
      state: "previewing",
      file: new Uint8Array(bytes),
    } as const;
    const { id } = await db().importRun.create({ data, select: { id: true } });
    await enqueue(workOnImport, { id });
    return getRun(actor, id);
  });
}

function move(
  actor: Actor,
  id: number,
  from: Row.ImportState[],
  changes: (run: RunRecord) => Record<string, unknown>,
  force?: boolean,
): Promise<RunRecord> {
  return transaction(async () => {
    await lockRows("ImportRun", [id]);
    const run = await getRun(actor, id);
    if (!from.includes(run.state)) refuse("IMPORT_BUSY");
    await write(id, { ...changes(run), actor, done: 0, total: 0, failure: Prisma.DbNull });
    await enqueue(workOnImport, { id, force });
    return getRun(actor, id);
  });
}

export async function previewAgain(actor: Actor, id: number, input: unknown): Promise<RunRecord> {
  const given = parseInput(runOptions, input);
  await findRun(actor, id);
  if (!(await remainsOf(id)).hasFile) refuse("IMPORT_BUSY");
  return move(actor, id, ["previewed", "failed"], ({ options }) => ({
    state: "previewing",
    report: Prisma.DbNull,
    options: Object.fromEntries(
      Object.entries({ ...options, ...given }).filter(([, value]) => value !== null),
    ),
  }));
}

export const startOptions = runOptions.pick({ images: true });

export function startImport(actor: Actor, id: number, input: unknown): Promise<RunRecord> {
  const given = parseInput(startOptions, input);
  return move(actor, id, ["previewed"], ({ options }) => ({
    state: "running",
    startedAt: new Date(),
    options: { ...options, ...given },
  }));
}

export async function startUndo(actor: Actor, id: number, input: unknown): Promise<RunRecord> {
  const { force } = parseInput(undoOptions, input);
  const { state } = await findRun(actor, id);
  if (["failed", "undone"].includes(state) && !(await db().importItem.count({ where: { runId: id } })))
    refuse("IMPORT_NOT_UNDOABLE");
  return move(actor, id, ["done", "undone", "failed"], () => ({ state: "undoing" }), force);
}

/** No job resumes an import from the command line. If nobody holds the lock any more, it was interrupted. */
export const noticeInterruptedImports: Job<void> = {
  name: "notice_interrupted_imports",
  schedule: "* * * * *",
  run: () =>
    transaction(async () => {
      const where = { state: "running", file: null, sqlImportId: null } as const;
      const failure = { ...reportedProblem({ code: "IMPORT_INTERRUPTED" }) };
      if ((await db().importRun.count({ where })) && (await isNameFree("imports")))
        await db().importRun.updateMany({ where, data: { state: "failed", failure } });
    }),
};

export const forgetUnstartedImports: Job<void> = {
  name: "forget_unstarted_imports",
  schedule: "23 3 * * *",
  async run() {
    await db().importRun.deleteMany({
      where: {
        state: { in: ["previewed", "failed"] },
        items: { none: {} },
        sqlImportId: null,
        createdAt: { lt: new Date(Date.now() - KEPT_FOR_MS) },
      },
    });
  },
};
