import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { withBuildLock } from "./build-lock.js";
import { writeAddonIndex } from "./addon-index.js";
import { addCompileHints } from "./compile-hints.js";
import { fingerprint } from "./fingerprint.js";
import { projectOf } from "./installed.js";
import { hasDevelopmentTools, packageFile } from "./packages.js";
import { withProgress } from "./progress.js";
import { run } from "./run.js";

/** @type {string} */
export const root = process.env.CASELOT_ROOT ?? path.resolve(import.meta.dirname, "../..");

/** What both the command and the website are built from. */
const sharedInputs = [
  "package.json",
  "package-lock.json",
  "prisma/schema",
  "platform",
  "modules",
  "messages",
  "kit",
  "addons",
];

/** @type {import("esbuild").BuildOptions} */
export const commandBundle = {
  absWorkingDir: root,
  entryPoints: { caselot: "cli/main.ts", worker: "server/worker.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  platform: "node",
  format: "esm",
  target: "node20",
  packages: "external",
  sourcemap: true,
  logLevel: "error",
};

/**
 * Does the work unless its output folder was made from these very inputs.
 * @param {{ label: string, inputs: string[], output: string }} step
 * @param {() => Promise<unknown>} work
 */
async function whenStale({ label, inputs, output }, work) {
  const stamp = path.join(root, output, ".caselot-stamp");
  const wanted = fingerprint(root, inputs);
  const isFresh = () => existsSync(stamp) && readFileSync(stamp, "utf8") === wanted;
  if (isFresh()) return;
  await withBuildLock(path.join(root, ".build-lock"), async () => {
    if (isFresh()) return;
    rmSync(stamp, { force: true });
    await withProgress(label, work);
    writeFileSync(stamp, wanted);
  });
}

/**
 * Runs a script of an installed package.
 * @param {string} script Its path below node_modules.
 * @param {string[]} args
 * @param {{ quiet?: boolean, env?: Record<string, string> }} [options]
 * @returns {Promise<void>}
 */
export function runTool(script, args, options) {
  return run(process.execPath, [packageFile(root, script), ...args], { cwd: root, ...options });
}

/** Next names Playwright as an optional peer, so npm would install it without the second flag. */
const WITHOUT_TOOLS = ["--omit=dev", "--legacy-peer-deps"];

function checkNodeVersion() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new Error(`Caselot needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
  }
}

/** @param {string[]} args */
function npm(...args) {
  return run("npm", [...args, "--ignore-scripts"], { cwd: root, quiet: true });
}

/** @param {boolean} withTools Whether to include the tools for tests and development. */
async function installPackages(withTools) {
  checkNodeVersion();
  // When Caselot is a package in another project, npm has installed its dependencies with it.
  if (projectOf(root)) return;
  await whenStale(
    { label: "Installing packages", inputs: ["package-lock.json"], output: "node_modules" },
    () => npm("ci", ...(withTools || hasDevelopmentTools(root) ? ["--include=dev"] : WITHOUT_TOOLS)),
  );
}

/**
 * Installs what tests and development need besides. Later starts leave it in place.
 * @returns {Promise<void>}
 */
export async function prepareTools() {
  await installPackages(true);
  if (projectOf(root) || hasDevelopmentTools(root)) return;
  await withBuildLock(path.join(root, ".build-lock"), async () => {
    if (hasDevelopmentTools(root)) return;
    // Unlike `npm ci`, this keeps the packages that a running shop is using.
    await withProgress("Installing development tools", () => npm("install", "--no-save", "--include=dev"));
  });
}

/** @returns {Promise<void>} */
export async function prepareSources() {
  await installPackages(false);
  await whenStale(
    {
      label: "Generating the database client",
      inputs: ["package-lock.json", "prisma/schema"],
      output: "platform/db/generated",
    },
    () => runTool("prisma/build/index.js", ["generate"], { quiet: true }),
  );
  writeAddonIndex(root);
}

/** @returns {Promise<void>} */
export async function prepareCommand() {
  await prepareSources();
  const inputs = [...sharedInputs, "cli", "server", "scripts/lib"];
  await whenStale({ label: "Building the command", inputs, output: "dist" }, async () => {
    const { build } = await import("esbuild");
    // Old chunks stay, since a running shop may yet load one.
    await build(commandBundle);
  });
}

/** @returns {Promise<void>} */
export async function prepareWebsite() {
  const inputs = [
    ...sharedInputs,
    "app",
    "components",
    "public",
    "instrumentation.ts",
    "next.config.js",
    "postcss.config.js",
  ];
  const env = () => ({
    NODE_ENV: "production",
    CASELOT_BUILD_ID: fingerprint(root, inputs).slice(0, 20),
    // Next salts the ids of server actions with this. A fixed one keeps open tabs working across builds and nodes.
    // It guards nothing: the server encrypts with a key from the shop's own secret.
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: Buffer.alloc(32).toString("base64"),
  });
  await whenStale({ label: "Building the website", inputs, output: ".next" }, async () => {
    await runTool("next/dist/bin/next", ["build"], { quiet: true, env: env() });
    addCompileHints(path.join(root, ".next"));
  });
}
