import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/**
 * Finds a file of a package as Node finds the package, whether or not the package exports it.
 * @param {string} from
 * @param {string} file Its path below node_modules.
 * @returns {string}
 */
export function packageFile(from, file) {
  const found = path.join(/* turbopackIgnore: true */ from, "node_modules", file);
  if (existsSync(found)) return found;
  if (path.dirname(from) === from) throw new Error(`${file} is not installed: run "npm install".`);
  return packageFile(path.dirname(from), file);
}

/**
 * Whether every package in `devDependencies` is installed.
 * @param {string} root
 * @returns {boolean}
 */
export function hasDevelopmentTools(root) {
  const manifest = readFileSync(path.join(/* turbopackIgnore: true */ root, "package.json"), "utf8");
  return Object.keys(JSON.parse(manifest).devDependencies).every((name) =>
    existsSync(path.join(/* turbopackIgnore: true */ root, "node_modules", name)),
  );
}
