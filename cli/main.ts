import { Command } from "commander";
import packageJson from "@/package.json";
import { loadAddons } from "@/server/addons";
import { prettifyOnTerminal } from "@/server/logs/output";
import { addonCommand } from "./addon";
import { apiKeyCommand } from "./api-key";
import { backupCommand, restoreCommand } from "./backup";
import { exportCommand } from "./export";
import { i18nCommand } from "./i18n";
import { importCommand } from "./import";
import { jobsCommand } from "./jobs";
import { explainFailure } from "./lib/failure";
import { mailCommand } from "./mail";
import { populateCommand } from "./populate";
import { shellCommand } from "./shell";
import { startCommand } from "./start";
import { userCommand } from "./user";

const program = new Command("caselot")
  .description(packageJson.description)
  .version(packageJson.version)
  .addCommand(startCommand())
  .addCommand(jobsCommand())
  .addCommand(importCommand())
  .addCommand(exportCommand())
  .addCommand(i18nCommand())
  .addCommand(mailCommand())
  .addCommand(populateCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand())
  .addCommand(userCommand())
  .addCommand(apiKeyCommand())
  .addCommand(addonCommand())
  .addCommand(shellCommand());

try {
  await prettifyOnTerminal();
  loadAddons();
  await program.parseAsync();
} catch (error) {
  explainFailure(error, { json: process.argv.includes("--json") });
  process.exitCode = 1;
}
// Next keeps timers of its own. Wait for our output to be written, then leave.
process.stdout.write("", () => process.exit());
