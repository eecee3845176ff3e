import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const HINT = "//# allFunctionsCalledOnLoad\n";

/**
 * Has Chromium compile React and Next on another thread as they arrive, and not while the page waits for them.
 * Next has no option for a banner in its bundles, so they are edited after the build. This would be in server/next,
 * but the launcher cannot import from there. e2e/next-hooks.spec.ts fails if an upgrade of Next breaks it.
 * @param {string} build Next's output folder.
 * @returns {void}
 */
export function addCompileHints(build) {
  const { rootMainFiles } = JSON.parse(readFileSync(path.join(build, "build-manifest.json"), "utf8"));
  for (const name of rootMainFiles) {
    const file = path.join(build, name);
    const source = readFileSync(file, "utf8");
    if (!source.startsWith(HINT)) writeFileSync(file, HINT + source);
  }
}
