import { runOrExplain } from "./lib/run.js";
import { prepareTools, runTool } from "./lib/steps.js";

await runOrExplain(async () => {
  await prepareTools();
  await runTool("prettier/bin/prettier.cjs", [
    "--write",
    "--log-level",
    "warn",
    ".",
    ...process.argv.slice(2),
  ]);
});
