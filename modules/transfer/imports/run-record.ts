import { type Actor, admit, can, nameOf } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { byValue } from "@/platform/lists/groupings";
import { describeProblem } from "@/platform/language/i18n";
import { type Problem, refuse } from "@/platform/errors/refusal";
import type { TableCell } from "@/platform/tables/write-xlsx";
import type { ImportFailure } from "./failure";
import { IMPORT_PERMISSIONS } from "./import-file";
import type { ReadOptions } from "./read-options";
import { type ImportReport, nothingFound, type ReportedProblem } from "./report";
import type { RunSource } from "./scheduled/run-log";
import type { UndoReport } from "./undo-types";

export interface RunRecord {
  id: number;
  filename: string;
  format: string;
  state: Row.ImportState;
  done: number;
  total: number;
  options: ReadOptions & { images?: boolean };
  /** While the state is "previewed", what would happen. */
  report: ImportReport | null;
  undoReport: UndoReport | null;
  failure: ImportFailure | null;
  imageWarnings: ReportedProblem[];
  /** Both are null for a file. */
  sqlImportId: number | null;
  source: RunSource | null;
  by: string;
  createdAt: string;
}

type RunRow = Omit<Row.ImportRun, "file">;

/** Until its file is read, a run is visible to its uploader. After that, to whoever may import that kind of record. */
function visibleTo(actor: Actor): Prisma.ImportRunWhereInput {
  admit(actor, "staff");
  if (can(actor, "settings")) return {};
  const kinds = Object.entries(IMPORT_PERMISSIONS).flatMap(([kind, permission]) =>
    can(actor, permission) ? [kind] : [],
  );
  return { sqlImportId: null, OR: [{ kind: { in: kinds } }, { kind: null, actor: { equals: actor } }] };
}

export async function findRun(actor: Actor, id: number): Promise<RunRow> {
  return (
    (await db().importRun.findFirst({ where: { id, ...visibleTo(actor) }, omit: { file: true } })) ??
    refuse("NOT_FOUND")
  );
}

function toRunRecord({ actor, kind, startedAt, createdAt, report, ...row }: RunRow): RunRecord {
  // Reports from before previews existed lack these.
  const whole = report && {
    kind: "products",
    records: (report as { products?: number }).products,
    columns: [],
    ...nothingFound(),
    ...(report as object),
  };
  return {
    ...row,
    report: whole,
    by: nameOf(actor as Actor),
    createdAt: createdAt.toISOString(),
  } as unknown as RunRecord;
}

export async function getRun(actor: Actor, id: number): Promise<RunRecord> {
  return toRunRecord(await findRun(actor, id));
}

export type RunSummary = Pick<RunRecord, "id" | "filename" | "format" | "state" | "by" | "createdAt">;

async function findSummaries(
  args: Omit<Prisma.ImportRunFindManyArgs, "select" | "omit" | "include">,
): Promise<RunSummary[]> {
  const rows = await db().importRun.findMany({
    ...args,
    select: { id: true, filename: true, format: true, state: true, actor: true, createdAt: true },
  });
  return rows.map(({ actor, createdAt, ...row }) => ({
    ...row,
    by: nameOf(actor as Actor),
    createdAt: createdAt.toISOString(),
  }));
}

/** Whether a run that failed can be tried again, and whether it has anything to take back. */
export async function remainsOf(id: number): Promise<{ hasFile: boolean; hasSaved: boolean }> {
  const has = async (where: Prisma.ImportRunWhereInput): Promise<boolean> =>
    (await db().importRun.count({ where: { id, ...where } })) > 0;
  return { hasFile: await has({ file: { not: null } }), hasSaved: await has({ items: { some: {} } }) };
}

export const IMPORT_STATES = [
  "previewing",
  "previewed",
  "running",
  "done",
  "undoing",
  "undone",
  "failed",
] as const;

/** Scheduled runs that changed nothing would crowd the list. They are in their import's own log. */
const UNEVENTFUL: Prisma.ImportRunWhereInput = {
  sqlImportId: { not: null },
  state: { in: ["done", "failed"] },
  items: { none: {} },
};

export function browseRuns(actor: Actor, query: ListQuery): Promise<Listed<RunSummary>> {
  return browse<Prisma.ImportRunWhereInput, RunSummary>(query, {
    sorts: { created: "id", name: "filename" },
    defaultSort: "-created",
    scope: { ...visibleTo(actor), NOT: UNEVENTFUL },
    search: (word) => ({ filename: word }),
    date: "createdAt",
    grouping: { table: "ImportRun", by: { state: byValue("state", IMPORT_STATES) } },
    count: (where) => db().importRun.count({ where }),
    find: findSummaries,
  });
}

/** Every error and warning, as a table to work through. */
export function problemRows(
  { report, imageWarnings }: RunRecord,
  describe: (problem: Problem) => string = describeProblem,
): TableCell[][] {
  const rows = (kind: string, problems: ReportedProblem[] = []): TableCell[][] =>
    problems.map((problem) => [
      kind,
      problem.row ? { number: String(problem.row) } : "",
      [problem.sheet, problem.column].filter(Boolean).join(": "),
      describe(problem),
    ]);
  return [
    ["Kind", "Row", "Column", "Cause"],
    ...rows("Error", report?.errors),
    ...rows("Warning", report?.warnings),
    ...rows("Warning", imageWarnings),
  ];
}
