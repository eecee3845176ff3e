import { runOrExplain } from "./lib/run.js";
import { prepareCommand, prepareTools, prepareWebsite, runTool } from "./lib/steps.js";

/** This stage installs and builds Caselot twice, which is slow, so it runs only when it is named. */
const ONLY_WHEN_ASKED = "package";

const asked = process.argv.slice(2);

/** @param {string} name */
const isWanted = (name) => asked.includes(name) || (asked.length === 0 && name !== ONLY_WHEN_ASKED);

/** @type {Record<string, () => Promise<void>>} */
const stages = {
  lint: async () => {
    await runTool("prettier/bin/prettier.cjs", ["--check", "--log-level", "warn", "."]);
    await runTool("eslint/bin/eslint.js", ["--max-warnings", "0", "."]);
  },
  types: async () => {
    await runTool("next/dist/bin/next", ["typegen"], { quiet: true });
    await runTool("typescript/bin/tsc", []);
    // The linter takes longer, and leaves a core free for the build.
    if (isWanted("browser")) await prepareWebsite();
  },
  unit: () => runTool("vitest/vitest.mjs", ["run", "--project", "unit"]),
  database: () => runTool("vitest/vitest.mjs", ["run", "--project", "database"]),
  browser: async () => {
    await prepareWebsite();
    await runTool("@playwright/test/cli.js", ["test", "--grep-invert", "@package"]);
  },
  package: () => runTool("@playwright/test/cli.js", ["test", "--grep", "@package"]),
};

/** The order of the stages. Lint and types use one core each, so they run side by side. */
const TURNS = [["lint", "types"], ["unit"], ["database"], ["browser"], ["package"]];

await runOrExplain(async () => {
  const unknown = asked.find((name) => !(name in stages));
  if (unknown)
    throw new Error(`There is no stage "${unknown}": choose from ${Object.keys(stages).join(", ")}.`);
  await prepareTools();
  await prepareCommand();
  for (const turn of TURNS) {
    const names = turn.filter(isWanted);
    if (names.length > 0) console.log(`\n▸ ${names.join(", ")}`);
    const results = await Promise.allSettled(names.map((name) => stages[name]?.()));
    for (const result of results) if (result.status === "rejected") throw result.reason;
  }
});
