import { loadShop } from "@/modules/base/sites/shop";
import { enteredBy } from "@/modules/selling/orders/store";
import { type Actor, authorize } from "@/platform/access/access";
import { type Day, fromDateColumn, toDateColumn } from "@/platform/calendar/days";
import { db, type Row } from "@/platform/db/client";
import { Refusal, refuse } from "@/platform/errors/refusal";
import { parseInput } from "@/platform/input/parse";
import type { Job } from "@/platform/jobs/queue";
import { chunks, distinct } from "@/platform/values/collections";
import { newEntries, type NewEntry, type SourcedEntry } from "./duplicates";
import { concernsBuyers, oneLine, type Statement } from "./read/entry";
import { type ReadOptions, readOptionsInput } from "./read/options";
import { type BankFile, readBankFile } from "./read/read-file";
import { toTransfer, withBankLock } from "./transfer";

export const MAX_STATEMENT_BYTES = 20 * 2 ** 20;

/** An upload that nobody imports is deleted after this long, since it also shows the shop's own spending. */
const UPLOAD_LIFE_MS = 86_400_000;
const MAX_LISTED = 20;

export interface Upload {
  filename: string;
  options: ReadOptions;
  file: BankFile;
}

export interface StatementRecord {
  id: number;
  filename: string;
  actorName: string;
  isImported: boolean;
  transfers: number;
  firstDay: Day | null;
  lastDay: Day | null;
}

async function read(bytes: Uint8Array, options: ReadOptions): Promise<BankFile> {
  return readBankFile(Buffer.from(bytes), options, (await loadShop()).currency.code);
}

async function findUploadRow(id: number): Promise<Row.BankStatement & { file: Uint8Array }> {
  const row = (await db().bankStatement.findUnique({ where: { id } })) ?? refuse("NOT_FOUND");
  return { ...row, file: row.file ?? refuse("BANK_ALREADY_IMPORTED") };
}

export async function isWaitingUpload(actor: Actor, id: number): Promise<boolean> {
  authorize(actor, "orders");
  return (await db().bankStatement.count({ where: { id, importedAt: null } })) > 0;
}

export async function readUpload(actor: Actor, id: number): Promise<Upload> {
  authorize(actor, "orders");
  const row = await findUploadRow(id);
  const options = readOptionsInput.parse(row.options);
  return { filename: row.filename, options, file: await read(row.file, options) };
}

/** How the last file with these headings was read. The currency is left out, as it differs between accounts. */
async function rememberedOptions(layout: string | undefined): Promise<ReadOptions> {
  if (!layout) return {};
  const last = await db().bankStatement.findFirst({
    where: { layout, importedAt: { not: null } },
    orderBy: { importedAt: "desc" },
    select: { options: true },
  });
  const { columns, dateOrder, decimalMark } = readOptionsInput.parse(last?.options ?? {});
  return { columns, dateOrder, decimalMark };
}

export const forgetUnimportedStatements: Job<void> = {
  name: "forget_unimported_statements",
  schedule: "29 * * * *",
  async run() {
    const createdAt = { lt: new Date(Date.now() - UPLOAD_LIFE_MS) };
    await db().bankStatement.deleteMany({ where: { importedAt: null, createdAt } });
  },
};

/** Keeps a file for its preview. One that is no statement at all is refused. */
export async function uploadStatement(
  actor: Actor,
  { bytes, filename }: { bytes: Buffer; filename: string },
): Promise<{ id: number }> {
  authorize(actor, "orders");
  if (bytes.length > MAX_STATEMENT_BYTES)
    refuse("TOO_BIG", undefined, { megabytes: MAX_STATEMENT_BYTES / 2 ** 20 });
  const { table } = await read(bytes, {});
  return db().bankStatement.create({
    data: {
      filename: oneLine(filename.slice(0, 200)),
      file: new Uint8Array(bytes),
      options: await rememberedOptions(table?.sheet?.layout),
      actorName: enteredBy(actor),
    },
    select: { id: true },
  });
}

export function setReadOptions(actor: Actor, id: number, input: unknown): Promise<void> {
  return withBankLock(actor, async () => {
    const options = parseInput(readOptionsInput, input);
    await read((await findUploadRow(id)).file, options);
    await db().bankStatement.update({ where: { id }, data: { options }, select: { id: true } });
  });
}

/** What importing would add. Each statement of a zip is also compared with those before it. */
export async function unknownEntries(statements: Statement[]): Promise<NewEntry[]> {
  const days = distinct(statements.flatMap(({ entries }) => entries.map(({ bookedOn }) => bookedOn)));
  const rows = await db().bankTransfer.findMany({ where: { bookedOn: { in: days.map(toDateColumn) } } });
  const known: SourcedEntry[] = rows.map(toTransfer);
  return statements.flatMap(({ source, entries }) => {
    const sourced = entries.filter(concernsBuyers).map((entry) => ({ ...entry, source }));
    const added = newEntries(sourced, known);
    for (const entry of added) known.push(entry);
    return added;
  });
}

/** Stores the transfers that are new, for staff to decide on. It books nothing, and does not keep the file. */
export function importStatement(actor: Actor, id: number): Promise<{ added: number }> {
  return withBankLock(actor, async () => {
    const { file } = await readUpload(actor, id);
    if (file.question) throw new Refusal(file.question);
    const entries = await unknownEntries(file.statements);
    for (const batch of chunks(entries, 1000)) {
      await db().bankTransfer.createMany({
        data: batch.map((entry) => ({ ...entry, statementId: id, bookedOn: toDateColumn(entry.bookedOn) })),
      });
    }
    await db().bankStatement.update({
      where: { id },
      data: { file: null, importedAt: new Date(), layout: file.table?.sheet?.layout ?? "" },
    });
    return { added: entries.length };
  });
}

/** Discards an upload, or removes an import with its transfers while none of them is booked. */
export function removeStatement(actor: Actor, id: number): Promise<void> {
  return withBankLock(actor, async () => {
    const booked = await db().bankTransfer.count({
      where: { statementId: id, state: { in: ["booked", "reversed"] } },
    });
    if (booked > 0) refuse("BANK_STATEMENT_IN_USE");
    await db().bankStatement.deleteMany({ where: { id } });
  });
}

/** The latest, newest first. */
export async function listStatements(actor: Actor): Promise<StatementRecord[]> {
  authorize(actor, "orders");
  const rows = await db().bankStatement.findMany({
    orderBy: { id: "desc" },
    take: MAX_LISTED,
    omit: { file: true },
  });
  const figures = await db().bankTransfer.groupBy({
    by: ["statementId"],
    where: { statementId: { in: rows.map(({ id }) => id) } },
    _count: true,
    _min: { bookedOn: true },
    _max: { bookedOn: true },
  });
  return rows.map(({ id, filename, actorName, importedAt }) => {
    const own = figures.find(({ statementId }) => statementId === id);
    return {
      id,
      filename,
      actorName,
      isImported: importedAt !== null,
      transfers: own?._count ?? 0,
      firstDay: own?._min.bookedOn ? fromDateColumn(own._min.bookedOn) : null,
      lastDay: own?._max.bookedOn ? fromDateColumn(own._max.bookedOn) : null,
    };
  });
}
