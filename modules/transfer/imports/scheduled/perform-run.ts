import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { parseDatabaseUrl } from "@/modules/transfer/databases/address";
import { readSource, type SourceResult } from "@/modules/transfer/databases/read-source";
import type { Actor } from "@/platform/access/access";
import { sha256 } from "@/platform/access/secrets";
import { db, Prisma, type Row } from "@/platform/db/client";
import { refuse, unlessRefused } from "@/platform/errors/refusal";
import { problemsOf, reportFault } from "@/platform/logging/log";
import { type ImportReport, reportedProblem } from "../report";
import { undoImport } from "../undo";
import { isSurprising } from "./hold";
import { importRows } from "./import-rows";
import { openPassword } from "./login";
import { replaceWaitingRuns, type RunSource, sourceOf, trimLog, writeRun } from "./run-log";
import { noteTrouble } from "./tell-staff";

interface Work {
  id: number;
  actor: Actor;
  sqlImport: Row.SqlImport;
  source: RunSource;
  images?: boolean;
}

function progressOf({ id }: Work): (done: number, total: number) => Promise<void> {
  return (done, total) => writeRun(id, { done, total });
}

async function readRows(work: Work): Promise<SourceResult> {
  const { url, password, query, since, revision, timeLimitSeconds } = work.sqlImport;
  const { address } = parseDatabaseUrl(url);
  const result = await readSource({
    address,
    password: openPassword(password),
    query,
    since,
    timeLimitSeconds,
  });
  work.source = {
    ...work.source,
    since,
    revision,
    digest: sha256(JSON.stringify([result.columns, result.rows])),
  };
  await writeRun(work.id, { source: work.source });
  return result;
}

/** A run that fails while it saves takes back what it had saved. */
async function saveRows(work: Work, result: SourceResult): Promise<ImportReport> {
  const { id, actor, sqlImport, images } = work;
  await writeRun(id, { state: "running", startedAt: new Date() });
  try {
    return await importRows(actor, sqlImport, result, { runId: id, images, onProgress: progressOf(work) });
  } catch (error) {
    await unlessRefused(undoImport(actor, id)).catch(reportFault);
    throw error;
  }
}

async function finish(
  { id, sqlImport, source }: Work,
  result: SourceResult,
  report: ImportReport,
): Promise<void> {
  await writeRun(id, { state: "done", report, format: report.format, file: null, failure: Prisma.DbNull });
  await replaceWaitingRuns(sqlImport.id);
  const isGood = report.errors.length === 0;
  // Skipped rows must come again. An undo or an edit since the rows were read also keeps the time where it is.
  if (isGood)
    await db().sqlImport.updateMany({
      where: { id: sqlImport.id, revision: source.revision, since: source.since },
      data: { since: result.readAt },
    });
  await noteTrouble(sqlImport, isGood ? null : "skipped", source.isQueued);
}

function canBeHeld({ sqlImport: { kind, holdAbovePercent }, source }: Work): boolean {
  return source.mode === "check" && holdAbovePercent < 100 && (kind === "products" || kind === "pricelists");
}

async function shouldHold(
  { sqlImport, source }: Work,
  result: SourceResult,
  { prices }: ImportReport,
): Promise<boolean> {
  if (source.mode !== "check") return false;
  const where = { sqlImportId: sqlImport.id, model: { in: ["product", "variant", "rule"] } };
  const linked = result.isIncremental ? await db().sqlImportLink.count({ where }) : 0;
  return isSurprising(prices, linked, sqlImport.holdAbovePercent);
}

/** The rows are kept, so that what is approved is what was seen. */
async function wait(work: Work, result: SourceResult, report: ImportReport, isHeld: boolean): Promise<void> {
  await writeRun(work.id, {
    state: "previewed",
    report,
    format: report.format,
    file: await promisify(gzip)(JSON.stringify(result)),
    source: { ...work.source, isHeld },
  });
  if (!isHeld) return;
  await replaceWaitingRuns(work.sqlImport.id, work.id);
  await noteTrouble(work.sqlImport, "held", work.source.isQueued);
}

/** A held run stays in place while the source gives the same rows, so that it is still there when staff come to it. */
async function heldTwin({ sqlImport, source }: Work): Promise<number | undefined> {
  if (source.mode !== "check" || source.isQueued) return undefined;
  const waiting = await db().importRun.findMany({
    where: { sqlImportId: sqlImport.id, state: "previewed" },
    select: { id: true, source: true },
  });
  return waiting.find((run) => sourceOf(run).isHeld && sourceOf(run).digest === source.digest)?.id;
}

async function readAndImport(work: Work): Promise<number> {
  const { id, actor, sqlImport, source } = work;
  const result = await readRows(work);
  const twinId = await heldTwin(work);
  if (twinId) {
    await db().importRun.deleteMany({ where: { id } });
    await noteTrouble(sqlImport, "held");
    return twinId;
  }
  if (source.mode === "preview" || canBeHeld(work)) {
    const preview = await importRows(actor, sqlImport, result, { onProgress: progressOf(work) });
    const isHeld = await shouldHold(work, result, preview);
    if (isHeld || source.mode === "preview") {
      await wait(work, result, preview, isHeld);
      return id;
    }
  }
  await finish(work, result, await saveRows(work, result));
  return id;
}

async function resume(work: Work, { state }: Row.ImportRun, file: Uint8Array): Promise<number> {
  const { id, actor, sqlImport, source } = work;
  if (source.revision !== sqlImport.revision) refuse("SQL_RUN_REPLACED");
  const result = JSON.parse(String(await promisify(gunzip)(file))) as SourceResult;
  if (state === "running") await finish(work, result, await saveRows(work, result));
  else await wait(work, result, await importRows(actor, sqlImport, result, {}), source.isHeld ?? false);
  return id;
}

/**
 * Does what a run's state asks for. The caller holds the lock on scheduled imports. Returns the id of the run that
 * shows the outcome.
 */
export async function performRun(id: number): Promise<number> {
  const run = await db().importRun.findUnique({ where: { id }, include: { sqlImport: true } });
  if (!run?.sqlImport || (run.state !== "previewing" && run.state !== "running")) return id;
  const { sqlImport } = run;
  const { images } = run.options as Pick<Work, "images">;
  const work: Work = { id, actor: run.actor as Actor, sqlImport, source: sourceOf(run), images };
  try {
    return await (run.file ? resume(work, run, run.file) : readAndImport(work));
  } catch (error) {
    const [problem] = problemsOf(error);
    await writeRun(id, { state: "failed", failure: reportedProblem(problem), file: null });
    if (work.source.mode !== "preview" && problem.code !== "SQL_RUN_REPLACED")
      await noteTrouble(sqlImport, "failed", work.source.isQueued);
    return id;
  } finally {
    await trimLog(sqlImport.id);
  }
}
