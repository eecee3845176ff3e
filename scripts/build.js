import { runOrExplain } from "./lib/run.js";
import { prepareCommand, prepareWebsite } from "./lib/steps.js";

await runOrExplain(async () => {
  await prepareCommand();
  await prepareWebsite();
});
