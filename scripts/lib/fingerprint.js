import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

const ignored = /\.test\.tsx?$|^generated$/;

/**
 * Hashes files by content, so that a checkout or a `touch` alone never causes a rebuild.
 * @param {string} root
 * @param {string[]} inputs Files and folders below the root.
 * @returns {string}
 */
export function fingerprint(root, inputs) {
  const hash = createHash("sha256");
  /** @param {string} name */
  const add = (name) => {
    const file = path.join(root, name);
    if (!existsSync(file) || ignored.test(path.basename(name))) return;
    if (statSync(file).isDirectory()) {
      for (const entry of readdirSync(file).sort()) add(path.join(name, entry));
    } else {
      hash.update(`${name}\0`).update(readFileSync(file));
    }
  };
  inputs.forEach(add);
  return hash.digest("hex");
}
