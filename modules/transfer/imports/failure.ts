import { problemsOf } from "@/platform/logging/log";
import { columnsOf } from "./columns";
import { findTable } from "./find-table";
import { guessColumns, MAPPABLE_KINDS, type MappableKind } from "./mapping";
import { describeQuestion, type Settler, settlerOf } from "./questions";
import type { ReadOptions } from "./read-options";
import { likeliestKind } from "./recognise";
import { reportedProblem, type ReportedProblem } from "./report";
import type { FileColumn, FileSheet } from "./types";

/** Questions that mapping the columns by hand may answer too. */
const OF_COLUMNS: Settler["option"][] = ["mapping", "kind", "pricelist", "allProducts"];

/** Why a file could not be read. If that is a question, it says what answers it. */
export interface ImportFailure extends ReportedProblem, Partial<Settler> {
  /** Our guess at the kind and the columns, if those are the trouble. */
  kind?: MappableKind;
  columns?: FileColumn[];
  sheets?: FileSheet[];
}

export async function failureOf(
  error: unknown,
  bytes: Buffer | null,
  options: ReadOptions,
): Promise<ImportFailure> {
  const [problem] = problemsOf(error);
  const settler = settlerOf(problem);
  const reported = reportedProblem(problem);
  const failure = { ...reported, ...settler, message: describeQuestion(reported) };
  if (!bytes || !settler || !OF_COLUMNS.includes(settler.option)) return failure;
  const table = await findTable(bytes, options);
  const columns = columnsOf(table);
  const likeliest =
    options.mapping?.kind ??
    options.kind ??
    (problem.code === "AMBIGUOUS_PRICELIST" ? "pricelists" : likeliestKind(columns));
  const kind = MAPPABLE_KINDS.find((one) => one === likeliest) ?? "products";
  return { ...failure, kind, sheets: table.sheets, columns: guessColumns(columns, kind, options.mapping) };
}
