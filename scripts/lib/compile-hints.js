import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const HINT = "//# allFunctionsCalledOnLoad\n";

/**
 * Has Chromium compile React and Next on another thread as they arrive, and not while the page waits for them.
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
