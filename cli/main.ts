import { loadAddons } from "@/server/addons";
import { prettifyOnTerminal } from "@/server/logs/output";
import { explainFailure } from "./lib/failure";
import { caselotCommand } from "./program";

try {
  await prettifyOnTerminal();
  loadAddons();
  await caselotCommand().parseAsync();
} catch (error) {
  explainFailure(error, { json: process.argv.includes("--json") });
  process.exitCode = 1;
}
// Next keeps timers of its own. Wait for our output to be written, then leave.
process.stdout.write("", () => process.exit());
