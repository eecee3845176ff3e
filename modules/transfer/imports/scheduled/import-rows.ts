import type { SourceResult } from "@/modules/transfer/databases/read-source";
import type { Actor } from "@/platform/access/access";
import type { Row } from "@/platform/db/client";
import { isRefusal, refuse } from "@/platform/errors/refusal";
import { type ImportOptions, importTable } from "../import-file";
import { blankReport, type ImportReport, reportedProblems } from "../report";
import type { SqlImportKind } from "./fields";
import { linkCustomers } from "./link-customers";
import { linkPricelists } from "./link-pricelists";
import { linkProducts } from "./link-products";
import { linkRedirects } from "./link-redirects";
import type { Linker } from "./linking";
import { saveLinks } from "./links";
import { toTable } from "./source-rows";

const LINKERS: Record<SqlImportKind, Linker> = {
  products: linkProducts,
  pricelists: linkPricelists,
  customers: linkCustomers,
  redirects: linkRedirects,
};

/** The importer's questions name flags and controls. A query answers them by naming or casting its columns. */
function rephrase(error: unknown, { columns }: SourceResult): never {
  if (!isRefusal(error)) throw error;
  const { code, params: { column, other, value = "" } = {} } = error.problems[0];
  if (code === "AMBIGUOUS_NUMBER" || code === "AMBIGUOUS_DATE")
    refuse("SQL_CELLS_UNCLEAR", undefined, { value });
  if (!code.startsWith("AMBIGUOUS_") && code !== "COLUMNS_NOT_RECOGNISED") throw error;
  const doubtful = column ? [column, other].filter(Boolean) : columns.map(({ name }) => name);
  return refuse("SQL_COLUMNS_UNCLEAR", undefined, { columns: doubtful.join(", ").slice(0, 1000) });
}

/** Without a `runId` it is a dry run. */
export async function importRows(
  actor: Actor,
  sqlImport: Row.SqlImport,
  result: SourceResult,
  { runId, ...options }: Pick<ImportOptions, "runId" | "images" | "onProgress">,
): Promise<ImportReport> {
  const kind = sqlImport.kind as SqlImportKind;
  const blank = blankReport(
    { format: kind, contents: { kind, items: [] }, columns: [], warnings: [] },
    runId ?? null,
  );
  if (result.rows.length === 0) return blank;
  const { source, adjust, linksOf } = await LINKERS[kind](result, sqlImport);
  const { errors, warnings } = source;
  if (source.rows.length === 0)
    return { ...blank, errors: reportedProblems(errors, []), warnings: reportedProblems(warnings, []) };
  return importTable(actor, toTable(source), {
    ...options,
    filename: sqlImport.name,
    kind,
    runId,
    dryRun: !runId,
    adjust(file) {
      adjust(file.contents);
      file.contents.errors = errors.concat(file.contents.errors ?? []);
      file.warnings = file.warnings.concat(warnings);
    },
    onSaved: (applied) => saveLinks(sqlImport.id, runId ?? 0, applied.flatMap(linksOf)),
  }).catch((error: unknown) => rephrase(error, result));
}
