import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { withBuildLock } from "./build-lock.js";
import { fingerprint } from "./fingerprint.js";

const COPY = ".caselot-app";

/** These stay across upgrades, since a shop that is still running reads from them. */
const BUILT = [".next", "dist", ".build-lock"];

/**
 * The folder that Caselot was installed into, if this is a working copy.
 * @param {string} root
 * @returns {string | null}
 */
export function projectOf(root) {
  return path.basename(root) === COPY ? path.dirname(root) : null;
}

/**
 * Nothing is built inside node_modules, where bundlers expect finished code and npm may wipe it. An installed
 * package is copied beside it instead, with the project's own add-ons. A checkout is its own working copy.
 * @param {string} source
 * @returns {Promise<string>}
 */
export async function workingCopyOf(source) {
  const [project = "", ...inside] = source.split(`${path.sep}node_modules${path.sep}`);
  if (inside.length === 0) return source;
  const copy = path.join(project, COPY);
  const names = readdirSync(source).filter((name) => name !== "node_modules");
  const stamp = path.join(copy, ".copied");
  const wanted = fingerprint(source, names) + fingerprint(project, ["addons"]);
  const isFresh = () => existsSync(stamp) && readFileSync(stamp, "utf8") === wanted;
  if (isFresh()) return copy;
  try {
    mkdirSync(copy, { recursive: true });
  } catch {
    throw new Error(
      `Caselot builds itself in ${copy}, and cannot write there. Install it in a folder of your own.`,
    );
  }
  await withBuildLock(path.join(copy, ".build-lock"), async () => {
    if (isFresh()) return;
    for (const name of readdirSync(copy).filter((one) => !BUILT.includes(one)))
      rmSync(path.join(copy, name), { recursive: true });
    for (const name of names) cpSync(path.join(source, name), path.join(copy, name), { recursive: true });
    const own = path.join(project, "addons");
    const nested = path.join(source, "node_modules");
    if (existsSync(own)) cpSync(own, path.join(copy, "addons"), { recursive: true });
    if (existsSync(nested)) symlinkSync(nested, path.join(copy, "node_modules"), "junction");
    writeFileSync(stamp, wanted);
  });
  return copy;
}
