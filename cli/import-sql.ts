import { Command } from "commander";
import type { ImportReport } from "@/modules/transfer/imports/report";
import type { RunRecord } from "@/modules/transfer/imports/run-record";
import { Refusal } from "@/platform/errors/refusal";
import { config } from "@/platform/runtime/config";
import { withShop } from "./lib/with-shop";

interface Flags {
  dryRun?: boolean;
  force?: boolean;
  images: boolean;
  json?: boolean;
}

function printHeld({ id }: RunRecord): void {
  console.error("Held, because it would change a surprising share of prices. Nothing was saved.");
  console.error(`Look at it at ${config().origin}/admin/imports/${id}, or run it again with --force.`);
}

export function importSqlCommand(printReport: (report: ImportReport) => Promise<void>): Command {
  return new Command("sql")
    .description("run a scheduled import from another database now")
    .argument("<name>", "as it was saved in the back office")
    .option("--dry-run", "report what would happen, and change nothing")
    .option("--force", "import it even if it changes a surprising share of prices")
    .option("--no-images", "do not download pictures")
    .option("--json", "print the report as JSON")
    .action(async (name: string, _: unknown, command: Command) => {
      const { dryRun, force, images, json } = command.optsWithGlobals<Flags>();
      const { sqlImportNamed } = await import("@/modules/transfer/imports/scheduled/sql-imports");
      const { runSqlImport } = await import("@/modules/transfer/imports/scheduled/start-run");
      const run = await withShop(async (actor) =>
        runSqlImport(actor, (await sqlImportNamed(actor, name)).id, { dryRun, force, images }),
      );
      const { report, failure, state } = run;
      if (failure || !report) throw new Refusal(failure ?? { code: "IMPORT_BUSY" });
      const isHeld = Boolean(run.source?.isHeld);
      if (json) console.log(JSON.stringify({ ...report, state, isHeld }));
      else await printReport(report);
      if (isHeld) printHeld(run);
      if (isHeld || report.errors.length > 0) process.exitCode = 1;
    });
}
