import { Command } from "commander";
import type { BackupCounts } from "@/platform/backup/format";
import { restoreBackup } from "@/platform/backup/restore";
import { writeBackup } from "@/platform/backup/write";
import { openDatabase } from "@/platform/db/open";
import { withShop } from "./lib/with-shop";

function report(done: string, counts: BackupCounts, json?: boolean): void {
  console.log(
    json
      ? JSON.stringify(counts)
      : `${done} Rows: ${counts.rows.toLocaleString("en")}. Files: ${counts.files.toLocaleString("en")}.`,
  );
}

export function backupCommand(): Command {
  return new Command("backup")
    .description("write the database and the uploaded files to one file; the shop can go on selling")
    .argument("<file>")
    .option("--json", "print the counts as JSON")
    .action(async (file: string, { json }: { json?: boolean }) =>
      report(`Backed up to ${file}.`, await withShop(() => writeBackup(file)), json),
    );
}

export function restoreCommand(): Command {
  return new Command("restore")
    .description("restore a backup into an empty data folder, or the empty database that DATABASE_URL names")
    .argument("<file>")
    .option("--json", "print the counts as JSON")
    .action(async (file: string, { json }: { json?: boolean }) => {
      // Do not migrate yet: the restore first applies only the migrations that the backup was made with.
      const database = await openDatabase(async () => {});
      report("Restored.", await restoreBackup(file).finally(database.release), json);
    });
}
