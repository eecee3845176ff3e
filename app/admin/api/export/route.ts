import { Readable } from "node:stream";
import { type RouteHandler, staffRoute } from "@/app/_lib/rest";
import { streamText } from "@/app/_lib/stream";
import { currentVisit } from "@/app/_lib/visit";
import { type ExportedFile, exportList } from "@/modules/transfer/exports/lists";
import { getRun, problemRows } from "@/modules/transfer/imports/run-record";
import { describeProblem } from "@/platform/language/i18n";
import { TABLE_TYPES, tableBytes } from "@/platform/tables/write-table";
import { chosenSite } from "../../_lib/content-site";
import { recordId } from "../../_lib/staff";
function attachment({ filename, type, bytes }: ExportedFile): Response {
  return streamText(bytes, {
    "content-type": type,
    "content-disposition": `attachment; filename="${filename}"`,
    "cache-control": "no-store",
  });
}

/** A list, or with `problemsOf` the errors and warnings of an import. */
export const GET: RouteHandler = staffRoute(async ({ actor, query }) => {
  const visit = await currentVisit();
  if (!query.problemsOf) return attachment(await exportList(actor, query, (await chosenSite(visit)).id));
  const run = await getRun(actor, recordId(query.problemsOf));
  const rows = problemRows(run, (problem) => describeProblem(problem, visit.language));
  return attachment({
    filename: `import-${run.id}-problems.csv`,
    type: TABLE_TYPES.csv,
    bytes: tableBytes("csv", Readable.from([rows])),
  });
});
